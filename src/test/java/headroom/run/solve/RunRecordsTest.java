package headroom.run.solve;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.cli.Console;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.Version;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.store.StoredResults;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunRecordsTest {
    @TempDir
    Path folder;

    @Test
    void aCommandRecordsItsRunInItsFilesAndInAStudyThatIsOpenElsewhere() throws IOException {
        Path file = Sample.THREE_ZONES.workingCopy(folder);
        Instant before = Instant.now();
        try (StudySession window = StudySession.open(file)) {
            window.apply(
                    BASE,
                    Studies.batch(Studies.insert(
                            "guideline",
                            window.newKey(),
                            "plant",
                            "COAST",
                            "start",
                            "2027-01-18T00:00",
                            "end",
                            "2027-01-18T01:00",
                            "units",
                            "COAST_1")));
            run("monitor", file);
            run("schedule", file, "--work", "0", "--guideline", "check");
            assertThat(window.schedule(BASE).orElseThrow().purpose()).isEqualTo(Schedule.Purpose.GUIDELINE_CHECK);
            List<RunRecord> runs = window.runs(BASE);
            assertThat(runs).map(RunRecord::kind).containsExactly("guideline_check", "monitor");
            List<JsonNode> written = List.of(json("summary.json").get("run"), json("run.json"));
            for (int i = 0; i < runs.size(); i++) {
                JsonNode fields = written.get(i);
                assertThat(fields.get("user").asText()).isEqualTo(System.getProperty("user.name"));
                assertThat(OffsetDateTime.parse(fields.get("at").asText()).toInstant())
                        .isBetween(before.minusSeconds(1), Instant.now());
                assertThat(fields.get("version").asText()).isEqualTo(Version.text());
                assertThat(fields.get("end").asText()).isEqualTo("2027-01-18T01:00-05:00");
                assertThat(fields.get("input_hash").asText())
                        .hasSize(32)
                        .isEqualTo(runs.get(i).inputHash());
                assertThat(fields.get("options").asText())
                        .contains("--to 2027-01-18T01:00")
                        .isEqualTo(runs.get(i).options());
            }
        }
    }

    @Test
    void aRunThatWouldFillTheMemoryIsRefusedWithWhatWouldFit() {
        // Two margins and four figures come to 1,860 bytes, which must fit in three quarters of the heap.
        StepReserves step = StoredResults.step(0, 1, 5);
        RunMemory.require(step, 1000, 2_480_000);
        assertThatThrownBy(() -> RunMemory.require(step, 1001, 2_480_000)).hasMessageContaining("1,000 steps");
    }

    private void run(String command, Path study, String... more) {
        Stream<String> common = Stream.of(
                command,
                study.toString(),
                "--store",
                "--to",
                "2027-01-18T01:00",
                "--out",
                folder.resolve("out").toString());
        new Console().run(Stream.concat(common, Stream.of(more)).toArray());
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out").resolve(name).toFile());
    }
}
