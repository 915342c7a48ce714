package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.milp.Budget;
import headroom.result.Dispatch;
import headroom.result.Margin;
import headroom.study.Reserve;
import headroom.study.step.StepHours;
import headroom.study.step.StepState;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest margin of a step's restored reserves, for work that asks about many like steps. It solves the reserve
 * that was lowest last time. Another is solved only if no dispatch of a nearby step proves it higher. Any thread.
 */
public final class LowestMargin {
    /** A reserve keeps the dispatch of one step a day at most. */
    private static final long KEPT_EVERY_SECONDS = 86_400;

    private final Budget budget;
    private final Map<String, ConcurrentNavigableMap<Long, Dispatch>> dispatches;
    private final ConcurrentNavigableMap<Long, String> lowestReserves;

    public LowestMargin(Budget budget) {
        this(budget, new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>());
    }

    private LowestMargin(
            Budget budget,
            Map<String, ConcurrentNavigableMap<Long, Dispatch>> dispatches,
            ConcurrentNavigableMap<Long, String> lowestReserves) {
        this.budget = budget;
        this.dispatches = dispatches;
        this.lowestReserves = lowestReserves;
    }

    /** One that shares all that this has learnt, for later work on the same grid. */
    public LowestMargin within(Budget other) {
        return new LowestMargin(other, dispatches, lowestReserves);
    }

    /**
     * Of a long step, at its hour of highest net load alone, or lowest for a down reserve.
     *
     * @throws CancellationException once the budget is stopped
     */
    public Margin atPeak(StepState step) {
        return find(step, null);
    }

    /** Over all the step's hours, given what {@link #atPeak} found. */
    public Margin overEveryHour(StepState step, Margin atPeak) {
        return atPeak.figures() == null ? atPeak : find(step, atPeak);
    }

    private Margin find(StepState step, @Nullable Margin atPeak) {
        long day = Math.floorDiv(step.period().start().getEpochSecond(), KEPT_EVERY_SECONDS);
        List<String> likeliest = nearest(lowestReserves, day);
        List<Reserve> reserves = step.study().reserves().values().stream()
                .filter(Reserve::restore)
                .sorted(Comparator.comparing(
                        reserve -> likeliest.isEmpty() || !likeliest.get(0).equals(reserve.id())))
                .toList();
        MarginSolver solver = new MarginSolver(false, budget.atMost(MarginSolver.STEP_SECONDS));
        Margin lowest = atPeak;
        for (Reserve reserve : reserves) {
            ConcurrentNavigableMap<Long, Dispatch> own =
                    dispatches.computeIfAbsent(reserve.id(), any -> new ConcurrentSkipListMap<>());
            Deque<Dispatch> known = new ArrayDeque<>(nearest(own, day));
            if (atPeak != null && atPeak.reserve().equals(reserve.id())) {
                known.addFirst(requireNonNull(atPeak.figures()).dispatch());
            }
            int given = known.size();
            List<StepState> hours = StepHours.hardestFirst(step, reserve);
            lowest = new WorstHour(reserve, known)
                    .lowest(
                            atPeak == null ? hours.subList(0, 1) : hours.subList(1, hours.size()),
                            lowest,
                            hour -> solver.solveHour(hour, reserve));
            if (known.size() > given) {
                own.put(day, known.getFirst());
            }
            if (lowest.figures() == null) {
                return lowest;
            }
        }
        lowestReserves.put(day, requireNonNull(lowest).reserve());
        return lowest;
    }

    private static <T> List<T> nearest(ConcurrentNavigableMap<Long, T> byDay, long day) {
        return Stream.of(byDay.floorEntry(day), byDay.higherEntry(day), byDay.lowerEntry(day))
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - day)))
                .map(Map.Entry::getValue)
                .toList();
    }
}
