package headroom.watch;

import headroom.result.Margin;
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

/** Tells which deficits of a fresh result are new. One thread at a time. */
final class Deficits {
    /** Steps end to end in which one reserve is short, with its lowest margin: minus infinity with no dispatch. */
    record DeficitPeriod(String reserve, Period period, double marginMw) {}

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
        List<DeficitPeriod> steps = result.steps().stream()
                .flatMap(step -> step.margins().stream()
                        .filter(Margin::isShort)
                        .map(margin -> new DeficitPeriod(
                                margin.reserve(), new Period(step.start(), step.end()), margin.marginOrLeastMw())))
                .filter(step -> instant || !isCovered(step.period(), result.asOf(), finer))
                .toList();
        List<DeficitPeriod> standing = byHorizon.values().stream()
                .filter(each -> each.instant() == instant)
                .flatMap(each -> each.steps().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        OpenDeficits open = new OpenDeficits(instant, result.periods(), steps);
        OpenDeficits before = byHorizon.put(result.horizon().id(), open);
        if (!instant) {
            standing.addAll(passedOn);
            passOn(before == null ? List.of() : before.steps(), open, result.asOf(), finer);
        }
        Map<String, Deque<DeficitPeriod>> fresh = new LinkedHashMap<>();
        for (DeficitPeriod step : steps) {
            if (standing.stream()
                    .noneMatch(old -> old.reserve().equals(step.reserve())
                            && (instant || old.period().overlaps(step.period())))) {
                join(fresh.computeIfAbsent(step.reserve(), any -> new ArrayDeque<>()), step);
            }
        }
        return fresh.values().stream().flatMap(Deque::stream).toList();
    }

    void keepOnly(Set<String> horizons) {
        byHorizon.keySet().retainAll(horizons);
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
            stretches.add(new DeficitPeriod(step.reserve(), both, Math.min(last.marginMw(), step.marginMw())));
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
