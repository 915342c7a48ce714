package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.store.csv.CsvFolder;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of margins that are unknown, or that rest on data that is not there. */
class DoubtfulMarginsTest {
    private final Console console = new Console();

    @TempDir
    private Path folder;

    /** Three days of hours, of which the series lacks the second. */
    private static Sketch withoutADay() {
        Sketch sketch = Sketch.cityWithPlant()
                .replace("steps", "start,minutes,count", "@0,360,12")
                .set("zones", "CITY", "load_mw", "town_demand")
                .add("reserves", "id,direction,yield,restore", "R,up,max,yes")
                .add("outages", "id,equipment,kind,start,end,status", "ASKED,A1,out,@20,@30,requested");
        IntStream.range(0, 72)
                .filter(hour -> hour / 24 != 1)
                .forEach(hour -> sketch.add("series", "time,town_demand", "@" + hour + ",100"));
        return sketch;
    }

    private int run(Sketch sketch, String command) {
        Path study = folder.resolve("study");
        if (!Files.exists(study)) {
            CsvFolder.write(Layers.of(sketch.tables()), study);
        }
        String[] words = command.split(" ", -1);
        return console.run(Stream.concat(
                        Stream.of(words[0], study, "--out", folder.resolve("out")),
                        Stream.of(words).skip(1))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "monitor",
                "restore",
                "schedule --work 0",
                "risk --samples 1",
                "assess --outage ASKED",
                "outage --equipment A1 --hours 60",
                "horizons --now 2027-01-18T00:00"
            })
    void aMissingDayIsNamedOnce(String command) {
        assertThat(run(withoutADay(), command)).isZero();
        assertThat(console.err())
                .containsOnlyOnce("town_demand has a gap from 2027-01-19T00:00-05:00 to 2027-01-20T00:00-05:00");
    }

    @Test
    void advancingPastTheEndOfTheSeriesIsWarnedOf() {
        run(withoutADay(), "schedule --work 0");
        assertThat(folder.resolve("out/summary.json")).content().containsOnlyOnce("town_demand");
        assertThat(console.err()).doesNotContain("ends at");
        assertThat(console.run(
                        "advance",
                        folder.resolve("study"),
                        folder.resolve("later"),
                        "--plan",
                        folder.resolve("out"),
                        "--hours",
                        12))
                .isZero();
        assertThat(console.err()).containsOnlyOnce("town_demand ends at 2027-01-21T00:00-05:00");
    }

    @Test
    void warningsAreInTheRunsRecordAndTheLoadCentreIsNamed() {
        assertThat(run(withoutADay().set("reserves", "R", "requirement", "worst"), "monitor"))
                .isZero();
        assertThat(console.err()).containsOnlyOnce("worst is 0").contains("at the load centre, CITY");
        assertThat(folder.resolve("out/run.json"))
                .content()
                .containsOnlyOnce("worst is 0")
                .containsOnlyOnce("town_demand");
    }

    @ParameterizedTest
    @ValueSource(strings = {"monitor", "restore", "restore --formulation paper", "monitor --formulation geode"})
    void aStepThatReachesItsTimeLimitIsUnknown(String command) throws IOException {
        assertThat(run(withoutADay(), command + " --step-seconds 1e-12")).isEqualTo(1);
        assertThat(Files.readAllLines(folder.resolve("out/margins.csv")).stream()
                        .skip(1))
                .hasSize(12)
                .allMatch(line -> line.matches(".*,R,,,,,\\w*unknown.*"));
        assertThat(console.err()).contains("time limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk --samples 2", "assess --outage ASKED", "outage --equipment A1 --hours 6"})
    void planningFailsWhereAMarginIsUnknown(String command) {
        // With no limit at all, risk would need no solver.
        Sketch limited = withoutADay().limit("CAP", "P(A)", "<=", "5000");
        assertThat(run(limited, command + " --step-seconds 1e-12")).isEqualTo(1);
        assertThat(console.out()).containsAnyOf("Unknown", "100");
    }
}
