package headroom.check;

import headroom.expression.Interval;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;

/** Judges a running unit by its true power: its curve at its own flow, times the head that the plant really has. */
final class TruePowerCheck implements PowerCheck {
    private static final double UNIT_SHARE = 0.005;
    private static final double LEAST_TOLERANCE_MW = 0.5;

    private final StepState state;
    private final double ratio;

    /** @param levelM at the step's mean volume */
    TruePowerCheck(StepState state, Plant plant, PlanStep step, double levelM) {
        this.state = state;
        double turbinedM3s =
                plant.units().stream().mapToDouble(unit -> step.m3s(unit.id())).sum();
        double spilledM3s = state.study().spillwaysOf(plant.reservoir()).stream()
                .mapToDouble(spillway -> step.spillM3s().getOrDefault(spillway.id(), 0.0))
                .sum();
        ratio = plant.headRatio(levelM, turbinedM3s, spilledM3s);
    }

    @Override
    public UnitReading run(Unit unit, UnitOutput output, Findings findings) {
        findings.within(Rule.UNIT_FLOW, unit.id(), output.m3s(), new Interval(unit.minM3s(), unit.maxM3s()));
        double trueMw = trueMw(unit, output.m3s());
        double toleranceMw = Math.max(LEAST_TOLERANCE_MW, UNIT_SHARE * state.of(unit.maxMw()));
        findings.within(Rule.TRUE_POWER, unit.id(), output.mw(), Interval.of(trueMw), toleranceMw);
        return UnitReading.of(
                state, unit, output.mw(), point -> mw(unit, point), 0, Math.abs(trueMw - mw(unit, Yield.OPT)));
    }

    double trueMw(Unit unit, double m3s) {
        if (m3s <= unit.minM3s()) {
            return mw(unit, Yield.MIN);
        }
        Yield from = m3s <= unit.optM3s() ? Yield.MIN : Yield.OPT;
        Yield to = from == Yield.MIN ? Yield.OPT : Yield.MAX;
        double way = Math.min(1, (m3s - unit.m3s(from)) / (unit.m3s(to) - unit.m3s(from)));
        return mw(unit, from) + way * (mw(unit, to) - mw(unit, from));
    }

    private double mw(Unit unit, Yield point) {
        return state.of(unit.mw(point)) * ratio;
    }
}
