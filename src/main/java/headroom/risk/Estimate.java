package headroom.risk;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/** A figure from samples, with a confidence interval of at least 95 %. An end that the samples cannot fix is infinite. */
public record Estimate(double value, double low, double high) {
    private static final double TAIL = 0.025;

    /** Clopper and Pearson's interval, which still means something when nothing was seen. */
    static Estimate chance(int seen, int samples) {
        return chance(seen, samples, TAIL);
    }

    /** The change of a chance between paired samples, from the pairs that differ. */
    static Estimate change(int gained, int lost, int samples) {
        Estimate up = chance(gained, samples, TAIL / 2);
        Estimate down = chance(lost, samples, TAIL / 2);
        return new Estimate((gained - lost) / (double) samples, up.low - down.high, up.high - down.low);
    }

    /** The interval lies between two of the samples, whatever their distribution. */
    static Estimate percentile(double[] sorted, int percent) {
        if (sorted.length == 0) {
            return new Estimate(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        BinomialDistribution below = new BinomialDistribution(sorted.length, percent / 100.0);
        int low = below.inverseCumulativeProbability(TAIL) - 1;
        int high = below.inverseCumulativeProbability(1 - TAIL);
        return new Estimate(
                sorted[Math.max(0, (sorted.length * percent + 99) / 100 - 1)],
                low < 0 ? Double.NEGATIVE_INFINITY : sorted[low],
                high >= sorted.length ? Double.POSITIVE_INFINITY : sorted[high]);
    }

    private static Estimate chance(int seen, int samples, double tail) {
        int unseen = samples - seen;
        double low = seen == 0 ? 0 : new BetaDistribution(seen, unseen + 1).inverseCumulativeProbability(tail);
        double high = unseen == 0 ? 1 : new BetaDistribution(seen + 1, unseen).inverseCumulativeProbability(1 - tail);
        return new Estimate(seen / (double) samples, low, high);
    }
}
