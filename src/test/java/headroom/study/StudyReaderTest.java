package headroom.study;

import static headroom.table.Studies.edited;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.expression.Term;
import headroom.run.files.StudyFiles;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Studies;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyReaderTest {
    private static final Tables BASE = Studies.threeZones();

    private static StudyReader.ReadResult read(Edit... edits) {
        return StudyReader.read(edited(BASE, edits));
    }

    private static List<String> places(StudyReader.ReadResult outcome) {
        return outcome.problems().stream()
                .map(problem -> problem.place().text())
                .toList();
    }

    private static List<Edit> outOf(String... equipment) {
        return IntStream.range(0, equipment.length)
                .mapToObj(i -> insert(
                        "outages",
                        90 + i,
                        "equipment",
                        equipment[i],
                        "kind",
                        "out",
                        "start",
                        "2027-01-18T03:30",
                        "end",
                        "2027-01-18T05:00"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "three-zones",
                "pumped-storage",
                "twin-rivers",
                "two-areas",
                "quebec-winter",
                "quebec-winter-outage",
                "quebec-autumn",
                "quebec-year"
            })
    void theSamplesHaveNoProblems(String name) {
        assertThat(StudyFiles.read(Path.of("sample-studies", name))
                        .outcome(Scenario.BASE)
                        .problems())
                .isEmpty();
    }

    @Test
    void everyProblemIsReportedAtOnceWithItsPlace() {
        StudyReader.ReadResult outcome = read(
                set("units", 3, "plant", "UPER"),
                set("links", 2, "kind", "hvdc"),
                set("limits", 1, "expression", "min(1, 2"),
                set("reserves", 1, "restore", "maybe"),
                set("resources", 2, "id", "UPPER"),
                set("rivers", 1, "hydrograph", "1:0 3:0.9"));
        assertThat(outcome.study()).isNull();
        assertThat(places(outcome))
                .containsExactly(
                        "links, row 3, column kind",
                        "units, row 4, column plant",
                        "resources, row 3, column id",
                        "rivers, row 2, column hydrograph",
                        "limits, row 2, column expression",
                        "reserves, row 2, column restore");
        assertThat(outcome.problems().get(1).text()).contains("did you mean \"UPPER\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "#N/A", "1/0", "", "Infinity", "1e999", "1,234"})
    void whatIsNoNumberNeverReachesAModel(String text) {
        assertThat(places(read(set("series", 4, "demand", text)))).containsExactly("series, row 5, column demand");
        assertThat(places(read(set("units", 1, "max_mw", text)))).containsExactly("units, row 2, column max_mw");
    }

    @Test
    void aDivisorThatIsZeroAtOneStepIsFound() {
        assertThat(places(read(set("zones", 1, "load_mw", "1/(demand - 3800)"))))
                .containsExactly("zones, row 2, column load_mw");
    }

    @Test
    void kilowattsGiveAWarning() {
        StudyReader.ReadResult outcome =
                read(set("units", 1, "max_mw", "500000"), set("units", 1, "stab_mw", "525000"));
        assertThat(outcome.study()).isNotNull();
        assertThat(outcome.problems())
                .singleElement()
                .extracting(Problem::text)
                .asString()
                .contains("units, row 2", "efficiency");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 234,5|1234.5", "1\u202f234,5|1234.5", "0,125|0.125", "1,234.5|1234.5", "−3|-3"})
    void pastedNumbersAreRead(String text, double value) {
        assertThat(Cells.number(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"2027-03-14, 2027-03-15, 23", "2027-11-07, 2027-11-08, 25"})
    void aDayWhenTheClocksChangeHasItsTrueHours(String day, String next, int hours) {
        ZoneId zone = ZoneId.of("America/Toronto");
        ZonedDateTime midnight = LocalDate.parse(day).atStartOfDay(zone);
        List<Row> series = IntStream.range(0, hours)
                .mapToObj(i -> new Row(
                        i + 1,
                        Map.of("time", midnight.plusHours(i).toLocalDateTime().toString(), "demand", "" + (4000 + i))))
                .toList();
        Tables tables = edited(
                BASE,
                set("steps", 1, "start", day + "T00:00"),
                set("steps", 1, "count", "" + hours),
                insert("steps", 2, "start", next + "T00:00", "minutes", "60"));
        Study study = StudyReader.read(tables.with(new Table("series", List.of("time", "demand"), series)))
                .orThrow();
        for (int i = 0; i < hours; i++) {
            assertThat(load(StepState.of(study, study.steps().get(i)))).isEqualTo(4000 + i);
        }
    }

    private static double load(StepState step) {
        return step.data(new Term("load", "SOUTH")).orElseThrow();
    }

    @Test
    void aLongStepIsScheduledAtItsMeanAndJudgedAtItsPeakOrTrough() {
        Study study = read(
                        set("steps", 1, "minutes", "240"),
                        set("steps", 1, "count", "1"),
                        set("reserves", 7, "direction", "down"))
                .orThrow();
        StepState step = StepState.of(study, study.steps().get(0));
        assertThat(load(step)).isEqualTo((3900 + 3800 + 3750 + 3750) / 4.0);
        assertThat(load(step.forReserve(study.reserve("10S")))).isEqualTo(3900);
        assertThat(load(step.forReserve(study.reserve("OptHA")))).isEqualTo(3750);
    }

    @ParameterizedTest
    @CsvSource({"C, 1, false", "A, 2, false", "A B, 3 2, true", "A C, 4, false", "A B C, 3 4, true"})
    void theMostSpecificRowsOfALimitApply(String out, String keys, boolean unstudied) {
        List<Edit> edits = new ArrayList<>(outOf(out.split(" ")));
        List<String> whens = List.of("A", "B", "A C");
        for (int i = 0; i < whens.size(); i++) {
            edits.add(insert("equipment", i + 1, "id", "ABC".substring(i, i + 1), "link", "NORTH_SOUTH"));
            edits.add(insert(
                    "limits",
                    i + 2,
                    "id",
                    "NORTH_TRANSFER",
                    "quantity",
                    "flow(NORTH_SOUTH)",
                    "sense",
                    "<=",
                    "expression",
                    "" + (i + 2),
                    "when",
                    whens.get(i)));
        }
        Study study = read(edits.toArray(Edit[]::new)).orThrow();
        StepState step = StepState.of(study, study.steps().get(3));
        assertThat(step.rules().limits())
                .extracting(limit -> "" + limit.condition().place().rowKey())
                .containsExactlyInAnyOrder(keys.split(" "));
        assertThat(UnstudiedTopology.warnings(step, List.of(step.rules())).isEmpty())
                .isEqualTo(!unstudied);
    }

    @Test
    void hashesChangeOnlyForTheStepsThatAnEditTouches() {
        assertThat(touched(outOf("UPPER_1").get(0))).containsExactly(3, 4);
        assertThat(touched(set("series", 8, "demand", "1"))).containsExactly(7);
        assertThat(touched(set("zones", 1, "x", "1"), set("plants", 1, "name", "New")))
                .isEmpty();
        assertThat(touched(set("units", 1, "max_mw", "501"))).hasSize(24);
        assertThat(touched(set("limits", 1, "expression", "3000"))).hasSize(24);
    }

    private static List<Integer> touched(Edit... edits) {
        Horizon before = Horizon.of(read().orThrow());
        Horizon after = Horizon.of(read(edits).orThrow());
        List<Integer> steps = IntStream.range(0, before.size())
                .filter(i -> !InputHashes.ofReserves(before.step(i)).equals(InputHashes.ofReserves(after.step(i))))
                .boxed()
                .toList();
        assertThat(after.inputHash().equals(before.inputHash())).isEqualTo(steps.isEmpty());
        return steps;
    }
}
