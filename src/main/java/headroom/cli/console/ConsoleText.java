package headroom.cli.console;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Properties;

/** Writes to a console in the console's own encoding, with plain stand-ins for the signs that it lacks. */
final class ConsoleText extends FilterWriter {
    private static final Map<Character, String> STAND_INS = Map.ofEntries(
            Map.entry('’', "'"),
            Map.entry('«', "\""),
            Map.entry('»', "\""),
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('·', "-"),
            Map.entry('×', "x"),
            Map.entry('œ', "oe"),
            Map.entry('Œ', "OE"),
            Map.entry('→', "->"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('∞', "inf"));

    private final CharsetEncoder encoder;

    private ConsoleText(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /**
     * A file or a pipe gets UTF-8 on every system.
     *
     * @param name {@code stdout} or {@code stderr}
     * @param system Java's system properties
     */
    static PrintWriter writer(OutputStream stream, String name, Properties system) {
        Charset charset = charsetOf(name, system);
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new ConsoleText(stream, charset), true);
    }

    /** Java 17 and 18 name an encoding only for a console. Later ones copy the native encoding's name where there is none. */
    private static Charset charsetOf(String name, Properties system) {
        String stated = system.getProperty(name + ".encoding", "");
        String console = system.getProperty(
                "sun." + name + ".encoding", stated.equals(system.getProperty("native.encoding")) ? "" : stated);
        try {
            return Charset.forName(console);
        } catch (IllegalArgumentException none) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public void write(int letter) throws IOException {
        char sign = (char) letter;
        // Decomposed, an ellipsis is three dots, any space a plain one, and a letter stands apart from its accent.
        String text = String.valueOf(sign);
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        out.write(encoder.canEncode(sign) ? text : STAND_INS.getOrDefault(sign, plain));
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        write(new String(text), from, length);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        for (int i = from; i < from + length; i++) {
            write(text.charAt(i));
        }
    }
}
