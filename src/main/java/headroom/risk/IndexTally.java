package headroom.risk;

import headroom.expression.Interval;
import headroom.risk.SampleOutcome.ShortHour;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Adds up the three indices of some of the hours, one sample after another. One thread. */
final class IndexTally {
    /** The figures of one sample. */
    record Shortfall(double days, double hours, double mwh) {
        /** @param hours in order */
        static Shortfall of(SampleSpace space, List<ShortHour> hours, ToDoubleFunction<ShortHour> deficitMw) {
            int days = 0;
            int lastDay = -1;
            double length = 0;
            double mwh = 0;
            for (ShortHour each : hours) {
                days += space.dayOf(each.hour()) == lastDay ? 0 : 1;
                lastDay = space.dayOf(each.hour());
                double duration = space.hours.get(each.hour()).hours();
                length += duration;
                mwh += duration * deficitMw.applyAsDouble(each);
            }
            return new Shortfall(days, length, mwh);
        }

        Shortfall minus(Shortfall other) {
            return new Shortfall(days - other.days, hours - other.hours, mwh - other.mwh);
        }
    }

    private final SampleMean days = new SampleMean();
    private final SampleMean hours = new SampleMean();
    private final SampleMean mwh = new SampleMean();

    void add(Shortfall sample) {
        days.add(sample.days);
        hours.add(sample.hours);
        mwh.add(sample.mwh);
    }

    int shortSamples() {
        return hours.seen();
    }

    /**
     * @param most that one sample could have
     * @param signed whether the figures are differences
     */
    Indices indices(int samples, Shortfall most, boolean signed, boolean varies) {
        DoubleFunction<Interval> range = high -> new Interval(signed ? -high : 0, high);
        return new Indices(
                days.estimate(samples, range.apply(most.days), varies),
                hours.estimate(samples, range.apply(most.hours), varies),
                mwh.estimate(samples, range.apply(most.mwh), varies));
    }
}
