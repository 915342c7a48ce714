package headroom.cli;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.result.Assessment;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.export.ResultFiles;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.RunLog;
import headroom.store.Sql;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String STUDY = Studies.THREE_ZONES.toString();
    private static final String TWO = "2027-01-18T02:00";

    @TempDir
    Path folder;

    private final List<Optional<Path>> windows = new ArrayList<>();
    private boolean interactive;
    private String out = "";
    private String err = "";

    private int run(Object... arguments) {
        Console console = new Console(interactive);
        int status = console.run(arguments);
        out = console.out();
        err = console.err();
        windows.addAll(console.windows());
        assertThat(err).doesNotContain("Exception", "\tat ");
        return status;
    }

    /** One plant with two 100 MW units, each a contingency, against a load of 50, 150 and 150 MW. */
    private Path small(Edit... edits) {
        Path file = folder.resolve("small.headroom");
        try (StudySession session = StudySession.create(file, "Small")) {
            session.apply(
                    BASE,
                    batch(
                            set("study", 2, "value", "America/Toronto"),
                            set("steps", 1, "start", "2027-01-18T00:00"),
                            set("steps", 1, "count", "3"),
                            insert("series", 1, "time", "2027-01-18T00:00", "d", "50"),
                            insert("series", 2, "time", "2027-01-18T01:00", "d", "150"),
                            insert("zones", 1, "id", "Z", "load_mw", "d"),
                            insert("plants", 1, "id", "P", "zone", "Z", "kind", "controllable"),
                            insert(
                                    "units",
                                    1,
                                    "id",
                                    "A",
                                    "plant",
                                    "P",
                                    "max_mw",
                                    "100",
                                    "initial_mw",
                                    "50",
                                    "maneuver_cost",
                                    "7",
                                    "start_minutes",
                                    "5"),
                            insert(
                                    "units",
                                    2,
                                    "id",
                                    "B",
                                    "plant",
                                    "P",
                                    "max_mw",
                                    "100",
                                    "maneuver_cost",
                                    "7",
                                    "start_minutes",
                                    "5"),
                            insert("contingencies", 1, "id", "A", "units", "A"),
                            insert(
                                    "reserves",
                                    1,
                                    "id",
                                    "R",
                                    "direction",
                                    "up",
                                    "yield",
                                    "max",
                                    "minutes",
                                    "0",
                                    "requirement",
                                    "80",
                                    "restore",
                                    "yes"),
                            insert("actions", 1, "id", "SHED", "priority", "1"),
                            insert("effects", 1, "action", "SHED", "effect", "load", "target", "Z", "amount", "40")));
            session.createScenario("Other", BASE);
            session.apply("Other", batch(edits));
        }
        return file;
    }

    private static Edit pin(long key, String fromHour, String toHour, String units) {
        return insert(
                "overrides",
                key,
                "plant",
                "P",
                "start",
                "2027-01-18T" + fromHour,
                "end",
                "2027-01-18T" + toHour,
                "units",
                units);
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @Test
    void restoreWritesActionsAndMarginsAndLeavesTheStudyAlone() throws IOException {
        Path study = small();
        byte[] before = Files.readAllBytes(study);
        assertThat(run("restore", study, "--out", folder, "--to", TWO)).isZero();
        assertThat(folder.resolve("margins.csv")).hasContent("""
                time,reserve,margin_mw,required_mw,worst_mw,second_mw,status,hour
                2027-01-18T00:00-05:00,R,70,80,100,0,ok,
                2027-01-18T01:00-05:00,R,-30,80,100,0,deficit,
                """);
        assertThat(folder.resolve("actions.csv")).hasContent("time,action\n2027-01-18T01:00-05:00,SHED");
        assertThat(out).contains("R: lowest margin -30.00 MW at 2027-01-18T01:00-05:00; a deficit at 1 step");
        assertThat(study).hasBinaryContent(before);
    }

    @Test
    void aStepThatCannotBeRestoredIsNamedOnceWithItsTimes() {
        Path study = small(set("effects", 1, "amount", "1"));
        assertThat(run("restore", study, "--out", folder, "--scenario", "other", "--store"))
                .isEqualTo(3);
        assertThat(err)
                .containsOnlyOnce("no set of actions restores")
                .contains("(2027-01-18T01:00-05:00 to 2027-01-18T03:00-05:00)");
        assertThat(Sql.query(study, "select scenario || margin_mw from result_margins order by time"))
                .containsExactly("Other70.0", "Other-30.0", "Other-30.0");
    }

    @Test
    void anInfeasibleStepHasNoMarginAndNamesItsConflict() throws IOException {
        Path study = small(insert("limits", 50, "id", "FLOOR", "quantity", "P(A)", "sense", ">=", "expression", "500"));
        interactive = true;
        assertThat(run("monitor", study, "--out", folder, "--scenario", "Other", "--from", TWO))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("margins.csv")))
                .hasSize(2)
                .endsWith("2027-01-18T02:00-05:00,R,,,,,infeasible,");
        assertThat(err).contains("FLOOR", "1/1");
    }

    @Test
    void aScheduleIsWrittenStoredAndUsedAgain() throws IOException {
        Path study = small(pin(50, "00", "01", "A"), pin(51, "01", "03", "A B"));
        assertThat(run("schedule", study, "--out", folder, "--seconds", "20", "--store", "--scenario", "Other"))
                .isZero();
        assertThat(summary().get("cost").asDouble()).isEqualTo(7);
        assertThat(Files.readAllLines(folder.resolve("units.csv")))
                .hasSize(7)
                .contains("2027-01-18T00:00-05:00,A,1,50,0", "2027-01-18T00:00-05:00,B,0,0,0");

        assertThat(run("monitor", study, "--out", folder, "--plan", folder)).isZero();
        assertThat(Files.readAllLines(folder.resolve("margins.csv")).get(1))
                .startsWith("2027-01-18T00:00-05:00,R,-30,");
        assertThat(run("schedule", study, "--out", folder, "--scenario", "Other", "--start-from", study, "--to", TWO))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("units.csv"))).hasSize(5);
    }

    @Test
    void aBrokenRuleIsListedWithWhatItInvolves() throws IOException {
        Path study = small(pin(50, "01", "02", "A B"), pin(51, "02", "03", "A"));
        assertThat(run("schedule", study, "--out", folder, "--scenario", "Other", "--seconds", "20"))
                .isEqualTo(3);
        assertThat(summary().get("status").asText()).isEqualTo("violated");
        assertThat(summary().at("/violations/0/size").asDouble()).isCloseTo(50, within(1e-3));
        assertThat(summary().at("/violations/0/time").asText()).isEqualTo("2027-01-18T02:00-05:00");
        assertThat(err).contains("broken at 2027-01-18T02:00-05:00", "involves:");
    }

    @Test
    void withoutAPlanNoEarlierPlanIsLeft() throws IOException {
        Files.writeString(folder.resolve("units.csv"), "old");
        Schedule none = new Schedule(
                ScheduleStatus.NONE,
                List.of(),
                new Assessment(List.of(), List.of()),
                null,
                1,
                "",
                List.of(),
                List.of());
        new ResultFiles(folder, csv -> csv)
                .writeSchedule(
                        StudyFiles.read(Studies.THREE_ZONES).outcome(BASE).orThrow(),
                        none,
                        1,
                        RunLog.of(BASE, none, ""));
        assertThat(folder.toFile().list()).containsExactly("summary.json");
        assertThat(summary().get("cost").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "monitr STUDY --out OUT|Did you mean \"monitor\"",
                "frobnicate|neither a study",
                "monitor STUDY|--out",
                "monitor nowhere --out OUT|does not exist",
                "monitor STUDY --out pom.xml/x|is a file",
                "schedule STUDY --out STUDY|holds a study",
                "monitor STUDY --out OUT --store|needs a .headroom file",
                "monitor STUDY --out OUT --scenario X|no scenario",
                "monitor STUDY --out OUT --from 2030-01-01|No step",
                "monitor STUDY --out OUT --to soon|--to soon",
                "monitor STUDY --out OUT --threads 0|above 0",
                "schedule STUDY --out OUT --seconds NaN|above 0",
                "schedule STUDY --out OUT --guideline check|guideline",
                "monitor STUDY --out OUT --plan docs|no plan",
                "convert STUDY OUT.ods|workbook",
                "convert STUDY STUDY|itself",
                "convert docs OUT|not a study",
                "limit a*b|product",
                "limit abs(a)|not a function",
                "limit 1/a --at a=0|zero",
                "limit a --bounds a=2..1|LOW..HIGH",
                "limit a --at a|then =",
                "limit @nowhere|Cannot read"
            })
    void badInputIsExplainedAndWritesNothing(String line, String message) {
        assertThat(run(Arrays.stream(line.split(" "))
                        .map(word -> word.replace("STUDY", STUDY)
                                .replace("OUT", folder.resolve("out").toString()))
                        .toArray()))
                .isEqualTo(2);
        assertThat(err).contains(message);
        assertThat(out).isEmpty();
        assertThat(folder).isEmptyDirectory();
        assertThat(windows).isEmpty();
    }

    @Test
    void convertReportsFaultsOfFilesAndOfCellsTogether() throws IOException {
        Path study = Studies.copyIn(folder);
        Files.writeString(study.resolve("zones.csv"), "id,load_mw\nNORTH,1,5\nEAST,NaN\nSOUTH,demand\n");
        assertThat(run("convert", study, folder.resolve("a.headroom"))).isEqualTo(2);
        assertThat(err).contains("zones, row 2:", "zones, row 3, column load_mw:", "2 errors");
        assertThat(folder.toFile().list()).containsExactly("study");
    }

    @Test
    void convertingThereAndBackGivesTheSameFiles() {
        assertThat(run("convert", STUDY, folder.resolve("a.headroom"))).isZero();
        assertThat(run("convert", folder.resolve("a.headroom"), folder.resolve("back")))
                .isZero();
        assertThat(folder.resolve("back").toFile().list())
                .containsExactlyInAnyOrder(Studies.THREE_ZONES.toFile().list())
                .allSatisfy(name -> assertThat(folder.resolve("back").resolve(name))
                        .hasSameTextualContentAs(Studies.THREE_ZONES.resolve(name)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-h*2 --at h=-1.5|3",
                "-5|-5",
                "min(P(LG4),10) --bounds P(LG4)=-5..3|P(LG4)",
                "max(x,0) --bounds x=..-1|0",
                "a*b --at a=2 --at b=3|6",
                "--at x=1 -x/3|-0.3333333333333333"
            })
    void limitPrintsOneLine(String line, String result) {
        assertThat(run((Object[]) ("limit " + line).split(" "))).isZero();
        assertThat(out.lines()).containsExactly(result);
    }

    @Test
    void limitReadsAFileAndPointsAtItsFault() throws IOException {
        Files.writeString(folder.resolve("e"), "\uFEFFmin(1, 2 3)");
        assertThat(run("limit", "@" + folder.resolve("e"))).isEqualTo(2);
        assertThat(err.lines()).endsWith("min(1, 2 3)", "         ^");
    }

    @ParameterizedTest
    @CsvSource({
        "convert, A study that is already there",
        "monitor, Use this scenario",
        "restore, actions.csv",
        "schedule, within this many seconds",
        "limit, the range of a variable"
    })
    void everyCommandHasHelp(String command, String text) {
        assertThat(run(command, "--help")).isZero();
        assertThat(out.replaceAll("\\s+", " ")).contains(text);
    }

    @Test
    void withNoCommandTheWindowOpens() {
        assertThat(run()).isZero();
        assertThat(run(STUDY)).isZero();
        assertThat(run("--version")).isZero();
        assertThat(out).startsWith("Headroom ");
        assertThat(windows).containsExactly(Optional.empty(), Optional.of(Studies.THREE_ZONES));
    }
}
