package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
    private static final String ONE = "2027-01-18T01:00";

    @TempDir
    Path folder;

    private final Console console = new Console();

    @Test
    void geodeMarksEveryRowAndSaysWhatItLeavesUnused() throws IOException {
        assertThat(console.run("monitor", Studies.THREE_ZONES, "--out", folder, "--to", ONE, "--formulation", "geode"))
                .isZero();

        List<String> rows = Files.readAllLines(folder.resolve("margins.csv"));
        assertThat(rows.subList(1, rows.size())).hasSize(9).allMatch(row -> row.contains(",geode_"));
        // East runs flat out, at 2,400 MW, which holds the north to 1,400. At 1,100 MW it would allow 4,800.
        assertThat(rows).anyMatch(row -> row.matches(".*,HA,0,0,.*,geode_ok,yes,yes,2,,,2100,2100,0,"));
        assertThat(folder.resolve("run.json")).content().contains("geode_comparison");
        assertThat(console.out())
                .contains(
                        "GÉODE, HA: settled 1 of 1; holds in the true limits 1 of 1; leaves MW unused in 1 (mean 2100.0 MW");
        assertThat(console.err()).contains("are not margins");
    }

    @Test
    void geodeIsNeitherStoredNorUsedToRestoreOrSchedule() {
        Path results = folder.resolve("results");
        Path file = Sample.THREE_ZONES.workingCopy(folder);
        assertThat(console.run("monitor", file, "--out", results, "--formulation", "geode", "--store"))
                .isEqualTo(2);
        assertThat(console.run("restore", file, "--out", results, "--formulation", "geode"))
                .isEqualTo(2);
        assertThat(console.run("schedule", file, "--out", results, "--formulation", "geode"))
                .isEqualTo(2);
        assertThat(console.err()).contains("--store does not keep them", "for monitor alone");
        assertThat(results).doesNotExist();
    }

    @Test
    void networkPrintsTheSetsWhereTheyChange() {
        assertThat(console.run("network", Path.of("sample-studies", "switchyard")))
                .isZero();
        assertThat(console.out().lines().filter(line -> line.startsWith("From")).map(line -> line.substring(16, 21)))
                .containsExactly("00:00", "08:00", "14:00");
        assertThat(console.out())
                .contains("rating:T1 [CANYON_1 CANYON_2 CANYON_3 CANYON_4]: All their power crosses T1, rated 500 MW");
    }

    @Test
    void curvePrintsVerticesOrASplit() throws IOException {
        Path file = Files.writeString(folder.resolve("curve.csv"), "flow_m3s,efficiency\n50,0.8\n100,0.9\n150,0.85\n");
        assertThat(console.run("curve", file, "--head", 100, "--max-m3s", 120)).isZero();
        assertThat(console.run("curve", file, "--head", 100, "--units", 3, "--split", 176.05026))
                .isZero();
        assertThat(console.out().lines())
                .contains(
                        "UNIT,39.122,88.025,103.283,124.702,50,100,120,1.223,75",
                        "UNIT_1,88.025,100",
                        "UNIT_2,88.025,100",
                        "UNIT_3,0,0");
        assertThat(console.run("curve", file, "--head", 100, "--max-m3s", 200)).isEqualTo(2);
    }
}
