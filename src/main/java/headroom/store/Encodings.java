package headroom.store;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text in the encodings that editors and spreadsheets save. */
public final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** What Cyrillic or Asian text, and the é of DOS or an old Mac, turn into as Windows-1252. */
    private static final Pattern GARBLED =
            Pattern.compile("\\p{L}{0,20}?([¡-ÿ]{4,20}|(?<=\\p{L})[‚Ž]|\uFFFD)\\p{L}{0,20}");

    private Encodings() {}

    /** UTF-16 or UTF-8, with or without a byte-order mark; failing those, Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = decodeWithMark(bytes);
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** A word that suggests that the text was saved in some other encoding. */
    static Optional<String> garbled(String text) {
        Matcher word = GARBLED.matcher(text).useTransparentBounds(true);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127 && word.region(i, text.length()).lookingAt()) {
                word.region(Math.max(0, i - 20), text.length());
                return word.find() ? Optional.of(word.group()) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static String decodeWithMark(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        long stray = text.chars().filter(c -> c == '\uFFFD').count();
        if (stray == 0) {
            return text;
        }
        long sound = text.chars().filter(c -> c > 127).count() - stray;
        return sound >= stray ? mixed(bytes) : new String(bytes, WINDOWS);
    }

    /** UTF-8 to which another program has added Windows-1252. */
    private static String mixed(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }
}
