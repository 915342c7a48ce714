package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Studies;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FurtherCommandsTest {
    private static final String TWO = "2027-01-18T02:00";

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    private int run(Object... arguments) {
        Terminal terminal = new Terminal(new PrintWriter(printed), new PrintWriter(printed), false, Instant.now());
        return HeadroomCommand.run(
                terminal,
                study -> {},
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    @Test
    void aPlanAdvancesItsStudyAndStartsTheNext() throws IOException {
        Path later = folder.resolve("later");

        assertThat(run("schedule", Studies.THREE_ZONES, "--out", folder.resolve("a"), "--to", TWO, "--work", 1))
                .isZero();
        assertThat(run("advance", Studies.THREE_ZONES, later, "--plan", folder.resolve("a"), "--hours", 1))
                .isZero();
        assertThat(run(
                        "schedule",
                        later,
                        "--out",
                        folder.resolve("b"),
                        "--to",
                        TWO,
                        "--work",
                        1,
                        "--start-from",
                        folder.resolve("a")))
                .isZero();

        assertThat(Files.readAllLines(folder.resolve("b/links.csv")).get(1)).startsWith("2027-01-18T01:00-05:00,");
        assertThat(run("advance", later, later, "--plan", folder.resolve("b"), "--hours", 1))
                .isEqualTo(2);
    }

    @Test
    void withEveryTermIgnoredAPlanCostsNothing() {
        assertThat(run(
                        "schedule",
                        Studies.THREE_ZONES,
                        "--out",
                        folder,
                        "--to",
                        TWO,
                        "--work",
                        0,
                        "--ignore-costs",
                        "maneuver,change,setpoint,yield,spill,level"))
                .isZero();

        assertThat(folder.resolve("summary.json"))
                .content()
                .containsPattern("\"cost\" ?: 0.0,")
                .contains("optimal");
    }

    @Test
    void limitsThatClashAreRefused() {
        assertThat(run("schedule", Studies.THREE_ZONES, "--out", folder, "--work", 1, "--seconds", 5))
                .isEqualTo(2);
        assertThat(printed.toString()).contains("not both");
    }

    @Test
    void exportWritesOnlyModelFilesOfKnownReserves() {
        assertThat(run("export", Studies.THREE_ZONES, folder.resolve("m.mps"), "--reserve", "10S", "--from", TWO))
                .isZero();
        assertThat(run("export", Studies.THREE_ZONES, folder.resolve("n.mps"), "--reserve", "10X"))
                .isEqualTo(2);
        assertThat(run("export", Studies.THREE_ZONES, folder.resolve("units.csv")))
                .isEqualTo(2);

        assertThat(folder.resolve("m.mps")).content().contains("balance_").endsWith("ENDATA\n");
        assertThat(folder.toFile().list()).containsExactly("m.mps");
    }

    @Test
    void benchSetsBothFormulationsSideBySide() {
        assertThat(run("bench", Studies.THREE_ZONES, "--parts", "reserves,restore", "--paper-steps", 1))
                .isZero();

        assertThat(printed.toString())
                .contains("margins at most 0.000 MW apart", "priorities at most 0 apart", "Paper's model of 10S");
    }
}
