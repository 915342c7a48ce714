package headroom.risk;

import headroom.expression.Interval;
import org.apache.commons.math3.distribution.TDistribution;

/** The mean of a figure over samples, of which only those where it is not 0 need be added. One thread. */
final class SampleMean {
    private static final double UPPER_TAIL = 0.975;

    private int seen;
    private double sum;
    private double sumOfSquares;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    void add(double value) {
        if (value != 0) {
            seen++;
            sum += value;
            sumOfSquares += value * value;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    /** The samples in which it was not 0. */
    int seen() {
        return seen;
    }

    /**
     * Student's interval. Samples that are all alike have no spread to go by, so the interval then allows for as large a
     * share of other samples as could have gone unseen, each at an end of the range.
     *
     * @param range that one sample's figure lies in
     * @param varies whether samples can differ at all
     */
    Estimate estimate(int samples, Interval range, boolean varies) {
        if (seen == 0 || (seen == samples && least == most)) {
            double value = seen == 0 ? 0 : most;
            double unseen = varies ? Estimate.chance(0, samples).high() : 0;
            return new Estimate(
                    value,
                    value + unseen * Math.min(0, range.low() - value),
                    value + unseen * Math.max(0, range.high() - value));
        }
        double mean = sum / samples;
        double reach = student(samples) * standardError(sum, sumOfSquares, samples);
        double ceiling = most <= range.high() ? range.high() : Double.POSITIVE_INFINITY;
        return new Estimate(mean, Math.min(mean, Math.max(range.low(), mean - reach)), Math.min(ceiling, mean + reach));
    }

    static double standardError(double sum, double sumOfSquares, int samples) {
        return Math.sqrt(Math.max(0, sumOfSquares - sum * sum / samples) / Math.max(1, samples - 1) / samples);
    }

    static double student(int samples) {
        return new TDistribution(null, Math.max(1, samples - 1)).inverseCumulativeProbability(UPPER_TAIL);
    }
}
