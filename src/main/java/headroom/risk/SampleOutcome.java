package headroom.risk;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What one sample found.
 *
 * @param with the outage in question, on the same draw; the same as {@code without} if there is none
 * @param solves how many margins went to the solver
 */
public record SampleOutcome(String weatherYear, SampledPeriod without, SampledPeriod with, int solves)
        implements Serializable {
    /**
     * @param shortHours in order
     * @param lowestMw each day's lowest margin, which is minus infinity where there is none; empty unless the sample gives percentiles
     * @param unstudied whether some hour's topology has no limit of its own
     */
    record SampledPeriod(List<ShortHour> shortHours, List<Double> lowestMw, boolean unstudied)
            implements Serializable {}

    /**
     * @param before with no further action
     * @param after with the actions that leave the least deficit
     * @param failed the ids of what is broken down
     * @param binding the limits and links that hold back the lowest margin
     */
    record ShortHour(int hour, HourDeficits before, HourDeficits after, List<String> failed, List<String> binding)
            implements Serializable {}

    /**
     * @param mw of each reserve that is not known to be met; 0 where the size is not known
     * @param unknown whether the solver gave no answer that the validator accepts
     * @param noDispatch whether some reserve has no dispatch
     * @param unsized whether that lack has no size in MW
     */
    record HourDeficits(Map<String, Double> mw, boolean unknown, boolean noDispatch, boolean unsized)
            implements Serializable {
        static final HourDeficits NONE = new HourDeficits(Map.of(), false, false, false);

        boolean isShort() {
            return !mw.isEmpty();
        }

        double largestMw() {
            return mw.values().stream().reduce(0.0, Math::max);
        }
    }
}
