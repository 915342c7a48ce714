package headroom.outage;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.StepReserves;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Three units of 100 MW and a restored reserve of 50 MW: the margin is 250 MW less the load, and 100 less for each unit out. */
class OutagePlanningTest {
    private final AtomicInteger solvedSteps = new AtomicInteger();

    private static Sketch sketch(double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(60, loadsMw)
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes", "ECO,up,opt,500,no")
                .add("actions", "id,priority", "ASK,1", "SHED,9")
                .add("effects", "action,effect,target,amount", "ASK,load,CITY,20", "SHED,load,CITY,60");
    }

    private static Sketch request(Sketch sketch, String... rows) {
        return sketch.add(
                "outages",
                "id,equipment,start,end,status,kind",
                Stream.of(rows).map(row -> row + ",out").toArray(String[]::new));
    }

    private <T> T solve(Function<MarginBatchSolver, T> work) {
        try (Solver solver = new Solver(2)) {
            return solver.marginBatches(0, solvedSteps::incrementAndGet, work)
                    .await()
                    .orElseThrow();
        }
    }

    private List<OutageWindow> windows(Study study, String equipment, double hours, double from, double to) {
        return solve(new WindowFinder(
                study, Outage.of(equipment, new Period(at(from), at(to))), hours, Optional.empty())::find);
    }

    private OutageAssessment assess(Study study) {
        return solve(solver -> new Assessor(study, study.planning().outages().get(0)).assess(List.of(), solver));
    }

    private static List<Long> marginsMw(List<StepReserves> steps) {
        return steps.stream()
                .map(step -> Math.round(step.margins().get(0).marginOrLeastMw()))
                .toList();
    }

    @Test
    void onlyAnApprovedOutageCounts() {
        Study study = request(
                        sketch(100, 100, 100, 100),
                        "W,A1,@0,@1,requested",
                        "X,A1,@1,@2,rejected",
                        "Y,A1,@2,@3,approved",
                        "Z,A1,@3,@4,")
                .study();
        assertThat(marginsMw(solve(solver -> solver.solve(ReserveRequest.of(study)))))
                .containsExactly(150L, 150L, 50L, 50L);
    }

    @Test
    void windowsAreRankedByTheirLowestRestoredMarginAndEachStepIsSolvedOnce() {
        List<OutageWindow> found = windows(sketch(100, 160, 80, 90, 80, 120).study(), "A1", 1.5, 0, 6);
        assertThat(found)
                .extracting(window -> window.period().start())
                .containsExactly(at(2), at(3), at(4), at(0), at(1));
        assertThat(found)
                .extracting(window -> Math.round(window.lowest().marginOrLeastMw()))
                .containsExactly(60L, 60L, 30L, -10L, -10L);
        assertThat(found.get(0).period().end()).isEqualTo(at(3.5));
        assertThat(solvedSteps).hasValue(6);
    }

    @Test
    void everyWindowAgreesWithAStudyThatHasJustThatOutage() {
        Supplier<Sketch> base = () -> Sketch.threeZones().outage("out", "COAST_2", 7.5, 9);
        List<OutageWindow> found = windows(base.get().study(), "UPPER_3", 3, 5, 13);
        assertThat(found).hasSize(6);
        for (OutageWindow window : found) {
            double hour = new Period(at(0), window.period().start()).hours();
            Study study = base.get().outage("out", "UPPER_3", hour, hour + 3).study();
            double lowestMw = solve(solver -> solver.solve(ReserveRequest.of(study)
                            .withRestore(false)
                            .withSteps(study.steps().subList((int) hour, (int) hour + 3))))
                    .stream()
                    .flatMap(step -> step.margins().stream())
                    .filter(margin -> study.isRestored(margin.reserve()))
                    .mapToDouble(Margin::marginOrLeastMw)
                    .min()
                    .orElseThrow();
            assertThat(window.lowest().marginOrLeastMw()).isCloseTo(lowestMw, within(0.01));
        }
    }

    @Test
    void aWindowWithNoDispatchComesLastAndOneThatCannotFitIsRefused() {
        Study study = sketch(100, 100)
                .set("plants", "A", "min_mw", "150")
                .outage("out", "A2", 0, 1)
                .study();
        assertThat(windows(study, "A1", 1, 0, 2))
                .extracting(window -> window.lowest().status())
                .containsExactly(MarginStatus.OK, MarginStatus.INFEASIBLE);
        assertThatThrownBy(() -> windows(study, "A1", 3, 0, 9)).hasMessageContaining("No window of 3 h fits");
    }

    @Test
    void anAssessmentGivesMarginsForcedActionsAndClashes() {
        Study study = request(
                        sketch(100, 160, 90, 100, 40),
                        "NEW,A1,@1,@5,requested",
                        "OLD,A2,@2,@3,approved",
                        "RIVAL,A3,@4,@5,requested",
                        "TWICE,A1,@3,@4,requested",
                        "GONE,A3,@1,@5,rejected",
                        "BEFORE,A3,@0,@1,approved")
                .study();
        OutageAssessment found = assess(study);
        assertThat(marginsMw(found.without())).containsExactly(90L, 60L, 150L, 210L);
        assertThat(marginsMw(found.with())).containsExactly(-10L, -40L, 50L, 110L);
        assertThat(found.forced())
                .extracting(OutageAssessment.Forced::actions)
                .containsExactly(List.of("ASK"), List.of("SHED"));
        assertThat(found.neighbours())
                .extracting(other -> other.outage().id() + " " + other.clashes() + " "
                        + Math.round(other.together().marginOrLeastMw()) + " " + Math.round(other.costMw()))
                .containsExactly("OLD [DEFICIT] -40 100", "TWICE [SAME_EQUIPMENT] 50 0", "RIVAL [] 10 100");
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void twoLinesWithNoLimitForBothClashAndWarn() {
        Sketch sketch = sketch(100)
                .add("equipment", "id", "L1", "L2")
                .add("limits", "id,quantity,sense,expression,when", "T,P(A),<=,280,L1", "T,P(A),<=,270,L2");
        OutageAssessment found = assess(
                request(sketch, "NEW,L1,@0,@1,requested", "OLD,L2,@0,@1,").study());
        assertThat(found.clashes())
                .singleElement()
                .extracting(OutageAssessment.Neighbour::clashes)
                .isEqualTo(Set.of(OutageAssessment.Clash.UNSTUDIED));
        assertThat(found.warnings()).singleElement().asString().contains("L1, L2");
    }

    @Test
    void anOutagePastTheStepsIsJudgedAsFarAsTheSeriesGo() {
        Sketch sketch = sketch(100, 110, 120, 130).replace("steps", "start,minutes,count", "@1,60,1");
        OutageAssessment found =
                assess(request(sketch, "NEW,A1,@-2,@6.5,requested").study());
        assertThat(marginsMw(found.with())).containsExactly(50L, 40L, 30L, 20L);
        assertThat(found.unjudgedHours()).isEqualTo(4.5);
    }
}
