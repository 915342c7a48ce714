package headroom.study;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.MissingInputs;
import headroom.study.warning.StepWarnings;
import headroom.table.Sketch;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepWarningsTest {
    private static Sketch city() {
        return Sketch.cityWithPlant().add("reserves", "id,direction,yield,restore", "R,up,max,yes");
    }

    /** Twelve hourly steps, with rows of two series at these hours. The city reads one of them. */
    private static Sketch rowsAt(int... hours) {
        Sketch sketch =
                city().replace("steps", "start,minutes,count", "@0,60,12").set("zones", "CITY", "load_mw", "demand");
        IntStream.of(hours).forEach(hour -> sketch.add("series", "time,demand,other", "@" + hour + ",100,1"));
        return sketch;
    }

    private static List<Message> at(Study study, int step, Function<StepState, List<Message>> warnings) {
        return warnings.apply(StepState.of(study, study.steps().get(step)));
    }

    private static List<Integer> warnedSteps(Study study) {
        return IntStream.range(0, study.steps().size())
                .filter(step -> !at(study, step, StepWarnings::ofReserves).isEmpty())
                .boxed()
                .toList();
    }

    private static String said(Sketch sketch, int step) {
        return at(sketch.study(), step, StepWarnings::ofReserves).toString();
    }

    @Test
    void stepsPastTheEndNameTheSeriesThatTheyRead() {
        Sketch sketch = rowsAt(IntStream.range(0, 10).toArray());
        assertThat(warnedSteps(sketch.study())).containsExactly(10, 11);
        assertThat(said(sketch, 10)).isEqualTo(said(sketch, 11)).contains("of demand ends at 2027-01-18T10:00-05:00");

        sketch.set("plants", "A", "change_cost", "other");
        assertThat(said(sketch, 10)).doesNotContain("other");
        assertThat(at(sketch.study(), 10, StepWarnings::ofSchedule).toString()).contains("demand, other");
        assertThat(said(sketch.limit("K", "P(A)", "<=", "500*series(other)"), 10))
                .contains("demand, other");
        assertThat(warnedSteps(
                        rowsAt(0, 1).set("zones", "CITY", "load_mw", "100").study()))
                .isEmpty();
    }

    @Test
    void aGapIsOverThreeTimesTheUsualSpacing() {
        assertThat(warnedSteps(rowsAt(0, 1, 2, 3, 6, 7, 8, 9, 10, 11).study())).isEmpty();
        Sketch sketch = rowsAt(0, 1, 2, 3, 7, 8, 9, 10, 11);
        assertThat(warnedSteps(sketch.study())).containsExactly(4, 5, 6);
        assertThat(said(sketch, 5)).contains("demand has a gap from 2027-01-18T04:00-05:00 to 2027-01-18T07:00-05:00");
        assertThat(said(sketch.replace("steps", "start,minutes,count", "@0,720,1"), 0))
                .contains("has a gap");
    }

    @Test
    void monthsOfAnyLengthAreNoGap() {
        Sketch sketch = rowsAt().add("series", "time,demand", "2027-01-01,90", "2027-02-01,95", "2027-03-01,99")
                .replace("steps", "start,minutes,count", "2027-03-31T12:00,720,3");
        assertThat(warnedSteps(sketch.study())).containsExactly(1, 2);
    }

    @Test
    void aForecastFillsAGapAndItsRepeatedValuesMakeNone() {
        Study study = rowsAt(0, 1, 2, 3, 8, 9, 10, 11).study();
        Series forecast = rowsAt(0, 1, 2, 3, 4, 5).study().series().ended();
        assertThat(warnedSteps(study.withSeries(study.series().ended().overlaid(forecast, Sketch.at(0)))))
                .containsExactly(6, 7);
    }

    @Test
    void fillingAGapWithTheHeldValueOutdatesItsWarning() {
        Function<Sketch, StepState> third =
                sketch -> StepState.of(sketch.study(), sketch.study().steps().get(2));
        assertThat(InputHashes.ofReserves(third.apply(rowsAt(0, 1))))
                .isNotEqualTo(InputHashes.ofReserves(third.apply(rowsAt(0, 1, 2))));
        assertThat(InputHashes.ofSchedule(third.apply(rowsAt(0, 1))))
                .isNotEqualTo(InputHashes.ofSchedule(third.apply(rowsAt(0, 1, 2))));
    }

    @Test
    void aRequirementOnALossThatIsNotListedIsWarnedOf() {
        assertThat(MissingInputs.of(city().study())).isEmpty();
        Sketch sketch = city().set("reserves", "R", "requirement", "worst");
        assertThat(said(sketch, 0)).contains("No contingency is listed for R, so worst is 0");
        assertThat(said(sketch.add("contingencies", "id,units,when", "C,A1,A2"), 0))
                .contains("No contingency");
        assertThat(MissingInputs.of(sketch.outage("out", "A2").study())).isEmpty();
        assertThat(at(city().setting("pfc_mw", "worst").study(), 0, StepWarnings::ofSchedule)
                        .toString())
                .contains("No contingency");
    }

    @Test
    void aStudyThatCannotShowADeficitSaysWhy() {
        assertThat(said(city().set("reserves", "R", "restore", "no"), 0)).contains("No reserve is marked");
        Sketch empty = city().set("zones", "CITY", "load_mw", "");
        assertThat(said(empty, 0)).contains("No zone has any load");
        assertThat(said(empty.add("zones", "id,load_mw", "TOWN,50"), 0)).contains("The load centre, CITY, has no load");
    }
}
