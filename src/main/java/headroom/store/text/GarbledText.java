package headroom.store.text;

import headroom.message.Message;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and mends text that some program has read as Windows-1252 when it was something else. Any thread. */
public final class GarbledText {
    private static final String MENDABLE = "files.garbledUtf8";
    private static final String UNKNOWN = "files.garbled";
    private static final int LONGEST_WORD = 40;

    /** What the bytes from 0x80 to 0xBF show as. In UTF-8 they follow a character's first byte. */
    private static final String FOLLOWER = "[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

    private static final String LETTER = "[À-ÖØ-öø-ÿŒœŠšŽžŸ]";
    private static final String RARE = "[‚„†‡ˆ‰‹˜¡¢¤¥¦§¨¬¯¶¸¹¼½¾¿÷]";
    private static final Pattern SIGN = Pattern.compile(String.join(
            "|",
            // Latin, Greek, Cyrillic, Arabic, punctuation and Asian scripts in UTF-8.
            "[ÂÃÄÅÎÏÐÑØÙ]" + FOLLOWER,
            "[âï]" + FOLLOWER + "{2}",
            "(?:[à-ï]" + FOLLOWER + "{2}){2}",
            // Code pages of other scripts, and of DOS and the old Mac.
            LETTER + "{3}",
            "(?<!\\p{L})" + LETTER + "{2}(?!\\p{L})",
            "[¡-ÿ]{4}",
            "(?<=\\p{L})" + RARE,
            RARE + "(?![ÉÁÚ])[^\\x00-\\x7F\\h]",
            "(?<=\\p{Ll})Ž",
            "[ƒ\\x80-\\x9F\\uFFFD]"));
    private static final Pattern WORD = Pattern.compile("[\\w[^\\x00-\\x7F]]++");

    private GarbledText() {}

    /** Whether it is a warning from {@link #warning}. */
    public static boolean isWarning(Message message) {
        return message.key().equals(MENDABLE) || message.key().equals(UNKNOWN);
    }

    /** Names the first word that looks garbled. */
    public static Optional<Message> warning(String text) {
        Stream<String> words =
                isAscii(text) ? Stream.empty() : WORD.matcher(text).results().map(MatchResult::group);
        return words.filter(GarbledText::looksGarbled).findFirst().map(whole -> {
            String word = whole.substring(0, Math.min(whole.length(), LONGEST_WORD));
            String mended = mended(word, StandardCharsets.UTF_8);
            return mended.equals(word) ? Message.of(UNKNOWN, word) : Message.of(MENDABLE, word, mended);
        });
    }

    /** Reads each word that looks garbled again, in the encoding that it really had. Sound words stay as they are. */
    static String mended(String text, Charset actual) {
        UnaryOperator<String> mend = word -> Matcher.quoteReplacement(looksGarbled(word) ? reread(word, actual) : word);
        return isAscii(text) ? text : WORD.matcher(text).replaceAll(word -> mend.apply(word.group()));
    }

    private static boolean looksGarbled(String word) {
        return !isAscii(word) && SIGN.matcher(word).find();
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character < 0x80);
    }

    private static String reread(String word, Charset actual) {
        ByteBuffer bytes = ByteBuffer.allocate(word.length());
        for (int i = 0; i < word.length(); i++) {
            char character = word.charAt(i);
            // Windows passes on the five bytes that its code page lacks, and Java does not.
            byte code = character <= 0xFF
                    ? (byte) character
                    : String.valueOf(character).getBytes(Encodings.WINDOWS)[0];
            if (code == '?') {
                return word;
            }
            bytes.put(code);
        }
        try {
            return actual.newDecoder().decode(bytes.flip()).toString();
        } catch (CharacterCodingException notThatEncoding) {
            return word;
        }
    }
}
