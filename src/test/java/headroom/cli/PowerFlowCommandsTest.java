package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.network.SmallGrid;
import headroom.run.files.StudyFiles;
import headroom.store.csv.CsvFolder;
import headroom.table.Sketch;
import headroom.table.Studies;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PowerFlowCommandsTest {
    @TempDir
    Path folder;

    private final Console console = new Console();

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    private double cell(String file, String id, int column) throws IOException {
        return Double.parseDouble(lines(file).stream()
                .filter(line -> line.contains("," + id + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[column]);
    }

    private int run(String command, Path source, Object... more) {
        return console.run(Stream.concat(Stream.of(command, source, "--out", folder.resolve("out")), Stream.of(more))
                .toArray());
    }

    private Path study(Sketch sketch) {
        Path study = folder.resolve("study");
        CsvFolder.write(Layers.of(sketch.tables()), study);
        return study;
    }

    /** Secure with both lines from 2 to 3, and not with one. */
    private Sketch doubled() {
        return SmallGrid.triangle(200, 100, 250).line(2, 3, 0.02, 0).sketch(folder);
    }

    @Test
    void aNetworkFileGivesItsFlowsAndFindings() throws IOException {
        Path file = SmallGrid.triangle(200, 100, 250).writeIn(folder);
        assertThat(run("flow", file, "--plain")).as(console.err()).isZero();
        assertThat(lines("buses.csv")).hasSize(4).startsWith("time,bus,v_pu,angle_deg");
        assertThat(lines("branches.csv")).startsWith("time,branch,mw,mvar,loss_mw,loading");
        assertThat(cell("branches.csv", "B1_B3_1", 5)).isCloseTo(500 / 3.0 / 250, within(1e-3));
        assertThat(run("flow", file, "--contingency", "B2_B3_1")).isZero();
        assertThat(cell("branches.csv", "B1_B3_1", 2)).isCloseTo(300, within(0.2));
        assertThat(lines("branches.csv")).anyMatch(line -> line.endsWith("B2_B3_1,,,,"));
        assertThat(run("flow", file, "--contingency", "B9")).isEqualTo(2);

        assertThat(run("contingencies", file, "--plain")).isZero();
        assertThat(lines("findings.csv"))
                .hasSize(2)
                .startsWith("time,contingency,element,kind,value,limit")
                .last()
                .asString()
                .contains(",B2_B3_1,B1_B3_1,overload,300.1");
        assertThat(console.out()).contains("Secure steps: 0 of 1");
    }

    @Test
    void aCaseWithNoSolutionHasNoFiguresAndItsOwnStatus() throws IOException {
        Path file = new SmallGrid()
                .generator(1, 110, 200, 999)
                .load(2, 110, 0)
                .line(1, 2, 0.5, 0)
                .writeIn(folder);
        assertThat(run("flow", file)).isEqualTo(3);
        assertThat(lines("buses.csv")).last().asString().endsWith(",B2,,");
        assertThat(run("contingencies", file)).isEqualTo(3);
        assertThat(lines("findings.csv")).last().asString().endsWith(",,,diverged,,");
        assertThat(lines("security.csv")).last().asString().contains(",no,forecast,0,0,");
    }

    @Test
    void aReservesDispatchRunsEveryUnitAtItsMaximum() throws IOException {
        Path study = study(SmallGrid.triangle(200, 100, 0).sketch(folder).set("reserves", ".*", "requirement", "0"));
        assertThat(run("flow", study, "--reserve", "10NS")).as(console.err()).isZero();
        assertThat(cell("branches.csv", "B1_B3_1", 2)).isCloseTo(400, within(0.2));
    }

    @Test
    void anAssessmentSaysWhatTheOutageDoesToTheNetwork() throws IOException {
        Path study = study(
                doubled().add("outages", "id,equipment,kind,start,end,status", "WORK,B2_B3_2,out,@0,@1,requested"));
        assertThat(run("assess", study, "--outage", "WORK")).as(console.err()).isZero();
        assertThat(console.out())
                .contains(
                        "insecure at 1 of 1 steps with the outage, and at 0 without",
                        "After the loss of B2_B3_1, B1_B3_1 carries 300.1");
        assertThat(lines("without/findings.csv")).hasSize(1);
        assertThat(lines("with/findings.csv")).hasSize(2);
    }

    @Test
    void securingTheSampleStoresItsLimitsAndAPlanThatHasNoViolation() throws IOException {
        Path study = folder.resolve("sample.headroom");
        Studies.convert(Path.of("sample-studies", "twin-rivers"), study);
        assertThat(run("secure", study, "--work", 0, "--store"))
                .as(console.out())
                .isZero();
        int added = lines("new_limits.csv").size() - 1;
        assertThat(added).isPositive();
        assertThat(StudyFiles.read(study)
                        .layers()
                        .base()
                        .get("limits")
                        .cells("id")
                        .filter(id -> id.startsWith("RATING_")))
                .hasSize(added);
        assertThat(run("contingencies", study, "--plan", study)).isZero();
        assertThat(lines("security.csv").stream().skip(1)).hasSize(24).allMatch(line -> line.contains(",yes,plan,"));
    }
}
