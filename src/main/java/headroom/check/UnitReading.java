package headroom.check;

import headroom.expression.Interval;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.function.ToDoubleFunction;

/**
 * What follows from the output of one running unit.
 *
 * @param position -1 at minimum yield, 0 at optimal and 1 at maximum
 * @param offOptimumMw what the yield cost is paid on
 */
record UnitReading(
        double position, double offOptimumMw, double sfcUpMw, double sfcDownMw, double stabMw, double pfcMw) {

    /**
     * SFC room ends at a restriction, and at the edge of a forbidden zone.
     *
     * @param mwAt its power at each yield, at the present head
     */
    static UnitReading of(
            StepState state, Unit unit, double mw, ToDoubleFunction<Yield> mwAt, double position, double offOptimumMw) {
        Interval restriction = state.restrictionMw(unit);
        double upMw = Math.min(mwAt.applyAsDouble(Yield.MAX), restriction.high()) - mw;
        double downMw = mw - Math.max(mwAt.applyAsDouble(Yield.MIN), restriction.low());
        for (Interval zone : unit.forbiddenMw()) {
            if (mw < (zone.low() + zone.high()) / 2) {
                upMw = Math.min(upMw, Math.max(0, zone.low() - mw));
            } else {
                downMw = Math.min(downMw, Math.max(0, mw - zone.high()));
            }
        }
        double stabMw = Math.min(mwAt.applyAsDouble(Yield.STAB), restriction.high());
        return new UnitReading(
                position, offOptimumMw, unit.sfc() ? upMw : 0, unit.sfc() ? downMw : 0, stabMw, stabMw - mw);
    }
}
