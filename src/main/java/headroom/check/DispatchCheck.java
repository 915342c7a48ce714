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
import headroom.study.step.SustainedFlows;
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
        for (Resource resource : state.study().resources().values()) {
            Interval range = ActionsTaken.rangeMw(state, reserve, resource);
            findings.within(Rule.RESOURCE, resource.id(), point.mw(resource.id()), range);
        }
        new StorageCheck(state, reserve, point, findings).run();
        List<LimitReading> limits = GridCheck.run(state, state.rules(reserve), point, outputMw, findings);
        double requiredMw =
                ActionsTaken.isWaived(state, reserve) ? 0 : Math.max(0, point.evaluate(reserve.requirement()));
        double marginMw = (reserve.up() ? 1 : -1) * dispatch.extraLoadMw() - requiredMw;
        return new CheckedDispatch(
                new Margin.Figures(marginMw, requiredMw, losses.get(0), losses.get(1), dispatch, limits), violations);
    }

    private static void units(StepState state, Reserve reserve, Plant plant, Dispatch dispatch, Findings findings) {
        double ratio = state.reserveHeadRatio(plant);
        for (Unit unit : plant.units()) {
            Double mw = dispatch.unitMw().get(unit.id());
            findings.state(
                    unit, mw != null, SustainedFlows.mustRun(state, reserve, unit), mayRun(state, reserve, unit));
            if (mw != null) {
                timing(state, reserve, unit, mw, findings);
                Interval ratedMw = new Interval(state.of(unit.minMw()), state.of(unit.mw(reserve.point())));
                findings.within(
                        Rule.UNIT_MW, unit.id(), mw, new Interval(ratio * ratedMw.low(), ratio * ratedMw.high()));
                findings.allowed(unit, mw);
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
}
