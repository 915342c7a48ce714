package headroom.check;

import headroom.expression.Interval;
import headroom.result.Dispatch;
import headroom.result.LimitReading;
import headroom.result.Loss;
import headroom.result.Margin;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Checks the dispatch behind a reserve margin, and works the margin out from it. Any thread. */
public final class DispatchCheck {
    private static final double TOLERANCE_MW = 0.01;

    /** The figures mean something only where there is no violation. */
    public record CheckedDispatch(Margin.Figures figures, List<Violation> violations) {}

    private DispatchCheck() {}

    /** @param state as the reserve is judged on it */
    public static CheckedDispatch run(StepState state, Reserve reserve, Dispatch dispatch) {
        List<Violation> violations = new ArrayList<>();
        Findings findings = new Findings(state, TOLERANCE_MW, violations);
        ToDoubleFunction<String> outputMw = unit -> dispatch.unitMw().getOrDefault(unit, 0.0);
        List<Loss> losses =
                GridCheck.losses(state.rules(reserve), outputMw, new OperatingPoint(state, dispatch, 0, 0, 0));
        OperatingPoint point = new OperatingPoint(
                state, dispatch, losses.get(0).mw(), losses.get(1).mw(), 0);
        for (Plant plant : state.study().plants().values()) {
            units(state, reserve, plant, dispatch, findings);
            findings.within(Rule.PLANT_UNITS, plant.id(), point.running(plant), state.unitCount(plant));
            findings.within(Rule.PLANT_MW, plant.id(), point.mw(plant.id()), state.plantMw(plant));
        }
        state.study().resources().forEach((id, resource) -> {
            double leastMw = ActionsTaken.withinLoadMw(
                    state, resource, each -> range(state, reserve, each).low());
            double mostMw = range(state, reserve, resource).high();
            findings.within(Rule.RESOURCE, id, point.mw(id), new Interval(leastMw, mostMw));
        });
        List<LimitReading> limits = GridCheck.run(state, state.rules(reserve), point, outputMw, findings);
        double requiredMw =
                ActionsTaken.isWaived(state, reserve) ? 0 : Math.max(0, point.evaluate(reserve.requirement()));
        double marginMw = (reserve.up() ? 1 : -1) * dispatch.extraLoadMw() - requiredMw;
        return new CheckedDispatch(
                new Margin.Figures(marginMw, requiredMw, losses.get(0), losses.get(1), dispatch, limits), violations);
    }

    private static void units(StepState state, Reserve reserve, Plant plant, Dispatch dispatch, Findings findings) {
        double levelM = plant.hasReservoir()
                ? state.of(state.study().reservoir(plant.reservoir()).levelM())
                : 0;
        double ratio = plant.headRatio(levelM, plant.fullM3s());
        for (Unit unit : plant.units()) {
            Double mw = dispatch.unitMw().get(unit.id());
            findings.state(unit, mw != null, state.mustRun(unit), mayRun(state, reserve, unit));
            if (mw != null) {
                timing(state, reserve, unit, mw, findings);
                Interval ratedMw = new Interval(state.of(unit.minMw()), state.of(unit.mw(reserve.point())));
                findings.within(
                        Rule.UNIT_MW, unit.id(), mw, new Interval(ratio * ratedMw.low(), ratio * ratedMw.high()));
                findings.within(Rule.RESTRICTION, unit.id(), mw, state.restrictionMw(unit));
            }
        }
    }

    private static boolean mayRun(StepState state, Reserve reserve, Unit unit) {
        if (state.isOut(unit.id())) {
            return false;
        }
        double minutes = state.of(reserve.minutes());
        boolean leftOut = state.fixedUnits(unit.plant()).isPresent() && !state.mustRun(unit);
        return !leftOut || (minutes > 0 && state.of(unit.startMinutes()) <= minutes);
    }

    private static void timing(StepState state, Reserve reserve, Unit unit, double mw, Findings findings) {
        double minutes = state.of(reserve.minutes());
        if (Double.isInfinite(minutes)) {
            return;
        }
        if (!state.mustRun(unit)) {
            double restMinutes = Math.max(state.of(unit.startMinutes()), unit.minDownMinutes());
            findings.atLeast(Rule.MIN_DOWN, unit.id(), state.stoppedMinutes(unit) + minutes, restMinutes);
        }
        if (minutes > 0) {
            state.plannedMw(unit)
                    .ifPresent(plannedMw -> findings.atMost(
                            Rule.RAMP, unit.id(), Math.abs(mw - plannedMw), minutes * unit.rampMwPerMinute()));
        }
    }

    private static Interval range(StepState state, Reserve reserve, Resource resource) {
        if (state.isOut(resource.id()) || (reserve.firmOnly() && !resource.firm())) {
            return Interval.of(0);
        }
        Interval range = Interval.of(ActionsTaken.curtailedMw(state, resource));
        if (!reserve.uses().contains(resource.kind())
                || state.of(resource.minutes()) > state.of(reserve.minutes())
                || state.of(resource.price()) > state.of(reserve.maxPrice())) {
            return range;
        }
        // An empty end is the schedule, and follows it when it is curtailed.
        double low = resource.minMw().equals(resource.scheduledMw()) ? range.low() : state.of(resource.minMw());
        double high = resource.maxMw().equals(resource.scheduledMw()) ? range.high() : state.of(resource.maxMw());
        return new Interval(Math.min(low, range.low()), Math.max(high, range.high()));
    }
}
