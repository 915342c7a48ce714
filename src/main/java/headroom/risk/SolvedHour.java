package headroom.risk;

import headroom.check.DispatchCheck;
import headroom.expression.Interval;
import headroom.grid.UnitRange;
import headroom.milp.Budget;
import headroom.reserve.LeastDeficit;
import headroom.reserve.MarginSolver;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.risk.SampleOutcome.HourDeficits;
import headroom.risk.screen.HourScreen;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Solves one hour with a sample's breakdowns. One thread. */
final class SolvedHour {
    private static final double AGREEMENT_MW = 0.05;
    private static final double BOUND_MW = 0.001;

    private final StepState planned;
    private final StepState failed;
    private final Budget budget;
    private final MarginSolver solver;

    SolvedHour(StepState planned, StepState failed, Budget budget) {
        this.planned = planned;
        this.failed = failed;
        this.budget = budget;
        solver = new MarginSolver(false, budget);
    }

    Margin margin(Reserve reserve) {
        return solver.solve(state(reserve), reserve);
    }

    /** The screen's optimum, if the validator accepts it and finds the margin of its bound. Otherwise ALFRED's. */
    Margin margin(Reserve reserve, Supplier<Optional<HourScreen.Optimum>> screened) {
        Optional<HourScreen.Optimum> found = budget.isSpent() ? Optional.empty() : screened.get();
        if (found.isPresent()) {
            DispatchCheck.CheckedDispatch checked =
                    DispatchCheck.run(state(reserve), reserve, found.get().dispatch());
            if (checked.violations().isEmpty()
                    && Math.abs(checked.figures().marginMw() - found.get().boundMw()) <= BOUND_MW) {
                return Margin.of(reserve.id(), checked.figures(), List.of());
            }
        }
        return margin(reserve);
    }

    /** @param margins those that were solved; the other reserves are met */
    HourDeficits deficits(Collection<Margin> margins) {
        Map<String, Double> mw = new TreeMap<>();
        boolean unknown = false;
        boolean noDispatch = false;
        boolean unsized = false;
        for (Margin margin : margins) {
            Reserve reserve = failed.study().reserve(margin.reserve());
            if (margin.status() == MarginStatus.INFEASIBLE) {
                OptionalDouble size = new LeastDeficit(budget).withoutDispatchMw(state(reserve), reserve);
                mw.put(reserve.id(), size.orElse(0));
                noDispatch = true;
                unsized |= size.isEmpty();
            } else if (margin.status() != MarginStatus.OK) {
                mw.put(reserve.id(), -margin.marginMw().orElse(-0.0));
                unknown |= margin.marginMw().isEmpty();
            }
        }
        return new HourDeficits(mw, unknown, noDispatch, unsized);
    }

    /** With the actions that leave the least deficit. If those cannot be found, the deficits stay, and are marked unknown. */
    HourDeficits afterActions(HourDeficits before) {
        Map<Reserve, StepState> states = new LinkedHashMap<>();
        failed.study().reserves().values().forEach(reserve -> states.put(reserve, state(reserve)));
        Optional<LeastDeficit.BestActions> best =
                before.unknown() ? Optional.empty() : new LeastDeficit(budget).actions(states);
        if (best.isPresent()) {
            SolvedHour acted =
                    new SolvedHour(planned, failed.withActions(best.get().actions()), budget);
            HourDeficits after =
                    acted.deficits(states.keySet().stream().map(acted::margin).toList());
            OptionalDouble claimedMw = best.get().deficitMw();
            if (claimedMw.isEmpty()
                    || (!after.noDispatch() && Math.abs(after.largestMw() - claimedMw.getAsDouble()) <= AGREEMENT_MW)) {
                return after;
            }
        }
        return new HourDeficits(before.mw(), true, before.noDispatch(), before.unsized());
    }

    /** The limits that bind, and the links that are full, in a margin's dispatch. */
    List<String> binding(Margin margin) {
        Margin.Figures figures = margin.figures();
        if (figures == null) {
            return List.of();
        }
        Stream<String> links = failed.study().links().values().stream()
                .filter(link -> {
                    double flowMw = figures.dispatch().flowMw().getOrDefault(link.id(), 0.0);
                    Interval range = failed.flowMw(link);
                    return Math.abs(flowMw) > AGREEMENT_MW
                            && Math.abs((flowMw > 0 ? range.high() : range.low()) - flowMw) < AGREEMENT_MW;
                })
                .map(Link::id);
        return Stream.concat(
                        figures.limits().stream().filter(LimitReading::binds).map(LimitReading::id), links)
                .distinct()
                .toList();
    }

    StepState state(Reserve reserve) {
        return failed.withLoweredMinMw(loweredMinMw(reserve));
    }

    /**
     * A plant that failures alone put below its minimum gives what it can. Otherwise one small broken unit would leave the
     * whole grid with no dispatch, and count as a deficit of reserve.
     */
    Map<String, Double> loweredMinMw(Reserve reserve) {
        Map<String, Double> lowered = new TreeMap<>();
        for (Plant plant : failed.study().plants().values()) {
            double minMw = failed.plantMw(plant).low();
            double leftMw = minMw > 0 ? reachMw(failed, reserve, plant) : 0;
            if (leftMw < minMw && minMw <= reachMw(planned, reserve, plant)) {
                lowered.put(plant.id(), leftMw);
            }
        }
        return lowered;
    }

    /** Summed in order, as the screen does, so that both agree on a minimum that is just reached. */
    private static double reachMw(StepState state, Reserve reserve, Plant plant) {
        double mw = 0;
        for (Unit unit : plant.units()) {
            mw += UnitRange.forReserve(state, reserve, unit).mw().high();
        }
        return mw;
    }
}
