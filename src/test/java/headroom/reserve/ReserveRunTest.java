package headroom.reserve;

import static headroom.reserve.Alfred.MW;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Margin.MarginStatus;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.StepReserves;
import headroom.result.UnitOutput;
import headroom.run.solve.Formulation;
import headroom.run.solve.Job;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReserveRunTest {
    private static ReserveRequest hour(Sketch sketch, int hour) {
        Study study = sketch.study();
        return ReserveRequest.of(study).withSteps(List.of(study.steps().get(hour)));
    }

    /**
     * The north gives at most 4800 MW and the east 1100 beside it, or 1000 if the north gives 5000. The town adds 100,
     * and the load is 3900. The worst loss is 500 MW, and so is the second.
     */
    @ParameterizedTest
    @ValueSource(strings = {"TUNED", "PAPER"})
    void theNineReservesOfThreeZones(Formulation formulation) {
        StepReserves step = Alfred.solve(hour(Sketch.threeZones(), 0).withFormulation(formulation))
                .get(0);
        Map<String, Double> expectedMw = Map.of(
                "10S",
                2100 - 125.0,
                "10NS",
                2100 + 200 - 500.0,
                "30NS",
                2100 + 500 - 500.0,
                "F30NS",
                2100 + 300 - 500.0,
                "PFC",
                1947.5,
                "HA",
                2100.0,
                "OptHA",
                1850.0,
                "EcoHA",
                1850 + 200.0,
                "LowHA",
                3900 - 400.0);
        expectedMw.forEach((reserve, mw) ->
                assertThat(Alfred.marginMw(step, reserve)).as(reserve).isCloseTo(mw, within(MW)));
    }

    @Test
    void thePeakOfThreeZonesNeedsTwoActions() {
        Restoration restoration = requireNonNull(
                Alfred.solve(hour(Sketch.threeZones(), 18)).get(0).restoration());
        assertThat(restoration.actions()).containsExactly("DEMAND_RESPONSE", "VOLTAGE");
        assertThat(restoration.totalPriority()).isEqualTo(55);
    }

    @Test
    void aMarginOfExactlyZeroNeedsNoAction() {
        StepReserves step = Alfred.solve(hour(Sketch.threeZones().set("zones", "SOUTH", "load_mw", "5700"), 0))
                .get(0);
        assertThat(Alfred.marginMw(step, "10NS")).isCloseTo(0, within(0.001));
        assertThat(step.margins()).allMatch(margin -> margin.status() == MarginStatus.OK);
        assertThat(step.restoration()).isEqualTo(Restoration.NOT_NEEDED);
    }

    @Test
    void aSteepGateNeitherCutsOffNorLetsThrough() {
        // The north may send its 4800 MW while the east stays at 1799.04 or less.
        Sketch gated = Sketch.threeZones()
                .set("limits", ".*", "expression", "max(1000, min(5000, -5000*flow(EAST_SOUTH) + 9000000))");
        assertThat(Alfred.marginMw(Alfred.solve(hour(gated, 0)).get(0), "HA"))
                .isCloseTo(4800 + 1799.04 + 100 - 3900, within(MW));
    }

    @Test
    void aPlanPinsTheStepsThatItCovers() {
        Study study = Alfred.city()
                .loads(60, 100, 100)
                .set("reserves", "R", "minutes", "0")
                .study();
        UnitOutput half = new UnitOutput(50, 0);
        PlanStep planned = new PlanStep(Sketch.at(0), Sketch.at(1), Map.of("A1", half, "A3", half), Map.of(), Map.of());
        List<StepReserves> steps = Alfred.solve(ReserveRequest.of(study).withPlan(List.of(planned)));
        assertThat(Alfred.marginMw(steps.get(0), "R")).isCloseTo(100, within(MW));
        assertThat(Alfred.marginMw(steps.get(1), "R")).isCloseTo(200, within(MW));
    }

    @Test
    void onlyTheStepsThatAnEditTouchesAreSolvedAgain() {
        List<StepReserves> before = Alfred.solve(
                ReserveRequest.of(Alfred.city().loads(60, 100, 110, 120, 130).study()));
        Study edited = Alfred.city()
                .loads(60, 100, 110, 120, 135)
                .outage("out", "A1", 1, 2)
                .study();
        List<StepReserves> after = Alfred.solve(ReserveRequest.of(edited).withKnown(before));
        assertThat(after).map(step -> Math.round(Alfred.marginMw(step, "R"))).containsExactly(200L, 90L, 180L, 165L);
        assertThat(IntStream.range(0, 4)
                        .filter(t -> after.get(t).margins().get(0)
                                == before.get(t).margins().get(0)))
                .containsExactly(0, 2);
    }

    @Test
    void anEditThatBearsOnEveryStepOutdatesThemAll() {
        List<StepReserves> before = Alfred.solve(ReserveRequest.of(Alfred.city().study()));
        for (Sketch edited : List.of(
                Alfred.city().set("units", "A1", "max_mw", "90"),
                Alfred.city().set("reserves", "R", "requirement", "10"),
                Alfred.city().set("zones", "CITY", "load_mw", "110"),
                Alfred.city().limit("K", "P(A)", "<=", "290"),
                Alfred.city().restrict("A1", ",90"))) {
            assertThat(Alfred.marginMw(
                            Alfred.solve(ReserveRequest.of(edited.study()).withKnown(before))
                                    .get(0),
                            "R"))
                    .isCloseTo(190, within(MW));
        }
    }

    @Test
    void bottlenecksSayWhatEachLimitHoldsBack() {
        Study study = Alfred.remote("ac,,,240")
                .limit("TIGHT", "flow(L)", "<=", "210")
                .limit("LOOSE", "flow(L)", "<=", "280")
                .study();
        try (Solver solver = new Solver(1)) {
            assertThat(solver.bottlenecks(StepState.of(study, study.steps().get(0)), study.reserve("R"))
                            .await())
                    .map(each -> each.id() + ":" + Math.round(each.bottledMw()))
                    .containsExactly(":90", "TIGHT:30");
        }
    }

    @Test
    void aStoppedRunKeepsTheStepsThatItFinished() {
        CompletableFuture<Job<List<StepReserves>>> job = new CompletableFuture<>();
        try (Solver solver = new Solver(1)) {
            job.complete(solver.reserves(
                    ReserveRequest.of(Sketch.threeZones().study()),
                    step -> job.join().stop()));
            assertThat(job.join().await())
                    .singleElement()
                    .satisfies(step -> assertThat(step.margins())
                            .hasSize(9)
                            .allMatch(margin -> margin.status() == MarginStatus.OK));
        }
    }
}
