package headroom.risk;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.study.Outage;
import headroom.study.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the samples of a case add up to.
 *
 * @param unverified sampled days with no answer that the validator accepts; they count as deficits
 * @param unstudied whether some sampled topology has no limit of its own
 */
public record RiskResult(
        RiskCase riskCase, int samples, List<Day> days, int unverified, boolean unstudied, double seconds) {
    public static final List<Integer> PERCENTILES = List.of(5, 50, 95);

    private static final double DAYS_IN_A_YEAR = 365.25;

    /** @param marginMw the lowest margin of a restored reserve, at each of the {@link #PERCENTILES} */
    public record Odds(Estimate deficitChance, List<Estimate> marginMw) {}

    /** @param change what the outage in question adds to the chance of a deficit */
    public record Day(Period period, Odds without, Odds with, Estimate change) {}

    /** @param outcomes at least one */
    public static RiskResult of(RiskCase riskCase, List<RiskSample.SampledMargins> outcomes, double seconds) {
        List<Day> days = new ArrayList<>();
        int unverified = 0;
        for (Period period : riskCase.days()) {
            int day = days.size();
            double[] without = outcomes.stream()
                    .mapToDouble(each -> each.withoutMw().get(day))
                    .toArray();
            double[] with = outcomes.stream()
                    .mapToDouble(each -> each.withMw().get(day))
                    .toArray();
            unverified += count(with, i -> Double.isNaN(with[i]) || Double.isNaN(without[i]));
            int gained = count(with, i -> isShort(with[i]) && !isShort(without[i]));
            int lost = count(with, i -> !isShort(with[i]) && isShort(without[i]));
            boolean touched = riskCase.outage().stream().map(Outage::period).anyMatch(period::overlaps);
            Estimate change = touched ? Estimate.change(gained, lost, with.length) : new Estimate(0, 0, 0);
            days.add(new Day(period, odds(without), odds(with), change));
        }
        boolean unstudied = outcomes.stream().anyMatch(RiskSample.SampledMargins::unstudied);
        return new RiskResult(riskCase, outcomes.size(), days, unverified, unstudied, seconds);
    }

    /** With the outage in question. Of days with the same chance, the one with the lowest margins. */
    public Day riskiest() {
        Comparator<Day> likeliest = Comparator.comparingDouble(day -> -day.with.deficitChance.value());
        return Collections.min(
                days,
                likeliest.thenComparingDouble(day -> day.with.marginMw.get(0).value()));
    }

    /** What to bear in mind when reading it. */
    public List<Message> caveats() {
        List<Message> caveats = new ArrayList<>(riskCase.prepared().warnings());
        if (riskCase.failingUnits() == 0) {
            caveats.add(Message.of("risk.noFailures"));
        }
        if (riskCase.weatherYears() == 1) {
            caveats.add(Message.of("risk.oneYear"));
        }
        if (unverified > 0) {
            caveats.add(Message.of("risk.unverified", unverified));
        }
        if (days.stream()
                .anyMatch(day -> Double.isInfinite(day.with.marginMw.get(0).value()))) {
            caveats.add(Message.of("risk.noDispatch"));
        }
        if (unstudied) {
            caveats.add(Message.of("risk.unstudied"));
        }
        return caveats;
    }

    /** Samples a second, and the time that 1,000 sampled years would take at that pace. */
    public Message speed() {
        double daysPerSecond = (double) samples * days.size() / seconds;
        double hours = 1000 * DAYS_IN_A_YEAR / daysPerSecond / 3600;
        return Message.of("risk.speed", samples, days.size(), seconds, samples / seconds, daysPerSecond, hours);
    }

    private static Odds odds(double[] marginsMw) {
        DoubleStream known = Arrays.stream(marginsMw).map(mw -> Double.isNaN(mw) ? Double.NEGATIVE_INFINITY : mw);
        double[] sorted = known.sorted().toArray();
        Stream<Estimate> percentiles = PERCENTILES.stream().map(percent -> Estimate.percentile(sorted, percent));
        return new Odds(Estimate.chance(count(sorted, i -> isShort(sorted[i])), sorted.length), percentiles.toList());
    }

    private static boolean isShort(double marginMw) {
        return Double.isNaN(marginMw) || marginMw < Margin.DEFICIT_MW;
    }

    private static int count(double[] samples, IntPredicate test) {
        return (int) IntStream.range(0, samples.length).filter(test).count();
    }
}
