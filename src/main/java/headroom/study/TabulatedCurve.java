package headroom.study;

import headroom.expression.Interval;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A function that is straight between its points, and flat past its ends. */
public final class TabulatedCurve {
    private final double[] xs;
    private final double[] ys;

    /** @param xs at least one, and never falling; where two are equal, the first counts there */
    public TabulatedCurve(double[] xs, double[] ys) {
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    public static TabulatedCurve constant(double y) {
        return new TabulatedCurve(new double[] {0}, new double[] {y});
    }

    public double at(double x) {
        int next = firstFrom(x);
        if (next == 0 || next == xs.length) {
            return ys[Math.max(0, next - 1)];
        }
        return ys[next - 1] + (ys[next] - ys[next - 1]) * (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    }

    /** Of the piece that x lies on. At a point that is the piece before it, but for the first point. */
    public double slope(double x) {
        int next = x == xs[0] ? 1 : firstFrom(x);
        return next == 0 || next == xs.length ? 0 : (ys[next] - ys[next - 1]) / (xs[next] - xs[next - 1]);
    }

    /** The least and the most that it gives over a range. */
    public Interval over(Interval range) {
        Interval values = Interval.of(at(range.low())).hull(Interval.of(at(range.high())));
        for (int i = firstFrom(range.low()); i < xs.length && xs[i] < range.high(); i++) {
            values = values.hull(Interval.of(ys[i]));
        }
        return values;
    }

    /** Of a function that only rises. */
    public TabulatedCurve inverse() {
        return new TabulatedCurve(ys, xs);
    }

    /** Where its points are, in order. */
    public DoubleStream breakpoints() {
        return Arrays.stream(xs);
    }

    public double lastBreakpoint() {
        return xs[xs.length - 1];
    }

    private int firstFrom(double x) {
        int index = 0;
        while (index < xs.length && xs[index] < x) {
            index++;
        }
        return index;
    }
}
