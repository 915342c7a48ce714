package headroom.watch;

import headroom.result.Alarm;
import headroom.result.Margin;
import headroom.result.TimedFinding;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which deficits or violations of a fresh result are new. Reserves and contingencies have one each. One thread at a time. */
final class Deficits {
    /**
     * Steps end to end in which one reserve is short, or one part of the network is insecure.
     *
     * @param reserve or the subject of a finding
     * @param marginMw the lowest: minus infinity with no dispatch, and for a finding
     */
    record DeficitPeriod(Alarm.Cause cause, String reserve, Period period, double marginMw) {
        String subject() {
            return cause + " " + reserve;
        }
    }

    private final Map<String, OpenDeficits> byHorizon = new HashMap<>();

    /** Those that have passed into the span of a finer horizon, which has not yet been solved that far. */
    private final List<DeficitPeriod> passedOn = new ArrayList<>();

    private record OpenDeficits(boolean instant, List<Period> periods, List<DeficitPeriod> steps) {
        Period span() {
            return Period.span(periods);
        }

        boolean isFinerThan(OpenDeficits other) {
            return !instant
                    && !equals(other)
                    && periods.get(0).seconds() <= other.periods.get(0).seconds();
        }
    }

    /**
     * A deficit is new unless some horizon's last result had it too. Real time minds only its own last result: a deficit
     * that was foreseen is news again when it comes true.
     *
     * @param finer the spans of the horizons with shorter steps, which have the last word there
     */
    List<DeficitPeriod> update(HorizonResult result, List<Period> finer) {
        boolean instant = result.horizon().kind() == WatchHorizon.Cadence.INSTANT;
        List<DeficitPeriod> steps = found(result)
                .filter(step -> instant || !isCovered(step.period(), result.asOf(), finer))
                .toList();
        Map<String, List<Period>> standing = Stream.concat(
                        byHorizon.values().stream()
                                .filter(each -> each.instant() == instant)
                                .flatMap(each -> each.steps().stream()),
                        passedOn.stream().filter(any -> !instant))
                .collect(Collectors.groupingBy(
                        DeficitPeriod::subject, Collectors.mapping(DeficitPeriod::period, Collectors.toList())));
        OpenDeficits open = new OpenDeficits(instant, result.periods(), steps);
        OpenDeficits before = byHorizon.put(result.horizon().id(), open);
        if (!instant) {
            passOn(before == null ? List.of() : before.steps(), open, result.asOf(), finer);
        }
        Map<String, Deque<DeficitPeriod>> fresh = new LinkedHashMap<>();
        for (DeficitPeriod step : steps) {
            if (standing.getOrDefault(step.subject(), List.of()).stream()
                    .noneMatch(old -> instant || old.overlaps(step.period()))) {
                join(fresh.computeIfAbsent(step.subject(), any -> new ArrayDeque<>()), step);
            }
        }
        return fresh.values().stream().flatMap(Deque::stream).toList();
    }

    void keepOnly(Set<String> horizons) {
        byHorizon.keySet().retainAll(horizons);
    }

    private static Stream<DeficitPeriod> found(HorizonResult result) {
        Stream<DeficitPeriod> deficits = result.steps().stream()
                .flatMap(step -> step.margins().stream()
                        .filter(Margin::isShort)
                        .map(margin -> new DeficitPeriod(
                                Alarm.Cause.DEFICIT,
                                margin.reserve(),
                                new Period(step.start(), step.end()),
                                margin.marginOrLeastMw())));
        Stream<DeficitPeriod> violations = result.security().stream()
                .flatMap(step -> TimedFinding.worstOfEachSubject(List.of(step)).stream())
                .map(found -> new DeficitPeriod(
                        Alarm.Cause.valueOf(found.finding().kind().name()),
                        found.finding().subject(),
                        new Period(found.start(), found.end()),
                        Double.NEGATIVE_INFINITY));
        return Stream.concat(deficits, violations);
    }

    /** Horizons end in any order, so the coarser may let a deficit go before the finer has taken it up. */
    private void passOn(List<DeficitPeriod> before, OpenDeficits open, Instant now, List<Period> finer) {
        Predicate<DeficitPeriod> covered = step -> isCovered(step.period(), now, finer);
        passedOn.removeIf(step ->
                !step.period().end().isAfter(now) || (open.span().overlaps(step.period()) && !covered.test(step)));
        List<Period> solved = byHorizon.values().stream()
                .filter(other -> other.isFinerThan(open))
                .map(OpenDeficits::span)
                .toList();
        before.stream()
                .filter(covered)
                .filter(step -> !isCovered(step.period(), now, solved))
                .forEach(passedOn::add);
    }

    private static void join(Deque<DeficitPeriod> stretches, DeficitPeriod step) {
        DeficitPeriod last = stretches.peekLast();
        if (last != null && last.period().end().equals(step.period().start())) {
            stretches.removeLast();
            Period both = Period.span(List.of(last.period(), step.period()));
            stretches.add(
                    new DeficitPeriod(step.cause(), step.reserve(), both, Math.min(last.marginMw(), step.marginMw())));
        } else {
            stretches.add(step);
        }
    }

    private static boolean isCovered(Period step, Instant now, List<Period> spans) {
        Instant reached = step.start().isAfter(now) ? step.start() : now;
        for (Period span :
                spans.stream().sorted(Comparator.comparing(Period::start)).toList()) {
            if (span.contains(reached)) {
                reached = span.end();
            }
        }
        return !reached.isBefore(step.end());
    }
}
