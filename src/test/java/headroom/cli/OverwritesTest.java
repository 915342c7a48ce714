package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command's output takes the place of a study's table, or of what the command reads. */
class OverwritesTest {
    @TempDir
    Path folder;

    private final Console console = new Console();

    @BeforeEach
    void create() throws IOException {
        Studies.convert(Studies.copyIn(folder), folder.resolve("other"));
        Studies.convert(Studies.THREE_ZONES, folder.resolve("book.xlsx"));
        Files.copy(Path.of("src/test/resources/formats/release-0.1.0/study.headroom"), folder.resolve("plan.headroom"));
        Files.writeString(folder.resolve("in.csv"), "time,wind\n2027-01-18 00:00,5\n");
    }

    /** {@code ~/} stands for the test's folder. */
    @ParameterizedTest
    @CsvSource({
        "import-series ~/in.csv --stamp start --into ~/study --out ~/study/units.csv, would replace",
        "import-series ~/in.csv --stamp start --into ~/study --out ~/other/../study/series.csv, would replace",
        "import-series ~/in.csv --stamp start --zone UTC --out ~/study/units.csv, would replace one of the study",
        "import-series ~/in.csv --stamp start --zone UTC --out ~/study/series.csv, would replace one of the study",
        "import-series ~/in.csv --stamp start --zone UTC --out ~/study/Outages.CSV, would replace one of the study",
        "import-series ~/in.csv --stamp start --zone UTC --out ~/in.csv, this command reads",
        "import-series ~/other/series.csv --stamp start --into ~/study --out ~/other, this command reads",
        "import-series ~/book.xlsx --sheet series --stamp start --into ~/study --out ~/book.xlsx, this command reads",
        "import-series ~/in.csv --stamp start --into ~/study --out ~/new.csv --store, --store needs",
        "advance ~/study ~/plan.headroom --plan ~/plan.headroom --hours 1, this command reads",
        "cases --contingencies A --out ~/study/units.csv, would replace one of the study"
    })
    void isRefusedAndNothingChanges(String command, String message) throws IOException {
        Map<Path, Integer> before = contents();

        assertThat(run(command)).isEqualTo(2);
        assertThat(console.err()).contains(message);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToATableIsThatTable() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("study/units.csv"));

        assertThat(run("import-series ~/in.csv --stamp start --zone UTC --out ~/link.csv"))
                .isEqualTo(2);
        assertThat(folder.resolve("study/units.csv")).hasSameBinaryContentAs(Studies.THREE_ZONES.resolve("units.csv"));
    }

    @Test
    void aStudyWithNoSeriesMayBeGivenThem() throws IOException {
        Files.delete(folder.resolve("study/series.csv"));

        assertThat(run("import-series ~/in.csv --stamp start --into ~/study --out ~/study/series.csv"))
                .isZero();
        assertThat(folder.resolve("study/series.csv")).hasContent("time,wind\n2027-01-18T00:00-05:00,5\n");
    }

    private int run(String command) {
        return console.run(Arrays.stream(command.split(" ", -1))
                .map(word -> word.startsWith("~/") ? folder.resolve(word.substring(2)) : word)
                .toArray());
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }
}
