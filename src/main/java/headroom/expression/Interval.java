package headroom.expression;

/** The values from {@code low} to {@code high}. Either end may be infinite. */
public record Interval(double low, double high) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public boolean isPoint() {
        return low == high;
    }

    public double width() {
        return high - low;
    }

    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    /** How far a value lies outside; 0 inside. */
    public double excess(double value) {
        return Math.max(0, Math.max(low - value, value - high));
    }

    /** The distance to another interval; 0 where they meet. */
    public double gap(Interval other) {
        return Math.max(0, Math.max(low - other.high, other.low - high));
    }

    public Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }

    public Interval times(double factor) {
        double a = product(low, factor);
        double b = product(high, factor);
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    public Interval times(Interval other) {
        return times(other.low).hull(times(other.high));
    }

    public Interval over(Interval divisor) {
        return divisor.low <= 0 && divisor.high >= 0 ? ALL : times(new Interval(1 / divisor.high, 1 / divisor.low));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The part of this that lies within the other, or the other's nearest end where they do not meet. */
    public Interval within(Interval other) {
        return new Interval(other.clamp(low), other.clamp(high));
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
