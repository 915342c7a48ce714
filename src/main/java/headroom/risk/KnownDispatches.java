package headroom.risk;

import headroom.milp.Budget;
import headroom.result.Margin;
import headroom.risk.screen.HourScreen;
import headroom.risk.screen.HourlyStudy;
import headroom.risk.screen.IndexedDispatch;
import headroom.study.Reserve;
import headroom.study.step.StepState;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Dispatches for the screen to start from: those of the hardest hour of some days, with no breakdown. Each is solved when
 * it is first asked for, and all samples share it. Any thread.
 */
final class KnownDispatches {
    private record DispatchKey(HourlyStudy year, int firstDay, int untilDay, int reserve) {}

    private final SampleSpace space;
    private final Supplier<Budget> hourBudget;
    private final Map<DispatchKey, Optional<IndexedDispatch>> solved = new ConcurrentHashMap<>();

    KnownDispatches(SampleSpace space, Supplier<Budget> hourBudget) {
        this.space = space;
        this.hourBudget = hourBudget;
    }

    /** Of the run of so many days that a day lies in. Empty if that has no dispatch. */
    Optional<IndexedDispatch> of(HourlyStudy year, int day, int length, int reserve) {
        int first = day - day % length;
        DispatchKey key = new DispatchKey(year, first, Math.min(first + length, space.days.size()), reserve);
        Optional<IndexedDispatch> known = solved.get(key);
        return known != null ? known : solved.computeIfAbsent(key, this::solve);
    }

    private Optional<IndexedDispatch> solve(DispatchKey key) {
        Reserve reserve = space.grid.reserves().get(key.reserve);
        int hour = key.year.hardestHour(space.firstHour[key.firstDay], space.firstHour[key.untilDay], reserve.up());
        StepState state = key.year.state(hour, new int[0]);
        HourScreen screen = new HourScreen(space.grid, key.year);
        screen.moveTo(key.year, hour, new int[0]);
        Margin margin =
                new SolvedHour(state, state, hourBudget.get()).margin(reserve, () -> screen.optimum(key.reserve));
        return Optional.ofNullable(margin.figures())
                .map(figures -> new IndexedDispatch(space.grid, figures.dispatch()));
    }
}
