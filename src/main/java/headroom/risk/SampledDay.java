package headroom.risk;

import headroom.grid.UnitRange;
import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.result.Margin.MarginStatus;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One day as it is planned, and as the units that broke leave it. */
record SampledDay(StepState planned, StepState failed) {
    static SampledDay of(Study study, Period day, List<Outage> failures) {
        Study failed = study.withOutages(
                Stream.concat(study.outages().stream(), failures.stream()).toList());
        return new SampledDay(StepState.of(study, day), StepState.of(failed, day));
    }

    /** Over the study's reserves: minus infinity with no dispatch, and NaN with no verified answer. */
    double lowestMarginMw(Budget budget) {
        MarginSolver solver = new MarginSolver(false, budget);
        return failed.study().reserves().values().stream()
                .map(reserve -> solver.solve(failed.withLoweredMinMw(loweredMinMw(reserve)), reserve))
                .mapToDouble(margin -> margin.status() == MarginStatus.UNKNOWN ? Double.NaN : margin.marginOrLeastMw())
                .min()
                .orElseThrow();
    }

    boolean isUnstudied() {
        return !UnstudiedTopology.ofReserves(failed).isEmpty();
    }

    /**
     * A plant that failures alone put below its minimum gives what it can. Otherwise one small broken unit would leave the
     * whole grid with no dispatch, and count as a deficit of reserve.
     */
    private Map<String, Double> loweredMinMw(Reserve reserve) {
        StepState before = planned.forReserve(reserve);
        StepState after = failed.forReserve(reserve);
        Map<String, Double> lowered = new HashMap<>();
        for (Plant plant : failed.study().plants().values()) {
            double minMw = after.plantMw(plant).low();
            double leftMw = reachMw(after, reserve, plant);
            if (leftMw < minMw && minMw <= reachMw(before, reserve, plant)) {
                lowered.put(plant.id(), leftMw);
            }
        }
        return lowered;
    }

    private static double reachMw(StepState state, Reserve reserve, Plant plant) {
        Stream<UnitRange> ranges = plant.units().stream().map(unit -> UnitRange.forReserve(state, reserve, unit));
        return ranges.mapToDouble(range -> range.mw().high()).sum();
    }
}
