package headroom.store.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads text in the encodings that editors and spreadsheets save. */
public final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** UTF-16 or UTF-8, with or without a byte-order mark; failing those, Windows-1252. */
    public static String decode(byte[] bytes) {
        return withoutMark(decodeWithMark(bytes));
    }

    /**
     * As above, but in the encoding that the user names. A file that is sound Unicode stays so, and the name then
     * mends its garbled words.
     *
     * @throws CharacterCodingException if the bytes are no text in that encoding
     */
    public static String decode(byte[] bytes, Charset named) throws CharacterCodingException {
        boolean wide = bytes.length >= 2 && (startsUtf16(bytes[0], bytes[1]) || startsUtf16(bytes[1], bytes[0]));
        String text = wide || !new String(bytes, StandardCharsets.UTF_8).contains("\uFFFD")
                ? GarbledText.mended(decode(bytes), named)
                : named.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        return withoutMark(text);
    }

    private static String withoutMark(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** A byte-order mark, or an ASCII character. */
    private static boolean startsUtf16(byte low, byte high) {
        return (low == (byte) 0xFF && high == (byte) 0xFE) || (low != 0 && high == 0);
    }

    private static String decodeWithMark(byte[] bytes) {
        if (bytes.length >= 2) {
            if (startsUtf16(bytes[0], bytes[1])) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (startsUtf16(bytes[1], bytes[0])) {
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
