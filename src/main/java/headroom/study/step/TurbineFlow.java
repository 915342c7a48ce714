package headroom.study.step;

import headroom.study.Unit;
import headroom.study.Yield;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The water that a unit needs for an output. Any thread. */
public final class TurbineFlow {
    private TurbineFlow() {}

    /** At rated head. Read between the points that have a flow; where two have the same MW, the lesser counts. */
    public static double neededM3s(StepState state, Unit unit, double mw) {
        if (mw <= 0 || unit.maxM3s() == 0) {
            return 0;
        }
        NavigableMap<Double, Double> m3sByMw = new TreeMap<>();
        Stream.of(Yield.MIN, Yield.OPT, Yield.MAX)
                .filter(point -> unit.m3s(point) > 0)
                .forEach(point -> m3sByMw.merge(state.of(unit.mw(point)), unit.m3s(point), Math::min));
        m3sByMw.putIfAbsent(0.0, 0.0);
        Map.Entry<Double, Double> below = m3sByMw.floorEntry(mw);
        Map.Entry<Double, Double> above = m3sByMw.higherEntry(mw);
        if (above == null) {
            return below.getValue();
        }
        double way = (mw - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + way * (above.getValue() - below.getValue());
    }

    /** Of a unit that runs, at the head that a reserve counts on. It may take water to turn at 0 MW. */
    public static double inReserveM3s(StepState state, Unit unit, double mw) {
        double ratio = state.reserveHeadRatio(state.study().plant(unit.plant()));
        return ratio > 0 ? neededM3s(state, unit, Math.max(Double.MIN_NORMAL, mw / ratio)) : 0;
    }
}
