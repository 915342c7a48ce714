package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.counts.ConcaveEnvelope.HullEdge;
import headroom.schedule.counts.ConcaveEnvelope.HullPoint;
import headroom.schedule.instance.PlantStep;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The most that a plant can give while its head ratio h falls with its flow Q, in linear terms. G is the running units' MW
 * at rated head, and Gbest the most that any units could give with that flow.
 *
 * <pre>P = G · h(Q) ≤ hmin · G + the concave envelope of Gbest(Q) · (h(Q) − hmin)</pre>
 */
final class HeadCurve {
    private static final int SAMPLES = 24;

    private final double leastRatio;
    private final List<HullEdge> pieces;

    /**
     * @param bendsM3s the flows at which the ratio bends
     * @param toleranceMw how far above the envelope its straight pieces may be
     */
    HeadCurve(PlantStep at, DoubleUnaryOperator ratio, DoubleStream bendsM3s, double toleranceMw) {
        TabulatedCurve bestMw = ConcaveEnvelope.combined(at.plant.units().stream()
                .filter(at.state::mayRun)
                .map(unit -> envelope(at.state, unit))
                .toList());
        Interval range = new Interval(0, bestMw.lastBreakpoint());
        DoubleStream evenly = IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> range.high() * i / SAMPLES);
        double[] flows = Stream.of(evenly, bestMw.breakpoints(), bendsM3s)
                .flatMapToDouble(each -> each)
                .map(range::clamp)
                .sorted()
                .toArray();
        leastRatio = Math.max(0, Arrays.stream(flows).map(ratio).min().orElseThrow());
        DoubleUnaryOperator moreMw = m3s -> bestMw.at(m3s) * Math.max(0, ratio.applyAsDouble(m3s) - leastRatio);
        double[] mw = Arrays.stream(flows).map(moreMw).toArray();
        // Between two samples the function is all but a parabola. Its tangents there meet at twice its bulge.
        List<HullPoint> points = new ArrayList<>(List.of(new HullPoint(0, mw[0])));
        for (int i = 1; i < flows.length; i++) {
            double middle = (flows[i - 1] + flows[i]) / 2;
            double chordMw = (mw[i - 1] + mw[i]) / 2;
            points.add(new HullPoint(middle, chordMw + 2.1 * Math.max(0, moreMw.applyAsDouble(middle) - chordMw)));
            points.add(new HullPoint(flows[i], mw[i]));
        }
        pieces = new ConcaveEnvelope(points).coarse(toleranceMw);
    }

    /** A new form that can reach the plant's output. */
    Linear mw(Model model, Linear ratedMw, Linear m3s) {
        Linear mw = ratedMw.times(leastRatio).add(pieces.get(0).from().y());
        if (pieces.size() == 1) {
            return mw.add(m3s, pieces.get(0).slope());
        }
        Linear total = new Linear();
        for (HullEdge piece : pieces) {
            Linear part = model.quantity("head_piece", new Interval(0, piece.length()));
            total.add(part);
            mw.add(part, piece.slope());
        }
        model.equal("head", total, m3s);
        return mw;
    }

    private static ConcaveEnvelope envelope(StepState state, Unit unit) {
        Stream<HullPoint> points = Stream.of(Yield.MIN, Yield.OPT, Yield.MAX)
                .map(point -> new HullPoint(unit.m3s(point), state.of(unit.mw(point))));
        return new ConcaveEnvelope(
                Stream.concat(Stream.of(new HullPoint(0, 0)), points).toList());
    }
}
