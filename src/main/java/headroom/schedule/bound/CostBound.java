package headroom.schedule.bound;

import headroom.milp.Budget;
import headroom.schedule.counts.CountBound;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.study.Resource;
import java.util.function.DoubleConsumer;

/** Proves a cost below which no valid plan lies, by the strongest method that suits the study. */
public final class CostBound {
    private CostBound() {}

    /**
     * Tells of each better bound, until the budget is spent or the bound can rise no more.
     *
     * @param start a plan to start from
     */
    public static void prove(Instance instance, Draft start, Budget budget, DoubleConsumer onBound) {
        boolean mayEarn = instance.reservoirs.stream().anyMatch(reservoir -> reservoir.waterValue() != 0)
                || instance.study.resources().values().stream().anyMatch(Resource::dispatch);
        if (!mayEarn) {
            onBound.accept(0);
        }
        if (!LagrangianBound.prove(instance, start, budget, onBound)) {
            CountBound.prove(instance, budget, onBound);
        }
    }
}
