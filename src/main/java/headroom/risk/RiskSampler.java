package headroom.risk;

import headroom.milp.Budget;
import headroom.risk.SampleOutcome.SampledPeriod;
import headroom.risk.SampleOutcome.ShortHour;
import headroom.risk.screen.HourlyStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out samples. All that they share follows from the case alone, so an outcome is the same whichever thread or
 * machine works it out, and in whatever order. Any thread.
 */
final class RiskSampler {
    record WeatherYear(HourlyStudy planned, HourlyStudy withEveryAction) {
        WeatherYear(HourlyStudy planned) {
            this(planned, planned.withEveryAction());
        }
    }

    final SampleSpace space;
    final Supplier<Budget> hourBudget;
    final KnownDispatches known;
    private final List<String> names;
    private final List<WeatherYear> without;
    private final List<WeatherYear> with;

    /** @param hourBudget gives the time for one hour's solves, from now */
    RiskSampler(SampleSpace space, Supplier<Budget> hourBudget) {
        this.space = space;
        this.hourBudget = hourBudget;
        known = new KnownDispatches(space, hourBudget);
        names = List.copyOf(space.years.keySet());
        HourlyStudy base = new HourlyStudy(space.grid, space.hours);
        without = space.years.values().stream()
                .map(base::of)
                .map(WeatherYear::new)
                .toList();
        with = space.outage.stream()
                .flatMap(outage -> space.years.values().stream().map(outage::countedIn))
                .map(base::of)
                .map(WeatherYear::new)
                .toList();
    }

    /** @throws CancellationException once the budget is stopped */
    SampleOutcome sample(int index) {
        SampleDraw draw = SampleDraw.of(space, index);
        int[][] failed = draw.failedByHour(space.hours.size());
        boolean margins = index < space.percentileSamples;
        WeatherYear year = without.get(draw.year());
        HourJudge judge = new HourJudge(this, year);
        List<Double> lowestMw = new ArrayList<>();
        for (int day = 0; day < space.days.size(); day++) {
            double mw = judgeDay(judge, year, day, failed, margins);
            if (margins) {
                lowestMw.add(mw);
            }
        }
        SampledPeriod plain = new SampledPeriod(inOrder(judge.shortHours.stream()), lowestMw, judge.unstudied);
        if (with.isEmpty()) {
            return new SampleOutcome(names.get(draw.year()), plain, plain, judge.solves);
        }
        HourJudge second = new HourJudge(this, with.get(draw.year()));
        List<Double> withMw = new ArrayList<>(lowestMw);
        for (int day :
                IntStream.range(0, space.days.size()).filter(space::isTouched).toArray()) {
            double mw = judgeDay(second, with.get(draw.year()), day, failed, margins);
            if (margins) {
                withMw.set(day, mw);
            }
        }
        Stream<ShortHour> untouched =
                judge.shortHours.stream().filter(each -> !space.isTouched(space.dayOf(each.hour())));
        SampledPeriod changed = new SampledPeriod(
                inOrder(Stream.concat(untouched, second.shortHours.stream())),
                withMw,
                judge.unstudied || second.unstudied);
        return new SampleOutcome(names.get(draw.year()), plain, changed, judge.solves + second.solves);
    }

    HourlyStudy firstYear() {
        return without.get(0).planned();
    }

    /** With {@code margins}, returns the day's lowest. The hardest hour then goes first, so that the rest can be proven no lower. */
    private double judgeDay(HourJudge judge, WeatherYear year, int day, int[][] failed, boolean margins) {
        if (day % 8 == 0 && hourBudget.get().isStopped()) {
            throw new CancellationException();
        }
        int from = space.firstHour[day];
        int until = space.firstHour[day + 1];
        int first = margins
                ? year.planned()
                        .hardestHour(from, until, space.grid.reserves().get(0).up())
                : from;
        double lowestMw = judge.judge(first, failed[first], margins ? Double.POSITIVE_INFINITY : 0);
        for (int hour = from; hour < until; hour++) {
            if (hour != first) {
                lowestMw = Math.min(lowestMw, judge.judge(hour, failed[hour], margins ? Math.max(0, lowestMw) : 0));
            }
        }
        return lowestMw;
    }

    private static List<ShortHour> inOrder(Stream<ShortHour> hours) {
        return hours.sorted(Comparator.comparingInt(ShortHour::hour)).toList();
    }
}
