package headroom.run.explain;

import headroom.check.ActionsTaken;
import headroom.check.OperatingPoint;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.result.Margin;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The values and ranges of a limit's terms, for explaining a result. Any thread. */
public final class TermValues {
    private TermValues() {}

    /** Every term at the dispatch behind a margin. Add any restoration actions to the state first. */
    public static ToDoubleFunction<Term> at(StepState step, Reserve reserve, Margin.Figures figures) {
        double worstMw = figures.worst().mw();
        double secondMw = figures.second().mw();
        return new OperatingPoint(step.forReserve(reserve), figures.dispatch(), worstMw, secondMw, 0);
    }

    /** Every term at a step of a schedule. */
    public static ToDoubleFunction<Term> at(StepState step, PlanStep planned, StepOutcome outcome) {
        return OperatingPoint.of(step, planned, outcome.worst().mw(), outcome.ptransMw());
    }

    /** The range of every term, as the models prune with it. A schedule has no reserve. */
    public static Function<Term, Interval> ranges(StepState step, @Nullable Reserve reserve) {
        return LinearRows.ranges(step, reserve)::of;
    }

    /** After the step's actions. */
    public static double loadMw(StepState step, Zone zone) {
        return ActionsTaken.loadMw(step, zone);
    }

    /** After the step's actions. */
    public static double scheduledMw(StepState step, Resource resource) {
        return ActionsTaken.scheduledMw(step, resource);
    }
}
