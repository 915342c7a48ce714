package headroom.study;

import static headroom.table.Studies.edited;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.study.read.StudyReader;
import headroom.study.read.Usages;
import headroom.study.step.StepState;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors and warnings of curves, forbidden zones, river rules, pumps, batteries and dispatched resources. */
class RealPlantTablesTest {
    private static final Tables BASE = Studies.pumpedStorage();

    private static List<Problem> problems(Edit... edits) {
        return StudyReader.read(edited(BASE, edits)).problems();
    }

    private static void assertOnly(List<Problem> problems, boolean error, String text) {
        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.text()).contains(text);
            assertThat(problem.isError()).isEqualTo(error);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level_curves     | 2 | hm3               | 0       | The volume must rise with the level
            level_curves     | 2 | level_m           | 190     | already has a point at 190
            level_curves     | 1 | level_m           | 191     | must reach both hard levels, 190 and 205
            level_curves     | 3 | level_m           | 204     | runs from 190 to 204 m
            level_curves     | 2 | hm3               | much    | not a number
            level_curves     | 1 | level_m           | low     | not a number
            level_curves     | 2 | reservoir         | LAEK    | LAKE
            tailwater_curves | 1 | m3s               | -1      | negative
            tailwater_curves | 3 | m3s               | 100     | already has a point at 100
            tailwater_curves | 2 | level_m           | ''      | empty
            plants           | 1 | reservoir         | ''      | DAM has a tailwater curve, so it needs a reservoir
            plants           | 2 | tailwater_m       | ''      | a plant with a reservoir needs this
            reservoirs       | 2 | volume_hm3        | ''      | needs a volume here, or a curve
            units            | 1 | forbidden_mw      | 60      | is not a range
            units            | 1 | forbidden_mw      | 100..60 | must end above its start
            rivers           | 1 | min_m3s           | 151     | max_m3s
            rivers           | 1 | ramp_m3s_per_hour | -5      | negative
            pumps            | 1 | to                | LAKE    | from and to must differ
            pumps            | 1 | min_m3s           | 41      | max_m3s
            pumps            | 1 | max_m3s           | lots    | lots
            pumps            | 1 | mw_per_m3s        | -1      | negative
            pumps            | 1 | mw_per_m3s        | ''      | empty
            pumps            | 1 | plant             | PEEK    | PEAK
            pumps            | 1 | initial_m3s       | -1      | negative
            pumps            | 1 | id                | GAS     | GAS
            batteries        | 1 | efficiency        | 80      | Write 90 % as 0.9
            batteries        | 1 | efficiency        | 0       | must be above 0
            batteries        | 1 | initial_mwh       | 21      | mwh
            batteries        | 1 | end_mwh           | 21      | mwh
            batteries        | 1 | mwh               | -1      | negative
            batteries        | 1 | max_mw            | -1      | negative
            resources        | 1 | dispatch          | maybe   | yes, no
            reserves         | 2 | sustain_minutes   | -60     | negative
            """)
    void aBadCellIsOneErrorAtThatCell(String table, int key, String column, String text, String cause) {
        List<Problem> problems = problems(set(table, key, column, text));
        assertOnly(problems, true, cause);
        assertThat(problems.get(0).text()).startsWith("%s, row %d, column %s".formatted(table, key + 1, column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tailwater_curves | 3 | level_m      | 74.5    | falls as the flow rises past 100
            pumps            | 1 | max_m3s      | ''      | PEAK_PUMP has no maximum
            pumps            | 1 | mw_per_m3s   | 0.9     | would pump in order to gain energy
            units            | 1 | forbidden_mw | 10..200 | covers all of the range of DAM_1
            """)
    void aDoubtfulCellIsOneWarning(String table, int key, String column, String text, String cause) {
        assertOnly(problems(set(table, key, column, text)), false, cause);
    }

    @Test
    void aDispatchedResourceWithNoRangeIsWarnedOf() {
        assertOnly(
                problems(set("resources", 2, "min_mw", ""), set("resources", 2, "max_mw", "")),
                false,
                "GAS has neither");
    }

    @Test
    void aPlantThatOnlyAFloodDrownsIsWarnedOfAndOneWithNoHeadIsAnError() {
        Edit flood = set("tailwater_curves", 3, "level_m", "300");
        assertOnly(problems(flood), false, "head");
        assertOnly(
                problems(
                        flood,
                        set("tailwater_curves", 2, "level_m", "250"),
                        set("tailwater_curves", 1, "level_m", "210")),
                true,
                "head");
    }

    @Test
    void aCurveMayComeInAnyOrderAndCountItsVolumeFromAnywhere() {
        Study study = StudyReader.read(
                        edited(BASE, insert("level_curves", 9, "reservoir", "LAKE", "level_m", "180", "hm3", "-7")))
                .orThrow();
        assertThat(study.reservoir("LAKE").volumeHm3()).isCloseTo(4.6, within(1e-9));
        assertThat(study.reservoir("LAKE").levelAfterM(190, 1.36)).isCloseTo(196, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PEAK_PUMP", "BATTERY"})
    void aPumpOrABatteryCanOnlyBeOut(String id) {
        Function<String, Edit> outage = kind -> insert(
                "outages", 9, "equipment", id, "kind", kind, "start", "2027-03-01T05:00", "end", "2027-03-01T06:00");
        Study study = StudyReader.read(edited(BASE, outage.apply("out"))).orThrow();
        assertThat(study.steps())
                .map(step -> StepState.of(study, step).isOut(id))
                .containsExactly(true, false, false, false);
        assertOnly(problems(outage.apply("forced_on")), false, id);
        assertOnly(problems(outage.apply("restricted")), true, id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120..180 250..270             | 120 180 250 270
            250..270  120 .. 180          | 120 180 250 270
            120-180; 250–270;             | 120 180 250 270
            120 à 180, 250 to 270         | 120 180 250 270
            120…180 250...270             | 120 180 250 270
            120,5..180,5 250,25..270      | 120.5 180.5 250.25 270
            900..1 000 1\u00a0200,5..1 300 | 900 1000 1200.5 1300
            100..150 140..200 200..210    | 100 200 200 210
            """)
    void forbiddenZonesAreReadAsPeopleWriteThem(String text, String ends) {
        assertThat(Cells.ranges(text).stream().flatMap(range -> Stream.of(range.low(), range.high())))
                .map(Printer::number)
                .containsExactly(ends.split(" ", -1));
    }

    /** The last two are what a spreadsheet makes of 10-20. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "120",
                "120..",
                "..180",
                "-5..10",
                "120 180",
                "1..2..3",
                "120..180,250..270",
                "120..180 MW",
                "1,200..1,300",
                "20-oct",
                "2027-10-20T00:00"
            })
    void whatIsNoRangeOrCouldBeTwoIsRefused(String text) {
        assertThatThrownBy(() -> Cells.ranges(text)).isInstanceOf(UserException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "reservoirs, LAKE, level_curves level_curves level_curves plants pumps rivers spillways",
        "plants, DAM, tailwater_curves tailwater_curves tailwater_curves units",
        "plants, PEAK, pumps units",
        "zones, CITY, batteries links resources resources study",
        "pumps, PEAK_PUMP, limits",
        "batteries, BATTERY, limits"
    })
    void renamingAnIdFollowsItIntoTheNewTables(String table, String id, String users) {
        Tables tables = edited(
                BASE,
                insert(
                        "limits",
                        9,
                        "id",
                        "CAP",
                        "quantity",
                        "P(BATTERY) - P(PEAK_PUMP)",
                        "sense",
                        "<=",
                        "expression",
                        "60"));
        assertThat(Usages.of(tables, table, id)).map(Place::table).containsExactlyInAnyOrder(users.split(" ", -1));
        Tables renamed =
                edited(tables, Usages.rename(tables, table, id, "OTHER").toArray(Edit[]::new));
        assertThat(StudyReader.read(renamed).problems()).isEmpty();
        assertThat(Usages.of(renamed, table, id)).isEmpty();
    }
}
