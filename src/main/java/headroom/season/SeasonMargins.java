package headroom.season;

import static java.util.Objects.requireNonNull;

import headroom.milp.Budget;
import headroom.reserve.LowestMargin;
import headroom.result.Margin;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** ALFRED's lowest restored margin for steps with given outages. Each is solved once. One caller at a time. */
final class SeasonMargins {
    private final SeasonInstance instance;
    private final Executor threads;
    private final LowestMargin solver;
    private final Map<StepOutages, Margin> atPeak = new ConcurrentHashMap<>();
    private final Map<StepOutages, Margin> exact = new ConcurrentHashMap<>();
    private final Pace peakPace = new Pace();
    private final Pace exactPace = new Pace();

    /** Wall time for each step. Earlier batches count for less, since Java runs them before it has compiled its code. */
    private static final class Pace {
        private double seconds;
        private double steps;

        void add(double moreSeconds, int moreSteps) {
            double kept = steps / (steps + 2.0 * moreSteps);
            seconds = kept * seconds + moreSeconds;
            steps = kept * steps + moreSteps;
        }

        double secondsEach() {
            return steps == 0 ? 0 : seconds / steps;
        }
    }

    SeasonMargins(SeasonInstance instance, Budget budget, Executor threads) {
        this.instance = instance;
        this.threads = threads;
        solver = new LowestMargin(budget);
    }

    /**
     * @param everyHour otherwise a long step is judged at its hour of highest net load, which only guides the search
     * @throws CancellationException after a stop
     */
    List<Margin> solve(List<StepOutages> steps, boolean everyHour) {
        long began = System.nanoTime();
        List<StepOutages> missing = steps.stream()
                .distinct()
                .filter(step -> !exact.containsKey(step) && (everyHour || !atPeak.containsKey(step)))
                .toList();
        try {
            CompletableFuture.allOf(missing.stream()
                            .map(StepOutages::copy)
                            .map(step -> CompletableFuture.runAsync(() -> solve(step, everyHour), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        if (!missing.isEmpty()) {
            (everyHour ? exactPace : peakPace).add((System.nanoTime() - began) / 1e9, missing.size());
        }
        return steps.stream().map(step -> requireNonNull(known(step))).toList();
    }

    /** A step with no margin counts as minus infinity. */
    double[] solveMw(List<StepOutages> steps, boolean everyHour) {
        return solve(steps, everyHour).stream()
                .mapToDouble(Margin::marginOrLeastMw)
                .toArray();
    }

    /** Over every hour, on the caller's thread. */
    double exactMw(StepOutages step) {
        if (!exact.containsKey(step)) {
            solve(step.copy(), true);
        }
        return requireNonNull(exact.get(step)).marginOrLeastMw();
    }

    /** The best that is known, with no solving. */
    @Nullable
    Margin known(StepOutages step) {
        Margin margin = exact.get(step);
        return margin == null ? atPeak.get(step) : margin;
    }

    double secondsForPeaks(long steps) {
        return steps * peakPace.secondsEach();
    }

    /** How long it would take to judge the other hours of steps whose peak has been solved. */
    double secondsToVerify(List<StepOutages> steps) {
        return steps.stream().filter(step -> !exact.containsKey(step)).count() * exactPace.secondsEach();
    }

    private void solve(StepOutages step, boolean everyHour) {
        StepState state = instance.state(step);
        Margin peak = atPeak.containsKey(step) ? atPeak.get(step) : solver.atPeak(state);
        if (state.period().hours() <= 1 || everyHour) {
            exact.put(step, solver.overEveryHour(state, peak).withoutDispatch());
            atPeak.remove(step);
        } else {
            atPeak.put(step, peak);
        }
    }
}
