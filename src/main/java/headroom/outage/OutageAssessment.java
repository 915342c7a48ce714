package headroom.outage;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one outage or request does to a study that has all its other approved outages.
 *
 * @param without and {@code with} have the same steps: those that the outage touches
 * @param neighbours the other outages, approved or requested, that touch one of those steps or are out of order with it,
 *     each once; clashes first
 * @param unjudgedHours of the outage, for which there is no data
 */
public record OutageAssessment(
        OutageWork work,
        List<StepReserves> without,
        List<StepReserves> with,
        List<Neighbour> neighbours,
        double unjudgedHours,
        NetworkAssessment network) {
    /** Less is the solver's noise. */
    public static final double LEAST_COST_MW = 0.05;

    /** Why two outages should not be taken together. */
    public enum Clash {
        /** Some restored reserve is short, and would be less so without the other. */
        DEFICIT,
        /** The two make a topology that has no limit of its own. */
        UNSTUDIED,
        SAME_EQUIPMENT,
        SAME_LINK,
        SAME_CREW,
        /** One starts before the end of the other, which it must follow. */
        ORDER
    }

    /**
     * @param time the step, of those that both touch, with the lowest margin
     * @param together that margin, of a restored reserve, with both
     * @param costMw how much higher the lowest margin is then without the other; NaN where it cannot be told
     */
    public record Neighbour(OutageWork work, Instant time, Margin together, double costMw, Set<Clash> clashes) {
        /** The first part of its work. */
        public Outage outage() {
            return work.parts().get(0);
        }
    }

    /** @param actions those that restoration takes with the outage, and not without it */
    public record Forced(Period step, List<String> actions, RestorationStatus status) {}

    /** The first part of its work. */
    public Outage outage() {
        return work.parts().get(0);
    }

    /** Whether its margins with the outage were solved from the same inputs as this study, which counts the outage. */
    public boolean holdsFor(Study counted) {
        return with.stream()
                .allMatch(step -> step.inputHash().equals(InputHashes.ofReserves(StepState.of(counted, period(step)))));
    }

    public List<Period> steps() {
        return with.stream().map(OutageAssessment::period).toList();
    }

    /** The steps at which the outage calls for an action, or leaves no set of actions that is enough. */
    public List<Forced> forced() {
        List<Forced> forced = new ArrayList<>();
        for (int step = 0; step < with.size(); step++) {
            Restoration before = requireNonNull(without.get(step).restoration());
            Restoration after = requireNonNull(with.get(step).restoration());
            List<String> added = after.actions().stream()
                    .filter(action -> !before.actions().contains(action))
                    .toList();
            if (!added.isEmpty()
                    || after.status() == RestorationStatus.IMPOSSIBLE
                    || after.status() == RestorationStatus.UNKNOWN) {
                forced.add(new Forced(period(with.get(step)), added, after.status()));
            }
        }
        return forced;
    }

    /**
     * A reserve's lowest margin with the outage, of those that are short or unknown.
     *
     * @param always whether a step counts even though the outage makes it no worse
     */
    public Optional<StepMargin> deficit(String reserve, boolean always) {
        return with.stream()
                .flatMap(step -> StepMargin.lowest(List.of(step), reserve::equals).stream())
                .filter(found -> found.margin().status() != MarginStatus.OK)
                .filter(found -> always
                        || found.margin().status() == MarginStatus.UNKNOWN
                        || found.margin().marginOrLeastMw() < without(found).marginOrLeastMw() - LEAST_COST_MW)
                .reduce((low, next) -> next.margin().isBelow(low.margin()) ? next : low);
    }

    /** The same reserve's margin at the same step, without the outage. */
    public Margin without(StepMargin found) {
        Stream<StepReserves> same = without.stream().filter(step -> step.start().equals(found.time()));
        return same.findFirst()
                .flatMap(step -> step.lowest(found.margin().reserve()::equals))
                .orElseThrow();
    }

    public List<Neighbour> clashes() {
        return neighbours.stream().filter(each -> !each.clashes().isEmpty()).toList();
    }

    /** Present where a margin that the outage was compared with is unknown. */
    public Optional<Message> unverified() {
        boolean known = without.stream().allMatch(StepReserves::isVerified)
                && neighbours.stream().noneMatch(each -> each.together().status() == MarginStatus.UNKNOWN);
        return known ? Optional.empty() : Optional.of(Message.of("planning.unverifiedComparison"));
    }

    /** Reasons to doubt the margins with the outage, or the comparisons. */
    public List<Message> warnings() {
        return Stream.of(
                        with.stream().flatMap(step -> step.warnings().stream()),
                        unverified().stream(),
                        network.warnings().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    static Period period(StepReserves step) {
        return new Period(step.start(), step.end());
    }
}
