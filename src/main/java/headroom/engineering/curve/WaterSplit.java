package headroom.engineering.curve;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.message.UserException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares a plant's output over its units for the least water. Curves need not be concave, so a dynamic programme over the
 * output so far picks a flow for all units but one, that one takes exactly what is left, and pairs of units then trade
 * flow while it helps.
 */
public final class WaterSplit {
    private static final int BUCKETS = 2000;
    private static final int LEVELS = 24;
    private static final int MOST_CORNERS = 40;
    private static final int MOST_PASSES = 200;
    private static final int HALVINGS = 45;
    private static final double TOLERANCE_MW = 1e-7;

    /** What one unit does; 0 and 0 where it is stopped. */
    public record Share(double m3s, double mw) {}

    /** The flows of some units, as a chain. Its MW are at rated head. */
    private record Partial(
            double mw,
            double m3s,
            int unit,
            double unitM3s,
            @Nullable Partial before) {}

    private final List<? extends Turbine> units;
    private final DoubleUnaryOperator headRatio;
    private final double targetMw;

    private WaterSplit(List<? extends Turbine> units, DoubleUnaryOperator headRatio, double targetMw) {
        this.units = units;
        this.headRatio = headRatio;
        this.targetMw = targetMw;
    }

    /**
     * A share for each unit. Of equal units, the first ones run.
     *
     * @param headRatio net over rated head, against the flow through the whole plant
     * @throws UserException if no set of the units can give that output
     */
    public static List<Share> of(List<? extends Turbine> units, DoubleUnaryOperator headRatio, double mw) {
        double[] flows = mw == 0 ? new double[units.size()] : new WaterSplit(units, headRatio, mw).search();
        double ratio = headRatio.applyAsDouble(Arrays.stream(flows).sum());
        Map<Turbine, PriorityQueue<Double>> alike = new HashMap<>();
        for (int u = 0; u < flows.length; u++) {
            alike.computeIfAbsent(units.get(u), any -> new PriorityQueue<>(Comparator.reverseOrder()))
                    .add(flows[u]);
        }
        List<Share> shares = new ArrayList<>();
        for (Turbine unit : units) {
            double m3s = requireNonNull(alike.get(unit)).remove();
            shares.add(new Share(m3s, ratio * ratedMw(unit, m3s)));
        }
        return shares;
    }

    private double[] search() {
        double[] best = null;
        for (int last = 0; last < units.size(); last++) {
            double[] flows = units.indexOf(units.get(last)) == last ? endingWith(last) : null;
            if (flows != null
                    && (best == null
                            || Arrays.stream(flows).sum() < Arrays.stream(best).sum())) {
                best = flows;
            }
        }
        if (best == null) {
            double mostMw = capacityMw()
                    * headRatio.applyAsDouble(
                            units.stream().mapToDouble(Turbine::maxM3s).sum());
            throw new UserException(targetMw > mostMw ? "curve.tooMuch" : "curve.unreachable", targetMw, mostMw);
        }
        return best;
    }

    private double @Nullable [] endingWith(int last) {
        List<Partial> partials = List.of(new Partial(0, 0, -1, 0, null));
        for (int u = 0; u < units.size(); u++) {
            partials = u == last ? partials : extend(partials, u);
        }
        Partial best = null;
        for (Partial partial : partials) {
            double m3s = remainderM3s(units.get(last), partial.mw, partial.m3s);
            if (partial.m3s + m3s < (best == null ? Double.POSITIVE_INFINITY : best.m3s)) {
                best = new Partial(targetMw, partial.m3s + m3s, last, m3s, partial);
            }
        }
        if (best == null) {
            return null;
        }
        double[] flows = new double[units.size()];
        for (Partial at = best; at.before != null; at = at.before) {
            flows[at.unit] = at.unitM3s;
        }
        polish(flows);
        return flows;
    }

    /** In each narrow band of output it keeps the thriftiest way there, and the two ends, which decide what can be reached. */
    private List<Partial> extend(List<Partial> partials, int u) {
        Turbine unit = units.get(u);
        double[] flows = choicesM3s(unit);
        double[] powers = Arrays.stream(flows).map(m3s -> ratedMw(unit, m3s)).toArray();
        double widthMw = capacityMw() / BUCKETS;
        double m3sPerMw = units.stream().mapToDouble(Turbine::maxM3s).sum() / capacityMw();
        @Nullable Partial[] kept = new Partial[3 * (BUCKETS + 1)];
        double[] scores = new double[kept.length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        for (Partial partial : partials) {
            for (int i = 0; i < flows.length; i++) {
                double mw = partial.mw + powers[i];
                double m3s = partial.m3s + flows[i];
                Partial next = null;
                for (int kind = 0; kind < 3; kind++) {
                    int slot = 3 * Math.min(BUCKETS, (int) (mw / widthMw)) + kind;
                    double score = kind == 0 ? m3s - m3sPerMw * mw : kind == 1 ? mw : -mw;
                    if (score < scores[slot]) {
                        next = next == null ? new Partial(mw, m3s, u, flows[i], partial) : next;
                        kept[slot] = next;
                        scores[slot] = score;
                    }
                }
            }
        }
        return Arrays.stream(kept).filter(Objects::nonNull).toList();
    }

    private static double[] choicesM3s(Turbine unit) {
        List<Double> corners = unit.cornersM3s();
        int every = 1 + corners.size() / MOST_CORNERS;
        IntStream kept = IntStream.range(0, corners.size()).filter(i -> i % every == 0);
        double spanM3s = unit.maxM3s() - unit.minM3s();
        DoubleStream levels = IntStream.range(1, LEVELS).mapToDouble(i -> unit.minM3s() + spanM3s * i / LEVELS);
        return Stream.of(DoubleStream.of(0, unit.maxM3s()), kept.mapToDouble(corners::get), levels)
                .flatMapToDouble(part -> part)
                .distinct()
                .toArray();
    }

    private void polish(double[] flows) {
        double step = units.stream().mapToDouble(Turbine::maxM3s).max().orElse(0) / LEVELS;
        for (int pass = 0; pass < MOST_PASSES && step > 1e-4; pass++) {
            boolean gained = false;
            for (int a = 0; a < flows.length; a++) {
                for (int b = 0; b < flows.length; b++) {
                    gained |= a != b
                            && flows[a] > 0
                            && flows[b] > 0
                            && (trade(flows, a, b, step) || trade(flows, a, b, -step));
                }
            }
            step /= gained ? 1 : 2;
        }
    }

    /** Moves one unit's flow and lets another make up the output, if that saves water. */
    private boolean trade(double[] flows, int moved, int following, double stepM3s) {
        Turbine unit = units.get(moved);
        double m3s = new Interval(unit.minM3s(), unit.maxM3s()).clamp(flows[moved] + stepM3s);
        double othersMw = ratedMw(unit, m3s);
        double othersM3s = m3s;
        for (int u = 0; u < flows.length; u++) {
            if (u != moved && u != following) {
                othersMw += ratedMw(units.get(u), flows[u]);
                othersM3s += flows[u];
            }
        }
        double rest = remainderM3s(units.get(following), othersMw, othersM3s);
        boolean saves = m3s + rest < flows[moved] + flows[following] - 1e-9;
        if (saves) {
            flows[moved] = m3s;
            flows[following] = rest;
        }
        return saves;
    }

    /** The flow at which a running unit brings the plant to its target; infinite if there is none. */
    private double remainderM3s(Turbine unit, double othersMw, double othersM3s) {
        DoubleUnaryOperator surplusMw =
                m3s -> headRatio.applyAsDouble(othersM3s + m3s) * (othersMw + unit.mw(m3s)) - targetMw;
        double low = unit.minM3s();
        double high = unit.maxM3s();
        if (surplusMw.applyAsDouble(low) > TOLERANCE_MW || surplusMw.applyAsDouble(high) < -TOLERANCE_MW) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (surplusMw.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double capacityMw() {
        return units.stream().mapToDouble(unit -> unit.mw(unit.maxM3s())).sum();
    }

    private static double ratedMw(Turbine unit, double m3s) {
        return m3s > 0 ? unit.mw(m3s) : 0;
    }
}
