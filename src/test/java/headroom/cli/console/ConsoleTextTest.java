package headroom.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
    /** The properties are those that Java sets on Windows, before version 19 and from it on. */
    @ParameterizedTest
    @CsvSource({
        "a console, native.encoding=Cp1252 sun.stdout.encoding=cp850, 2782",
        "a newer Java's console, native.encoding=Cp1252 stdout.encoding=cp437, 2782",
        "a console after chcp 1252, native.encoding=Cp1252 stdout.encoding=cp1252, 92e9",
        "a console after chcp 65001, native.encoding=Cp1252 sun.stdout.encoding=cp65001, e28099c3a9",
        "a file, native.encoding=Cp1252 sun.stderr.encoding=cp850, e28099c3a9",
        "a newer Java's file, native.encoding=Cp1252 stdout.encoding=Cp1252 stderr.encoding=cp850, e28099c3a9",
        "a terminal in the C locale, sun.stdout.encoding=ANSI_X3.4-1968, 2765"
    })
    void aConsoleGetsItsOwnEncodingAndAFileUtf8(String where, String properties, String bytes) throws IOException {
        assertThat(HexFormat.of().formatHex(written("’é", properties)))
                .as(where)
                .isEqualTo(bytes);
    }

    @Test
    void signsThatACodePageLacksHavePlainStandIns() throws IOException {
        assertThat(new String(written("−1\u202f234 m³ d’œuvre…", "sun.stdout.encoding=cp437"), "cp437"))
                .isEqualTo("-1 234 m3 d'oeuvre...");
    }

    @ParameterizedTest
    @CsvSource({"cp437", "cp850", "cp863"})
    void everySignOfTheCommandLinesFrenchIsLegible(String codePage) throws IOException {
        for (Path bundle : Stream.of("cli", "usage", "study", "solve", "check", "watch", "store", "native")
                .map(name -> Path.of("src/main/resources/messages", name + "_fr.properties"))
                .toList()) {
            String french = Files.readString(bundle).replace("?", "");
            assertThat(new String(written(french, "sun.stdout.encoding=" + codePage), codePage))
                    .doesNotContain("?");
        }
    }

    private static byte[] written(String text, String properties) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(' ', '\n')));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = ConsoleText.writer(bytes, "stdout", system)) {
            writer.print(text);
        }
        return bytes.toByteArray();
    }
}
