package headroom.reserve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.PlanSketch;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepReserves;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import java.util.List;

/** Short ways to ask for reserves. */
final class Alfred {
    static final double MW = 0.01;

    private Alfred() {}

    /** Adds the reserve R: up, at max yield, with no deadline, and restored. */
    static Sketch withReserve(Sketch sketch, String requirement) {
        return sketch.add("reserves", "id,direction,yield,restore,requirement", "R,up,max,yes," + requirement);
    }

    /** 300 MW for a load of 100, and nothing required: a margin of 200. */
    static Sketch city() {
        return withReserve(Sketch.cityWithPlant(), "0");
    }

    /** The same plant in the zone NORTH, behind the link L. */
    static Sketch remote(String kindLossMinMax) {
        return city().add("zones", "id", "NORTH")
                .set("plants", "A", "zone", "NORTH")
                .add("links", "id,from,to,kind,loss,min_mw,max_mw", "L,NORTH,CITY," + kindLossMinMax);
    }

    static Sketch down(Sketch sketch) {
        return sketch.set("reserves", "R", "direction", "down");
    }

    static List<StepReserves> solve(ReserveRequest request) {
        try (Solver solver = new Solver(1)) {
            return solver.reserves(request, step -> {}).await();
        }
    }

    static StepReserves firstStep(Sketch sketch) {
        return solve(ReserveRequest.of(sketch.study())).get(0);
    }

    static double marginMw(StepReserves step, String reserve) {
        Margin margin = step.margin(reserve).orElseThrow();
        return margin.marginMw().orElseThrow(() -> new AssertionError(margin));
    }

    /** In both formulations. */
    static void assertMargin(Sketch sketch, double expectedMw) {
        for (Formulation formulation : Formulation.values()) {
            StepReserves step = solve(
                            ReserveRequest.of(sketch.study()).withRestore(false).withFormulation(formulation))
                    .get(0);
            assertThat(marginMw(step, "R")).as("%s", formulation).isCloseTo(expectedMw, within(MW));
            assertThat(step.margin("R").orElseThrow().status())
                    .isEqualTo(expectedMw < -0.005 ? MarginStatus.DEFICIT : MarginStatus.OK);
        }
    }

    /** One for each step, in both formulations. */
    static void assertMargins(ReserveRequest request, double... expectedMw) {
        for (Formulation formulation : Formulation.values()) {
            assertThat(solve(request.withFormulation(formulation)).stream()
                            .mapToDouble(step -> marginMw(step, "R"))
                            .toArray())
                    .as("%s", formulation)
                    .containsExactly(expectedMw, within(MW));
        }
    }

    static ReserveRequest onPlan(Sketch sketch, PlanSketch... steps) {
        return ReserveRequest.of(sketch.study()).withPlan(PlanSketch.plan(steps));
    }

    static void assertInfeasible(Sketch sketch, String... named) {
        Margin margin = firstStep(sketch).margin("R").orElseThrow();
        assertThat(margin.status()).as("%s", margin).isEqualTo(MarginStatus.INFEASIBLE);
        assertThat(margin.marginMw()).isEmpty();
        assertThat(margin.notes().toString()).contains(named);
    }

    /** In both formulations. */
    static void assertRestoration(Sketch sketch, RestorationStatus status, String... actions) {
        for (Formulation formulation : Formulation.values()) {
            Restoration found =
                    requireNonNull(solve(ReserveRequest.of(sketch.study()).withFormulation(formulation))
                            .get(0)
                            .restoration());
            assertThat(found.status()).as("%s", formulation).isEqualTo(status);
            assertThat(found.actions()).as("%s", formulation).containsExactly(actions);
        }
    }
}
