package headroom.ui.workspace;

import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.step.EngineVersion;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The reserves of those of a study's steps that have been solved. Any thread.
 *
 * @param outdated the steps whose inputs have changed since, or that an older engine solved
 */
public record ReserveResults(Map<Period, StepReserves> solved, Set<Period> outdated) {
    public static final ReserveResults NONE = new ReserveResults(Map.of(), Set.of());

    public ReserveResults {
        solved = Map.copyOf(solved);
        outdated = Set.copyOf(outdated);
    }

    /** @param stale whether all of them are outdated */
    public static ReserveResults of(List<StepReserves> steps, boolean stale) {
        Map<Period, StepReserves> solved =
                steps.stream().collect(Collectors.toMap(step -> new Period(step.start(), step.end()), step -> step));
        return new ReserveResults(solved, stale ? solved.keySet() : Set.of());
    }

    public boolean isEmpty() {
        return solved.isEmpty();
    }

    public Optional<StepReserves> at(Period step) {
        return Optional.ofNullable(solved.get(step));
    }

    public boolean isOutdated(Period step) {
        return outdated.contains(step);
    }

    /** How many of the outdated steps an older engine solved. */
    public long olderEngineSteps() {
        return solved.values().stream()
                .filter(step -> EngineVersion.isOlder(step.inputHash()))
                .count();
    }

    /** Whether solving the step again could add nothing. */
    boolean isFinal(Period step) {
        return !isOutdated(step)
                && at(step).filter(found -> found.isVerified() && found.restoration() != null)
                        .isPresent();
    }

    public Optional<Margin> margin(Period step, String reserve) {
        return at(step).flatMap(found -> found.margin(reserve));
    }

    /** Empty where the step is not solved, or has no margin. */
    public Optional<Margin.Figures> figures(Period step, String reserve) {
        return margin(step, reserve).map(Margin::figures);
    }

    /** Absent unless the step is solved, and longer than an hour. */
    public @Nullable Instant worstHour(Period step, String reserve) {
        return margin(step, reserve).map(Margin::hour).orElse(null);
    }

    /** NaN where there is none. */
    public double marginMw(Period step, String reserve) {
        return figures(step, reserve).map(Margin.Figures::marginMw).orElse(Double.NaN);
    }
}
