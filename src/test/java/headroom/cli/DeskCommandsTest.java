package headroom.cli;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.outage.DeskSketch;
import headroom.run.files.StudyFiles;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskCommandsTest {
    @TempDir
    Path folder;

    private final Console console = new Console();

    @Test
    void aQueueIsImportedDecidedReviewedAndExported() throws IOException {
        Path study = folder.resolve("a.headroom");
        StudyFiles.write(Layers.of(DeskSketch.hours(10, 10, 80).tables()), folder.resolve("none"), study);
        Path queue = Files.write(
                folder.resolve("queue.csv"),
                List.of("Ticket,Equipment,Start,Hours,Recall", "T-1,A1,2027-01-18,3,1", "T-2,A2,2027-01-18,3,"));

        assertThat(console.run("import-requests", queue, "--into", study)).isZero();
        assertThat(console.run("decide", study, "approved", "T-1", "--reason", "Early"))
                .isEqualTo(2);
        assertThat(console.run("import-requests", queue, "--into", study, "--store"))
                .isZero();
        assertThat(console.run("decide", study, "approved", "T-1", "T-2", "--reason", "Both"))
                .isEqualTo(3);
        assertThat(console.err()).contains("T_1 A1: It leaves R -30 MW");
        assertThat(console.run("decide", study, "approved", "T-1", "--reason", "First", "--by", "desk", "--anyway"))
                .isZero();
        assertThat(console.run("decide", study, "approved", "T-2", "--reason", "Urgent", "--anyway"))
                .isZero();

        assertThat(console.run("review", study, "--now", at(0.5), "--out", folder.resolve("review")))
                .isEqualTo(3);
        assertThat(Files.readAllLines(folder.resolve("review/recalls.csv")).subList(1, 3))
                .containsExactly(
                        "2027-01-18T02:00-05:00,2027-01-18T03:00-05:00,R,-30,T_1,70,70,2027-01-18T01:30-05:00,70,alone",
                        "2027-01-18T02:00-05:00,2027-01-18T03:00-05:00,R,-30,T_2,-30,70,,,no");
        assertThat(console.run("review", study, "--now", at(0.5), "--to", at(2), "--out", folder.resolve("early")))
                .isZero();
        Console listing = new Console();
        assertThat(listing.run("decisions", study, "--outage", "T-1")).isZero();
        assertThat(listing.out())
                .contains("T_1: requested → approved (decided, desk)", "First", "70 MW")
                .doesNotContain("Urgent");
        assertThat(console.run("export-outages", study, folder.resolve("plan.csv")))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("plan.csv")).get(1))
                .startsWith("T_1,T-1,A1,out,approved,")
                .endsWith(",70");
    }

    @Test
    void theLogGoesWithAStudyThatIsAdvanced() {
        Path study = folder.resolve("a.headroom");
        Sketch sketch = DeskSketch.hours(10, 10, 10).add("requests", "id,equipment,hours", "JOB,A1,1");
        StudyFiles.write(Layers.of(sketch.tables()), folder.resolve("none"), study);
        console.run("decide", study, "cancelled", "JOB", "--reason", "No crew");
        console.run("schedule", study, "--out", folder.resolve("plan"));

        assertThat(console.run(
                        "advance", study, folder.resolve("later"), "--plan", folder.resolve("plan"), "--hours", 1))
                .as(console::err)
                .isZero();
        assertThat(folder.resolve("later/decisions.csv")).content().contains("No crew");
    }

    @Test
    void theExampleQueueLosesOnlyItsMisspeltRow() {
        int status = console.run(
                "import-requests", "docs/examples/outage-queue.csv", "--into", "sample-studies/quebec-year");

        assertThat(status).isEqualTo(3);
        assertThat(console.out()).contains("New: 7.", "Left out: 1.");
        assertThat(console.err()).contains("one of CHURCHILL_S_L2");
    }
}
