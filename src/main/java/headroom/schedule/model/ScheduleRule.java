package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.grid.ModelRule;
import headroom.milp.Linear;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.study.Unit;

/**
 * A rule of a schedule. It overrides the methods that it needs, and writes its rows on {@link PlantRows}, so that it holds
 * in every formulation of a plant. Each method says which models call it. The lower bound stays true if it leaves a rule
 * out, and only the validator decides whether a plan is valid.
 */
public interface ScheduleRule extends ModelRule {
    /** Rows within one step. Every model has them. */
    default void addToStep(StepRows step) {}

    /** Rows on volumes and flows of water, over the whole window. Every model has them. */
    default void addToWater(ScheduleRows<?> rows) {}

    /** Rows that tie the steps of plant h together. The bound and the search of a single step leave them out. */
    default void addAcrossSteps(ScheduleRows<?> rows, int h) {}

    /** Rows on how many of a plant's units run, in the exact formulations. */
    default void addToUnitCount(PlantStep at, Linear running, Enforcement enforcement) {}

    /** Rows on one unit, in the exact formulations. The form {@code runs} is 1 if it runs, and 0 if not. */
    default void addToUnit(PlantStep at, Unit unit, Linear runs, Linear mw, Enforcement enforcement) {}

    /**
     * The weighted size by which a configuration breaks the rule, whatever is dispatched. Column generation prices it in,
     * since a mixture of configurations could hold the rule's rows and so hide the breach.
     *
     * @param mw the outputs that the configuration can give
     */
    default double certainBreach(PlantStep at, Configuration configuration, Interval mw) {
        return 0;
    }
}
