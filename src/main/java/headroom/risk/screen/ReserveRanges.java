package headroom.risk.screen;

import headroom.check.ActionsTaken;
import headroom.expression.Interval;
import headroom.grid.StorageRanges;
import headroom.grid.UnitRange;
import headroom.study.Battery;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.study.step.SustainedFlows;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each source may do for one reserve in one hour, unless it breaks down. Any thread. */
final class ReserveRanges {
    static final double BARRED = 0;
    static final double FREE = 1;
    static final double MUST_RUN = 2;

    /** While the source runs. */
    final double[] lowMw;

    final double[] highMw;

    /** Of each unit: {@link #BARRED}, {@link #FREE} or {@link #MUST_RUN}. */
    final double[] duty;

    final boolean waived;

    /** Whether some reservoir could not keep up all that its units can draw. */
    final boolean shortOfWater;

    final @Nullable ClosedForm closedForm;

    ReserveRanges(GridIndex grid, StepState state, Reserve reserve, ArrayPool pool) {
        double[] low = new double[grid.sourceCount];
        double[] high = new double[grid.sourceCount];
        double[] duties = new double[grid.units.size()];
        for (int unit = 0; unit < duties.length; unit++) {
            UnitRange range = UnitRange.forReserve(state, reserve, grid.units.get(unit));
            low[unit] = range.runningMw().low();
            high[unit] = range.runningMw().high();
            duties[unit] = range.must() ? MUST_RUN : range.may() && range.isOperable() ? FREE : BARRED;
        }
        for (int source = duties.length; source < low.length; source++) {
            Battery battery = grid.study.batteries().get(grid.id(source));
            Interval range = battery == null
                    ? ActionsTaken.rangeMw(state, reserve, grid.study.resource(grid.id(source)))
                    : StorageRanges.batteryMw(state, reserve, battery);
            low[source] = range.low();
            high[source] = range.high();
        }
        lowMw = pool.shared(low);
        highMw = pool.shared(high);
        duty = pool.shared(duties);
        waived = ActionsTaken.isWaived(state, reserve);
        shortOfWater = state.of(reserve.sustainMinutes()) > 0 && isShortOfWater(state, reserve);
        closedForm = shortOfWater
                ? null
                : ClosedForm.of(grid, state, reserve, low, high, duties, pool).orElse(null);
    }

    /** Whether every unit may do all that it may for another reserve. */
    boolean allowsUnitsOf(ReserveRanges other) {
        for (int unit = 0; unit < duty.length; unit++) {
            if (duty[unit] != other.duty[unit]
                    || lowMw[unit] > other.lowMw[unit]
                    || highMw[unit] < other.highMw[unit]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isShortOfWater(StepState state, Reserve reserve) {
        Map<String, Double> mostM3s = new HashMap<>();
        for (Plant plant : state.study().plants().values()) {
            for (Unit unit : plant.units()) {
                mostM3s.merge(
                        plant.reservoir(),
                        Math.max(unit.maxM3s(), Math.max(unit.optM3s(), unit.minM3s())),
                        Double::sum);
            }
        }
        return mostM3s.entrySet().stream()
                .anyMatch(each -> each.getValue()
                        > SustainedFlows.of(state, reserve, each.getKey()).drawnM3s());
    }
}
