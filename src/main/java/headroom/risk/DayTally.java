package headroom.risk;

import headroom.risk.RiskResult.Day;
import headroom.risk.RiskResult.Odds;
import headroom.risk.SampleOutcome.SampledPeriod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the samples in which each day is short, and keeps the margins of those that give percentiles. One thread. */
final class DayTally {
    private final SampleSpace space;
    private final int[] without;
    private final int[] gained;
    private final int[] lost;
    private final List<List<Double>> withoutMw = new ArrayList<>();
    private final List<List<Double>> withMw = new ArrayList<>();

    DayTally(SampleSpace space) {
        this.space = space;
        without = new int[space.days.size()];
        gained = new int[without.length];
        lost = new int[without.length];
    }

    void add(SampleOutcome sample) {
        BitSet before = shortDays(sample.without());
        BitSet now = shortDays(sample.with());
        before.stream().forEach(day -> without[day]++);
        before.stream().filter(day -> !now.get(day)).forEach(day -> lost[day]++);
        now.stream().filter(day -> !before.get(day)).forEach(day -> gained[day]++);
        if (!sample.with().lowestMw().isEmpty()) {
            withoutMw.add(sample.without().lowestMw());
            withMw.add(sample.with().lowestMw());
        }
    }

    int percentileSamples() {
        return withMw.size();
    }

    List<Day> days(int samples) {
        return IntStream.range(0, without.length)
                .mapToObj(day -> day(day, samples))
                .toList();
    }

    private Day day(int day, int samples) {
        Odds plain = odds(without[day], samples, withoutMw, day);
        if (!space.isTouched(day)) {
            return new Day(space.days.get(day), plain, plain, new Estimate(0, 0, 0));
        }
        Odds with = odds(without[day] + gained[day] - lost[day], samples, withMw, day);
        return new Day(space.days.get(day), plain, with, Estimate.change(gained[day], lost[day], samples));
    }

    private static Odds odds(int seen, int samples, List<List<Double>> marginsMw, int day) {
        double[] sorted = marginsMw.stream()
                .mapToDouble(sample -> sample.get(day))
                .sorted()
                .toArray();
        return new Odds(
                Estimate.chance(seen, samples),
                RiskResult.PERCENTILES.stream()
                        .map(percent -> Estimate.percentile(sorted, percent))
                        .toList());
    }

    private BitSet shortDays(SampledPeriod period) {
        BitSet days = new BitSet();
        period.shortHours().forEach(each -> days.set(space.dayOf(each.hour())));
        return days;
    }
}
