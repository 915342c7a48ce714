package headroom.risk;

import headroom.milp.Budget;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * One draw of a weather year and of every unit's failures over the days of a case. Its outcome follows from the case and
 * its index alone, whichever thread or machine works it out.
 */
public record RiskSample(RiskCase riskCase, int index) implements Callable<RiskSample.SampledMargins>, Serializable {
    /**
     * Each day's lowest margin of a restored reserve: minus infinity where there is no dispatch, and NaN where the solver
     * gave no answer that the validator accepts.
     *
     * @param withMw with the outage in question, on the same draw
     * @param unstudied whether some day's topology has no limit of its own
     */
    public record SampledMargins(List<Double> withoutMw, List<Double> withMw, boolean unstudied)
            implements Serializable {}

    @Override
    public SampledMargins call() {
        return run(Budget.unlimited(), () -> {});
    }

    /** @throws CancellationException once the budget is stopped */
    public SampledMargins run(Budget budget, Runnable onDay) {
        RiskCase.PreparedCase prepared = riskCase.prepared();
        Study year = prepared.years().get(random("").nextInt(prepared.years().size()));
        List<List<Outage>> broken = failures(prepared);
        List<Double> withoutMw = new ArrayList<>();
        List<Double> withMw = new ArrayList<>();
        boolean unstudied = false;
        for (int day = 0; day < broken.size(); day++) {
            Period period = prepared.days().get(day);
            List<Outage> failures = broken.get(day);
            SampledDay without = SampledDay.of(year, period, failures);
            Optional<SampledDay> with = prepared.outage()
                    .filter(outage -> outage.period().overlaps(period))
                    .map(outage -> SampledDay.of(year.with(outage), period, failures));
            double marginMw = without.lowestMarginMw(budget.atMost(riskCase.daySeconds()));
            withoutMw.add(marginMw);
            withMw.add(with.map(sampled -> sampled.lowestMarginMw(budget.atMost(riskCase.daySeconds())))
                    .orElse(marginMw));
            unstudied |= with.orElse(without).isUnstudied();
            onDay.run();
        }
        return new SampledMargins(List.copyOf(withoutMw), List.copyOf(withMw), unstudied);
    }

    /**
     * Each unit is a two-state Markov process, looked at once a day. Counting every failure that touches a day would put
     * a unit out on more than its share of the peaks.
     */
    List<List<Outage>> failures(RiskCase.PreparedCase prepared) {
        List<Period> days = prepared.days();
        List<List<Outage>> byDay =
                Stream.<List<Outage>>generate(ArrayList::new).limit(days.size()).toList();
        prepared.reliability().forEach((unit, reliability) -> {
            SplittableRandom random = random(unit);
            double rate = reliability.forcedOutageRate();
            double chance = rate;
            for (int day = 0; day < days.size(); day++) {
                boolean out = random.nextDouble() < chance;
                if (out) {
                    byDay.get(day).add(Outage.of(unit, days.get(day)));
                }
                double memory = StrictMath.exp(-days.get(day).hours() / (reliability.repairHours() * (1 - rate)));
                chance = rate + memory * ((out ? 1 : 0) - rate);
            }
        });
        return byDay;
    }

    /** A stream for each unit, so that adding or changing one leaves the others' draws as they were. */
    private SplittableRandom random(String name) {
        String key = riskCase.question().seed() + " " + index + " " + name;
        UUID hash = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
        return new SplittableRandom(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
    }
}
