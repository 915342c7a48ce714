package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FurtherCommandsTest {
    private static final String TWO = "2027-01-18T02:00";

    @TempDir
    Path folder;

    private final Console console = new Console();

    @Test
    void aPlanAdvancesItsStudyAndStartsTheNext() throws IOException {
        Path later = folder.resolve("later");

        assertThat(console.run("schedule", Studies.THREE_ZONES, "--out", folder.resolve("a"), "--to", TWO, "--work", 1))
                .isZero();
        assertThat(console.run("advance", Studies.THREE_ZONES, later, "--plan", folder.resolve("a"), "--hours", 1))
                .isZero();
        assertThat(console.run(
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
        assertThat(console.run("advance", later, later, "--plan", folder.resolve("b"), "--hours", 1))
                .isEqualTo(2);
    }

    @Test
    void withEveryTermIgnoredAPlanCostsNothing() {
        assertThat(console.run(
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
        assertThat(console.run("schedule", Studies.THREE_ZONES, "--out", folder, "--work", 1, "--seconds", 5))
                .isEqualTo(2);
        assertThat(console.err()).contains("not both");
    }

    @Test
    void exportWritesOnlyModelFilesOfKnownReserves() {
        assertThat(console.run(
                        "export", Studies.THREE_ZONES, folder.resolve("m.mps"), "--reserve", "10S", "--from", TWO))
                .isZero();
        assertThat(console.run("export", Studies.THREE_ZONES, folder.resolve("n.mps"), "--reserve", "10X"))
                .isEqualTo(2);
        assertThat(console.run("export", Studies.THREE_ZONES, folder.resolve("units.csv")))
                .isEqualTo(2);

        assertThat(folder.resolve("m.mps")).content().contains("balance_").endsWith("ENDATA\n");
        assertThat(folder.toFile().list()).containsExactly("m.mps");
    }

    @Test
    void benchSetsBothFormulationsSideBySide() {
        assertThat(console.run("bench", Studies.THREE_ZONES, "--parts", "reserves,restore", "--paper-steps", 1))
                .isZero();

        assertThat(console.out())
                .contains("margins at most 0.000 MW apart", "priorities at most 0 apart", "Paper's model of 10S");
    }
}
