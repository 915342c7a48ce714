package headroom.risk;

import headroom.message.Message;
import headroom.risk.IndexTally.Shortfall;
import headroom.risk.SampleOutcome.ShortHour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Adds up the samples of a case, which must come in the order of their indexes. It keeps none of them. One thread. */
final class RiskTally {
    /** With fewer short samples than this, Student's interval cannot be relied on. */
    private static final int FEW_SAMPLES = 30;

    private static final int MOST_BAD_SAMPLES = 20;

    private final RiskCase riskCase;
    private final SampleSpace space;
    private final RiskGoal goal;
    private final DayTally days;
    private final AdequacyTally with;
    private final AdequacyTally without;
    private final IndexTally change = new IndexTally();
    private final DriverTally drivers;
    private final FirmCapacity firm;
    private final List<BadSample> worst = new ArrayList<>();
    private int samples;
    private long solves;
    private long unknownHours;
    private long noDispatchHours;
    private long unsizedHours;
    private boolean unstudied;

    RiskTally(RiskCase riskCase, RiskGoal goal) {
        this.riskCase = riskCase;
        this.goal = goal;
        space = riskCase.space();
        days = new DayTally(space);
        with = new AdequacyTally(space);
        without = space.outage.isPresent() ? new AdequacyTally(space) : with;
        drivers = new DriverTally(space);
        firm = new FirmCapacity(space);
    }

    int samples() {
        return samples;
    }

    void add(SampleOutcome sample) {
        samples++;
        List<ShortHour> hours = sample.with().shortHours();
        days.add(sample);
        with.add(hours);
        drivers.add(sample.weatherYear(), hours);
        firm.add(hours);
        if (space.outage.isPresent()) {
            without.add(sample.without().shortHours());
            change.add(shortfall(hours).minus(shortfall(sample.without().shortHours())));
        }
        solves += sample.solves();
        unstudied |= sample.with().unstudied();
        unknownHours +=
                count(sample, each -> each.before().unknown() || each.after().unknown());
        noDispatchHours += count(sample, each -> each.before().noDispatch());
        unsizedHours += count(sample, each -> each.before().unsized());
        if (!hours.isEmpty()) {
            rank(sample.weatherYear(), hours);
        }
    }

    /** Whether the indices before actions are as precise as the goal asks. */
    boolean isPrecise() {
        Predicate<Estimate> narrow = each -> each.high() - each.value() <= goal.precision() * each.value();
        return goal.precision() > 0
                && (!space.varies() || with.shortSamples() >= FEW_SAMPLES)
                && with.whole(samples).before().all().stream().allMatch(narrow);
    }

    RiskResult result(double seconds) {
        return new RiskResult(
                riskCase,
                goal,
                new RiskResult.SampleCounts(
                        samples, days.percentileSamples(), solves, unknownHours, noDispatchHours, seconds),
                days.days(samples),
                without.whole(samples),
                with.whole(samples),
                change.indices(samples, with.most(), true, space.varies()),
                with.parts(samples),
                drivers.drivers(samples),
                firm.mw(samples, goal.targetLoleDays()),
                List.copyOf(worst),
                caveats());
    }

    private List<Message> caveats() {
        List<Message> caveats = new ArrayList<>(space.warnings());
        BiConsumer<Boolean, Message> warn =
                (applies, message) -> caveats.addAll(applies ? List.of(message) : List.of());
        warn.accept(space.reliability.isEmpty(), Message.of("risk.noFailures"));
        warn.accept(space.years.size() == 1, Message.of("risk.oneYear"));
        warn.accept(unknownHours > 0, Message.of("risk.unverified", unknownHours));
        warn.accept(noDispatchHours > 0, Message.of("risk.noDispatch", noDispatchHours));
        warn.accept(unsizedHours > 0, Message.of("risk.unsized", unsizedHours));
        warn.accept(unstudied, Message.of("risk.unstudied"));
        int seen = with.shortSamples();
        warn.accept(space.varies() && seen > 0 && seen < FEW_SAMPLES, Message.of("risk.fewShort", seen));
        warn.accept(
                goal.precision() > 0 && !isPrecise(), Message.of("risk.imprecise", 100 * goal.precision(), samples));
        return caveats;
    }

    private void rank(String weatherYear, List<ShortHour> hours) {
        Shortfall total = shortfall(hours);
        ShortHour deepest = Collections.min(
                hours, Comparator.comparingDouble(each -> -each.before().largestMw()));
        worst.add(new BadSample(
                samples,
                weatherYear,
                total.hours(),
                total.mwh(),
                space.hours.get(deepest.hour()),
                deepest.before().largestMw(),
                deepest.failed()));
        worst.sort(Comparator.comparingDouble(BadSample::unservedMwh)
                .thenComparingDouble(BadSample::shortHours)
                .reversed());
        worst.subList(Math.min(worst.size(), MOST_BAD_SAMPLES), worst.size()).clear();
    }

    private Shortfall shortfall(List<ShortHour> hours) {
        return Shortfall.of(space, hours, each -> each.before().largestMw());
    }

    /** The hours in which it holds with the outage in question, or without it. */
    private static long count(SampleOutcome sample, Predicate<ShortHour> test) {
        return Stream.concat(sample.without().shortHours().stream(), sample.with().shortHours().stream())
                .filter(test)
                .mapToInt(ShortHour::hour)
                .distinct()
                .count();
    }
}
