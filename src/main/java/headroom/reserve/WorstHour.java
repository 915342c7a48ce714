package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.check.DispatchCheck;
import headroom.check.DispatchCheck.CheckedDispatch;
import headroom.result.Dispatch;
import headroom.result.Margin;
import headroom.study.Reserve;
import headroom.study.step.StepHours;
import headroom.study.step.StepState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hour of a step at which a reserve's margin is lowest. A margin is the best that any dispatch gives, so one
 * valid dispatch that is no worse than the lowest margin so far spares its hour a solve. One thread.
 */
final class WorstHour {
    private static final int MOST_TRIED = 3;

    /** Of the MW by which an hour beats the worst, the share that may be given up to relieve the limits. */
    private static final double SPARED_SHARE = 0.95;

    private final Reserve reserve;

    /** Valid in other hours, the latest first. */
    private final Deque<Dispatch> known;

    /** @param known dispatches to try, the likeliest first. Each one that is solved is put at its head. */
    WorstHour(Reserve reserve, Deque<Dispatch> known) {
        this.reserve = reserve;
        this.known = known;
    }

    /** An hour that has no margin, because it is infeasible or unknown, leaves its step with none. */
    static Margin find(StepState step, Reserve reserve, Function<StepState, Margin> solveHour) {
        return new WorstHour(reserve, new ArrayDeque<>())
                .lowest(StepHours.hardestFirst(step, reserve), null, solveHour);
    }

    /** @param toBeat a margin, of any reserve, that is the answer unless one of these hours is lower */
    Margin lowest(List<StepState> hours, @Nullable Margin toBeat, Function<StepState, Margin> solveHour) {
        Margin worst = toBeat;
        for (StepState hour : hours) {
            if (worst == null || !isProvenNoWorse(hour, worst)) {
                Margin margin = solveHour.apply(hour).at(hour.hour());
                Margin.Figures figures = margin.figures();
                if (figures == null) {
                    return margin;
                }
                known.addFirst(figures.dispatch());
                worst = worst == null || margin.isBelow(worst) ? margin : worst;
            }
        }
        return requireNonNull(worst);
    }

    private boolean isProvenNoWorse(StepState hour, Margin worst) {
        for (Dispatch dispatch : known.stream().limit(MOST_TRIED).toList()) {
            CheckedDispatch checked = check(hour, dispatch, 0);
            double spareMw = checked.figures().marginMw() - worst.marginOrLeastMw();
            if (!checked.violations().isEmpty() && spareMw > 0) {
                checked = check(hour, dispatch, SPARED_SHARE * spareMw);
            }
            Margin reached = Margin.of(reserve.id(), checked.figures(), List.of());
            if (checked.violations().isEmpty() && Double.isFinite(spareMw) && !reached.isBelow(worst)) {
                return true;
            }
        }
        return false;
    }

    private CheckedDispatch check(StepState hour, Dispatch dispatch, double givenUpMw) {
        return DispatchCheck.run(hour, reserve, Redispatch.of(hour, reserve, dispatch, givenUpMw));
    }
}
