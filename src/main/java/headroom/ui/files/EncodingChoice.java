package headroom.ui.files;

import headroom.message.Messages;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The encodings that the window offers: those in which spreadsheets save CSV. */
enum EncodingChoice {
    AUTOMATIC(""),
    UTF_8("UTF-8"),
    WESTERN("windows-1252"),
    WESTERN_DOS("IBM850"),
    WESTERN_MAC("x-MacRoman"),
    CENTRAL_EUROPEAN("windows-1250"),
    CYRILLIC("windows-1251"),
    GREEK("windows-1253"),
    TURKISH("windows-1254"),
    JAPANESE("windows-31j"),
    SIMPLIFIED_CHINESE("GBK"),
    TRADITIONAL_CHINESE("x-windows-950"),
    KOREAN("x-windows-949");

    private final String charsetName;

    EncodingChoice(String charsetName) {
        this.charsetName = charsetName;
    }

    @Override
    public String toString() {
        return Messages.text("files.encoding." + name());
    }

    /** Null where the file is to tell. */
    @Nullable
    Charset charset() {
        return this == AUTOMATIC ? null : Charset.forName(charsetName);
    }
}
