package headroom.schedule.instance;

import headroom.grid.TermRanges;
import headroom.result.UnitOutput;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What run-of-river plants give and pass. No plan can change either. */
public final class RunOfRiver {
    private RunOfRiver() {}

    /** The running units of one plant. */
    public static Map<String, UnitOutput> outputs(TermRanges ranges, Plant plant) {
        Map<String, UnitOutput> outputs = new LinkedHashMap<>();
        for (Unit unit : plant.units()) {
            double mw = ranges.unit(unit).mw().low();
            if (mw > 0) {
                outputs.put(unit.id(), new UnitOutput(mw, plant.movesWater() ? m3s(ranges.state(), unit, mw) : 0));
            }
        }
        return outputs;
    }

    public static double m3s(TermRanges ranges, Plant plant) {
        return outputs(ranges, plant).values().stream()
                .mapToDouble(UnitOutput::m3s)
                .sum();
    }

    /** Straight from no flow at 0 MW through each of the unit's points that has a flow. */
    private static double m3s(StepState state, Unit unit, double mw) {
        double lastMw = 0;
        double lastM3s = 0;
        for (Yield point : unit.maxM3s() > 0 ? List.of(Yield.MIN, Yield.OPT, Yield.MAX) : List.<Yield>of()) {
            double pointMw = state.of(unit.mw(point));
            if (unit.m3s(point) > 0) {
                // Rounding must not carry a unit at its maximum past a point that has the same MW.
                if (mw <= pointMw + 1e-9 && pointMw > lastMw) {
                    return lastM3s + (unit.m3s(point) - lastM3s) * (mw - lastMw) / (pointMw - lastMw);
                }
                lastMw = pointMw;
                lastM3s = unit.m3s(point);
            }
        }
        return lastM3s;
    }
}
