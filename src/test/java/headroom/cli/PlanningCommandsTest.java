package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.cli.console.Subcommand;
import headroom.run.session.StudySession;
import headroom.store.sqlite.StudyFile;
import headroom.table.Sketch;
import headroom.table.Studies;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On three-zones, whose 10NS margin is 5,700 MW less the demand. */
class PlanningCommandsTest {
    private static final Path STUDY = Studies.THREE_ZONES;

    @TempDir
    Path folder;

    private final Console console = new Console();

    private int run(Object... arguments) {
        return console.run(Stream.concat(Stream.of(arguments), Stream.of("--out", folder.resolve("out")))
                .toArray());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    private Path small() {
        Path file = folder.resolve("small.headroom");
        StudyFile.create(
                file,
                Layers.of(Sketch.cityWithPlant()
                        .loads(1440, 100, 160, 80)
                        .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                        .add("actions", "id,priority", "ASK,1")
                        .add("effects", "action,effect,target,amount", "ASK,load,CITY,20")
                        .add("outages", "id,equipment,kind,start,end,status", "NEW,A1,out,@30,@40,requested")
                        .tables()));
        return file;
    }

    @Test
    void horizonsWritesEachHorizonAndMarksStepsWithNoData() throws IOException {
        assertThat(run("horizons", STUDY, "--now", "2027-01-18T17:55")).isZero();
        assertThat(lines("real_time/margins.csv"))
                .hasSize(1 + 9)
                .anyMatch(line -> line.startsWith("2027-01-18T17:55-05:00,10NS,50,"));
        assertThat(lines("hours_0_4/margins.csv"))
                .anyMatch(line -> line.matches("2027-01-18T18:10-05:00,10NS,-50,.*,deficit,"));
        assertThat(lines("hours_0_4/actions.csv")).contains("2027-01-18T18:10-05:00,VOLTAGE");
        assertThat(lines("hours_4_16/margins.csv"))
                .anyMatch(line -> line.startsWith("2027-01-18T23:30-05:00,10NS,1600,"))
                .contains("2027-01-19T00:00-05:00,10NS,,,,,no_data,");
        assertThat(lines("this_year/margins.csv"))
                .as("a day is judged at its peak")
                .anyMatch(line -> line.startsWith("2027-01-18T00:00-05:00,10NS,-50,"));
        assertThat(lines("next_year/margins.csv")).hasSize(1 + 366 * 9);
        assertThat(lines("horizons.csv"))
                .hasSize(1 + 8)
                .contains("real_time,2027-01-18T17:55-05:00,2027-01-18T17:56-05:00,1,0,no");
    }

    @Test
    void horizonsGoesOnPastOneThatCannotBeWritten() throws IOException {
        Files.createDirectories(folder.resolve("out/real_time/margins.csv/in the way"));
        assertThat(run("horizons", small(), "--now", "2027-01-18T12:00")).isEqualTo(Subcommand.FAILED);
        assertThat(lines("hours_0_4/margins.csv").get(1)).contains(",R,150,");
        assertThat(lines("horizons.csv")).hasSize(1 + 7);
    }

    @Test
    void horizonsWarnsOfAStudyWithNothingToWatch() {
        Path study = folder.resolve("bare.headroom");
        StudyFile.create(study, Layers.of(Sketch.cityWithPlant().loads(60, 100).tables()));
        assertThat(run("horizons", study, "--now", "2027-01-18T00:00")).isZero();
        assertThat(console.err()).contains("The study has no reserves");
    }

    @Test
    void aWatchWarnsOfAStepInAGapOfASeries() throws IOException {
        Path study = folder.resolve("gap.headroom");
        StudyFile.create(
                study,
                Layers.of(Sketch.cityWithPlant()
                        .loads(60, 100, 100, 100)
                        .add("series", "time,demand", "@20,100", "@21,100")
                        .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                        .add("horizons", "id,kind,refresh_seconds", "real,instant,30")
                        .tables()));
        Path drops = Files.createDirectory(folder.resolve("drops"));
        String noon = "2027-01-18T12:00";

        assertThat(run("horizons", study, "--watch", drops, "--now", noon, "--until", noon))
                .isZero();

        assertThat(console.err().lines()).anyMatch(line -> line.matches("warning: real: .*demand.*"));
        assertThat(lines("real/steps.csv").get(1)).contains("demand");
    }

    @Test
    void aWatchGoesOnPastABadFileAndLogsItsAlarms() throws Exception {
        Path study = small();
        Path drops = Files.createDirectory(folder.resolve("drops"));
        Files.writeString(drops.resolve("a.csv"), "time,demand\n2027-01-18T00:00,2");
        Files.writeString(drops.resolve("b.csv"), "time,demand\n2027-01-18T00:00,270\n2027-01-19T00:00,100\n");
        assertThat(run(
                        "horizons",
                        study,
                        "--watch",
                        drops,
                        "--now",
                        "2027-01-18T12:00",
                        "--until",
                        "2027-01-18T12:00",
                        "--store"))
                .isZero();
        assertThat(console.err()).contains("a.csv", "half-written");
        assertThat(console.out()).contains("(real_time): R is in deficit", "-20 MW");
        assertThat(console.out()).containsPattern("ALARM \\w+ \\(next_year\\): .* no data");
        assertThat(lines("alarms.csv")).anyMatch(line -> line.matches(".*,next_year,,.*,no_data"));
        assertThat(lines("real_time/margins.csv").get(1)).contains(",R,-20,");
        try (StudySession session = StudySession.open(study)) {
            assertThat(session.alarms())
                    .hasSize(lines("alarms.csv").size() - 1)
                    .anyMatch(alarm -> alarm.horizon().equals("real_time"));
        }
    }

    @Test
    void outageRanksWindows() throws IOException {
        assertThat(run("outage", small(), "--equipment", "A2", "--hours", 8)).isZero();
        assertThat(lines("windows.csv"))
                .containsExactly(
                        "start,end,margin_mw,reserve,hour,clashes",
                        "2027-01-20T00:00-05:00,2027-01-20T08:00-05:00,70,R,2027-01-20T00:00-05:00,",
                        "2027-01-18T00:00-05:00,2027-01-18T08:00-05:00,50,R,2027-01-18T00:00-05:00,",
                        "2027-01-19T00:00-05:00,2027-01-19T08:00-05:00,-10,R,2027-01-19T00:00-05:00,");
    }

    @Test
    void assessAndRiskGiveARequestsEffect() throws IOException {
        Path study = small();
        assertThat(run("assess", study, "--outage", "NEW")).isZero();
        assertThat(console.out()).contains("with it: R -10 MW at 2027-01-19T00:00-05:00; without it: R 90 MW at");
        assertThat(lines("forced_actions.csv")).containsExactly("time,action", "2027-01-19T00:00-05:00,ASK");

        assertThat(run("risk", study, "--outage", "NEW", "--samples", 10)).isZero();
        List<String> header = List.of(lines("risk.csv").get(0).split(",", -1));
        List<String> day = List.of(lines("risk.csv").get(1).split(",", -1));
        assertThat(Stream.of("chance", "p50_mw", "with_chance", "with_p50_mw", "chance_change")
                        .map(name -> day.get(header.indexOf(name))))
                .containsExactly("0", "90", "1", "-10", "1");
        assertThat(console.err()).contains("none ever fails");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outage --equipment UPER_1 --hours 2 | UPPER_1",
                "outage --equipment UPPER_1 --hours 25 | No window of 25 h",
                "outage --equipment UPPER_1 --hours 0 | --hours",
                "outage --equipment UPPER_1 --hours 2 --from soon | --from",
                "horizons --now 2027-13-01 | --now",
                "horizons --watch nowhere | nowhere",
                "horizons --speed 5 | --watch",
                "assess --outage O1 | O1",
                "risk --samples 0 | samples",
                "risk --until soon | 5%",
                "risk --until 5 | below 100 %",
                "risk --target-lole -1 | target",
                "risk --to 2027-01-20 | 2027-01-19",
                "risk --forced-outage-rate 2 | share of time"
            })
    void badInputNamesItsCauseAndWritesNothing(String command, String cause) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(1, STUDY);
        assertThat(run(words.toArray())).isEqualTo(2);
        assertThat(console.err()).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
