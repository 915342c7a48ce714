package headroom.reserve;

import static headroom.reserve.Alfred.MW;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.milp.Budget;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration.RestorationStatus;
import headroom.run.files.StudyFiles;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorstHourTest {
    private static final int HOURS = 6;

    /** 300 MW. The load peaks at 02:00, but a sale leaves less at 01:00: 300 − 150 − 100. */
    private static Sketch withSale(double saleMw) {
        return Alfred.city()
                .replace("steps", "start,minutes,count", "@0,240,1")
                .add("series", "time,demand,sale", "@0,100,0", "@1,150," + saleMw, "@2,200,0", "@3,100,0")
                .set("zones", "CITY", "load_mw", "demand")
                .add("resources", "id,zone,kind,scheduled_mw", "SALE,CITY,tie,-sale");
    }

    private static Margin margin(Sketch sketch) {
        return Alfred.firstStep(sketch).margin("R").orElseThrow();
    }

    @Test
    void theWorstHourNeedNotBeThePeak() {
        Alfred.assertMargin(withSale(100), 50);
        assertThat(margin(withSale(100)).hour()).isEqualTo(Sketch.at(1));
        assertThat(margin(withSale(10)).hour()).isEqualTo(Sketch.at(2));
        assertThat(margin(Alfred.city()).hour()).isNull();
    }

    @Test
    void anOutageOfAnyPartOfTheStepCountsInEveryHour() {
        Alfred.assertMargin(withSale(100).outage("out", "A1", 3, 4), -50);
    }

    @Test
    void anHourWithNoDispatchLeavesItsStepWithNone() {
        Margin margin = margin(withSale(100).limit("K", "P(A)", ">=", "4*series(sale)"));
        assertThat(margin.status()).isEqualTo(MarginStatus.INFEASIBLE);
        assertThat(margin.hour()).isEqualTo(Sketch.at(1));
    }

    @Test
    void aUnitRestsOnlyThroughTheHoursThatItMust() {
        Sketch sketch = withSale(0)
                .set("reserves", "R", "minutes", "10")
                .set("units", "A1", "min_down_minutes,initial_minutes", "100,0");
        // Two units until 02:00, for 150 MW at most, and three for the peak of 200.
        Alfred.assertMargin(sketch, 50);
        assertThat(margin(sketch).hour()).isEqualTo(Sketch.at(1));
    }

    @Test
    void restorationHoldsInEveryHour() {
        // 01:00 lacks 40 MW, which curtailing the sale cures. 02:00 then still lacks 10, which only shedding cures.
        Sketch sketch = withSale(80)
                .set("reserves", "R", "requirement", "110")
                .add("actions", "id,priority", "CURTAIL,1", "SHED,5", "BLACKOUT,50")
                .add(
                        "effects",
                        "action,effect,target,amount",
                        "CURTAIL,curtail,SALE,1",
                        "SHED,load,CITY,15",
                        "BLACKOUT,load,CITY,100");
        Alfred.assertRestoration(sketch, RestorationStatus.RESTORED, "CURTAIL", "SHED");
        Margin after = requireNonNull(Alfred.firstStep(sketch).restoration())
                .marginsAfter()
                .get(0);
        assertThat(after.marginOrLeastMw()).isCloseTo(5, within(MW));
        assertThat(after.hour()).isEqualTo(Sketch.at(2));
    }

    @Test
    void movingASaleWithinTheStepOutdatesItsResult() {
        Sketch moved =
                withSale(0).replace("series", "time,demand,sale", "@0,100,100", "@1,150,0", "@2,200,0", "@3,100,0");
        assertThat(Alfred.firstStep(moved).inputHash())
                .isNotEqualTo(Alfred.firstStep(withSale(100)).inputHash());
    }

    @Test
    void bottlenecksAreThoseOfTheWorstHour() {
        Study study =
                withSale(20).limit("K", "P(A)", "<=", "300 - 4*series(sale)").study();
        assertThat(new MarginSolver(false, Budget.unlimited()).bottlenecks(firstStep(study), study.reserve("R")))
                .extracting(found -> found.id() + " " + Math.round(found.bottledMw()))
                .containsExactly(" 80", "K 80");
    }

    @Test
    void hoursWithTheSameInputsAreJudgedOnce() {
        assertThat(firstStep(withSale(100).study()).hours())
                .extracting(StepState::hour)
                .containsExactly(Sketch.at(0), Sketch.at(1), Sketch.at(2));
    }

    @Test
    void skippingHoursGivesWhatSolvingEveryHourDoes() {
        AtomicInteger solves = new AtomicInteger();
        int hours = 0;
        for (int seed = 0; seed < 25; seed++) {
            Study study = varied(seed).study();
            for (Reserve reserve : study.reserves().values()) {
                hours += compare(study, study.steps().get(0), reserve, solves) ? HOURS : 0;
            }
        }
        assertThat(hours).isGreaterThan(20 * HOURS);
        assertThat(solves.get()).isLessThan(hours * 3 / 4);
    }

    @Test
    void aWinterDayOfTheLargeSampleNeedsFewSolves() {
        Study study = StudyReader.read(StudyFiles.read(Path.of("sample-studies", "quebec-year"))
                        .layers()
                        .base())
                .orThrow();
        AtomicInteger solves = new AtomicInteger();
        assertThat(compare(study, study.steps().get(20), study.reserve("10S"), solves))
                .isTrue();
        assertThat(solves.get()).isLessThanOrEqualTo(6);
    }

    /** Against a state made afresh for each hour. Returns whether there is a margin, and counts the solves only then. */
    private static boolean compare(Study study, Period step, Reserve reserve, AtomicInteger solves) {
        MarginSolver solver = new MarginSolver(false, Budget.unlimited());
        AtomicInteger count = new AtomicInteger();
        Margin found = WorstHour.find(StepState.of(study, step), reserve, hour -> {
            count.incrementAndGet();
            return solver.solve(hour, reserve);
        });
        Study allDay = study.withOutages(study.outages().stream()
                .filter(outage -> outage.period().overlaps(step))
                .map(outage -> outage.over(step))
                .toList());
        Map<Instant, Double> byHour = new HashMap<>();
        for (Period hour : step.steps(Duration.ofHours(1))) {
            byHour.put(
                    hour.start(),
                    solver.solve(StepState.of(allDay, hour), reserve).marginOrLeastMw());
        }
        double lowestMw = Collections.min(byHour.values());
        assertThat(found.marginOrLeastMw()).as("%s", byHour).isCloseTo(lowestMw, within(MW));
        assertThat(byHour.get(found.hour())).isCloseTo(lowestMw, within(MW));
        solves.addAndGet(Double.isFinite(lowestMw) ? count.get() : 0);
        return Double.isFinite(lowestMw);
    }

    /** A random grid whose loads and one of whose limits move apart from each other. */
    private static Sketch varied(int seed) {
        Random random = new Random(seed);
        Sketch sketch = new RandomGrid(seed)
                .sketch()
                .replace("steps", "start,minutes,count", "@0," + 60 * HOURS + ",1")
                .set("zones", "CITY", "load_mw", "city")
                .set("zones", "NORTH", "load_mw", "north")
                .limit("MOVING", "P(A)", "<=", "series(cap) + 10*N(A)");
        for (int hour = 0; hour < HOURS; hour++) {
            sketch.add(
                    "series",
                    "time,city,north,cap",
                    Sketch.row("@" + hour, random.nextInt(20, 100), random.nextInt(15), random.nextInt(50, 120)));
        }
        return sketch;
    }

    private static StepState firstStep(Study study) {
        return StepState.of(study, study.steps().get(0));
    }
}
