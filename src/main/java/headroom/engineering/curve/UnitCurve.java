package headroom.engineering.curve;

import static headroom.study.Unit.MW_PER_M3S_M;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Place;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A unit's true power, P = ρgQHη(Q), at one head.
 *
 * @param cornersM3s the ends of its steady range, and the measured flows between them
 */
public record UnitCurve(EfficiencyCurve efficiency, double headM, List<Double> cornersM3s) implements Turbine {

    /** @param mw the straight lines less the true curve: above 0 where they promise too much */
    public record Deviation(double m3s, double mw, double trueMw) {
        public double share() {
            return trueMw > 0 ? Math.abs(mw) / trueMw : 0;
        }
    }

    /**
     * @param minM3s by default the least measured flow
     * @param maxM3s the greatest steady flow; by default that of the greatest power
     * @throws UserException if the range is not within the curve, or power falls somewhere in it
     */
    public static UnitCurve of(EfficiencyCurve curve, double headM, OptionalDouble minM3s, OptionalDouble maxM3s) {
        if (!(headM > 0 && Double.isFinite(headM))) {
            throw new UserException("curve.badHead");
        }
        Interval measured = curve.rangeM3s();
        double low = minM3s.orElse(measured.low());
        double high = maxM3s.orElse(peakM3s(curve));
        if (!(measured.low() <= low && low < high && high <= measured.high())) {
            throw new UserException("curve.badRange", low, high, measured.low(), measured.high());
        }
        List<Double> measuredM3s = curve.points().stream()
                .map(EfficiencyCurve.EfficiencyPoint::m3s)
                .toList();
        UnitCurve unit = new UnitCurve(curve, headM, between(low, high, measuredM3s));
        List<Double> flows = between(low, high, curve.turningM3s(0));
        for (int i = 1; i < flows.size(); i++) {
            double m3s = flows.get(i);
            if (unit.mw(m3s) <= unit.mw(flows.get(i - 1))) {
                var above = curve.points().stream().filter(point -> point.m3s() >= m3s);
                Place place = above.findFirst().orElseThrow().place();
                throw new UserException(
                        "study.problem", place.text(), Message.of("curve.powerFalls", flows.get(i - 1), m3s));
            }
        }
        return unit;
    }

    @Override
    public double mw(double m3s) {
        return MW_PER_M3S_M * m3s * headM * efficiency.at(m3s);
    }

    /** The flow of the greatest power that the curve allows, steady or not. */
    public double stabM3s() {
        return peakM3s(efficiency);
    }

    /** The optimum is the best efficiency in the steady range; of several, that at the greatest flow. */
    public Vertices vertices() {
        double opt = cornersM3s.stream()
                .reduce((a, b) -> efficiency.at(b) >= efficiency.at(a) - 1e-12 ? b : a)
                .orElseThrow();
        return new Vertices(point(minM3s()), point(opt), point(maxM3s()), mw(stabM3s()));
    }

    /** Exact: between corners the difference is a parabola, so it is largest at a corner or at a parabola's top. */
    public Deviation largestError() {
        Vertices lines = vertices();
        return Stream.of(lines.min(), lines.max())
                .filter(end -> end.m3s() != lines.opt().m3s())
                .flatMap(end -> {
                    double slope = (end.mw() - lines.opt().mw())
                            / (end.m3s() - lines.opt().m3s());
                    return between(minM3s(), maxM3s(), efficiency.turningM3s(slope / (MW_PER_M3S_M * headM))).stream();
                })
                .map(m3s -> new Deviation(m3s, lines.mw(m3s) - mw(m3s), mw(m3s)))
                .max(Comparator.comparingDouble(each -> Math.abs(each.mw)))
                .orElseThrow();
    }

    private Vertices.FlowAndPower point(double m3s) {
        return new Vertices.FlowAndPower(m3s, mw(m3s));
    }

    private static double peakM3s(EfficiencyCurve curve) {
        return Collections.max(curve.turningM3s(0), Comparator.comparingDouble(m3s -> m3s * curve.at(m3s)));
    }

    private static List<Double> between(double low, double high, List<Double> flows) {
        return Stream.of(Stream.of(low), flows.stream().filter(m3s -> m3s > low && m3s < high), Stream.of(high))
                .flatMap(part -> part)
                .toList();
    }
}
