package headroom.season;

import headroom.message.Message;
import headroom.study.Conditional;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of a placement that need no margin: crews, order, and topologies that were not studied. Any thread. */
final class PlacementRules {
    enum Tie {
        SAME_CREW,
        /** The other must have ended first. */
        WAITS_FOR,
        /** The other waits for this one. */
        AWAITED_BY,
        UNSTUDIED
    }

    /**
     * What ties a movable request to another request or outage.
     *
     * @param movable the other's number, or -1 if it stays in its {@code periods}, which are none if it is rejected
     */
    record RequestConstraint(Tie tie, String other, int movable, List<Period> periods) {}

    private final SeasonInstance instance;
    private final List<List<RequestConstraint>> constraints = new ArrayList<>();
    private final Instant[] latestEnds;

    PlacementRules(SeasonInstance instance, boolean avoidUnstudied) {
        this.instance = instance;
        Map<String, Integer> numbers = new HashMap<>();
        instance.requests.forEach(request -> numbers.put(request.id(), numbers.size()));
        for (OutageRequest request : instance.requests) {
            List<RequestConstraint> own = new ArrayList<>();
            for (OutageRequest other : instance.study.planning().requests()) {
                int number = numbers.getOrDefault(other.id(), -1);
                for (Tie tie : other.id().equals(request.id()) || other.status() == RequestStatus.CANCELLED
                        ? List.<Tie>of()
                        : ties(request, other)) {
                    boolean stays = number < 0 && other.status() != RequestStatus.REJECTED;
                    own.add(new RequestConstraint(tie, other.id(), number, stays ? other.periods() : List.of()));
                }
            }
            constraints.add(own);
        }
        latestEnds = new Instant[constraints.size()];
        for (int request = latestEnds.length - 1; request >= 0; request--) {
            latestEnds[request] = constraints.get(request).stream()
                    .filter(each -> each.tie == Tie.AWAITED_BY && each.movable >= 0)
                    .flatMap(next -> instance.slots.get(next.movable).stream()
                            .filter(slot -> !slot.end().isAfter(latestEnds[next.movable]))
                            .map(Slot::start)
                            .max(Comparator.naturalOrder())
                            .stream())
                    .min(Comparator.naturalOrder())
                    .orElse(Instant.MAX);
        }
        if (avoidUnstudied) {
            keepUnstudiedApart();
        }
    }

    /** By when a request must end to leave time for those that wait for it. */
    Instant latestEnd(int request) {
        return latestEnds[request];
    }

    List<RequestConstraint> of(int request) {
        return constraints.get(request);
    }

    /** The first that the request would break in a slot, beside the others as they are placed. */
    @Nullable
    RequestConstraint broken(int request, Slot slot, int[] placement) {
        for (RequestConstraint constraint : constraints.get(request)) {
            int other = constraint.movable;
            List<Period> periods = other < 0
                    ? constraint.periods
                    : placement[other] == SeasonInstance.LEFT_OUT
                            ? List.of()
                            : instance.slot(other, placement).periods();
            boolean holds = switch (constraint.tie) {
                case SAME_CREW -> !slot.overlaps(periods);
                case UNSTUDIED -> !sharesStep(slot, periods);
                case WAITS_FOR ->
                    !periods.isEmpty() && !periods.get(periods.size() - 1).end().isAfter(slot.start());
                case AWAITED_BY ->
                    periods.isEmpty() || !slot.end().isAfter(periods.get(0).start());
            };
            if (!holds) {
                return constraint;
            }
        }
        return null;
    }

    /** Leaves out each request that waits for one that is left out. */
    int[] withoutOrphans(int[] placement) {
        int[] kept = placement.clone();
        for (int request = 0; request < kept.length; request++) {
            for (RequestConstraint constraint : constraints.get(request)) {
                if (constraint.tie == Tie.WAITS_FOR
                        && constraint.movable >= 0
                        && kept[constraint.movable] == SeasonInstance.LEFT_OUT) {
                    kept[request] = SeasonInstance.LEFT_OUT;
                }
            }
        }
        return kept;
    }

    /** Outages that touch one step count together in its margin, even if they do not overlap. */
    private boolean sharesStep(Slot slot, List<Period> periods) {
        List<Period> steps = instance.study.steps();
        Period touched = new Period(
                steps.get(slot.steps()[0]).start(),
                steps.get(slot.steps()[slot.steps().length - 1]).end());
        return periods.stream()
                .filter(touched::overlaps)
                .anyMatch(period ->
                        Arrays.stream(slot.steps()).mapToObj(steps::get).anyMatch(period::overlaps));
    }

    private static List<Tie> ties(OutageRequest request, OutageRequest other) {
        List<Tie> ties = new ArrayList<>();
        if (request.after().contains(other.id())) {
            ties.add(Tie.WAITS_FOR);
        } else if (other.after().contains(request.id())) {
            ties.add(Tie.AWAITED_BY);
        } else if (!request.crew().isEmpty() && request.crew().equalsIgnoreCase(other.crew())) {
            ties.add(Tie.SAME_CREW);
        }
        return ties;
    }

    private void keepUnstudiedApart() {
        Study study = instance.study;
        Set<String> conditions = Stream.of(study.limits(), study.topology(), study.contingencies())
                .<Conditional>flatMap(List::stream)
                .flatMap(row -> row.condition().when().stream())
                .collect(Collectors.toSet());
        Map<Set<String>, List<Message>> warned = new HashMap<>();
        Function<Set<String>, List<Message>> warnings = out -> warned.computeIfAbsent(out, any -> {
            Period step = study.steps().get(0);
            return UnstudiedTopology.ofReserves(StepState.of(
                    study.withOutages(
                            out.stream().map(id -> Outage.of(id, step)).toList()),
                    step));
        });
        BiPredicate<Set<String>, Set<String>> clash = (one, other) -> !one.isEmpty()
                && !other.isEmpty()
                && !Stream.concat(warnings.apply(one).stream(), warnings.apply(other).stream())
                        .toList()
                        .containsAll(warnings.apply(
                                Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet())));
        List<Set<String>> named = Arrays.stream(instance.piecesOf)
                .map(own -> Arrays.stream(own)
                        .mapToObj(instance.pieces::get)
                        .filter(piece -> Double.isInfinite(piece.deratedMw()))
                        .map(SeasonInstance.Piece::equipment)
                        .filter(conditions::contains)
                        .collect(Collectors.toSet()))
                .toList();
        for (int request = 0; request < named.size(); request++) {
            for (int other = 0; other < named.size(); other++) {
                if (clash.test(named.get(request), named.get(other))) {
                    constraints
                            .get(request)
                            .add(new RequestConstraint(
                                    Tie.UNSTUDIED, instance.requests.get(other).id(), other, List.of()));
                }
            }
            for (Outage outage : study.outages()) {
                if (outage.kind() == Outage.OutageKind.OUT
                        && conditions.contains(outage.equipment())
                        && clash.test(named.get(request), Set.of(outage.equipment()))) {
                    constraints
                            .get(request)
                            .add(new RequestConstraint(Tie.UNSTUDIED, outage.label(), -1, List.of(outage.period())));
                }
            }
        }
    }
}
