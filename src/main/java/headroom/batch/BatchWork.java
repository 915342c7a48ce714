package headroom.batch;

import headroom.milp.Budget;
import java.io.Serializable;
import java.util.function.Function;

/** What is done to each item of a batch. It may be sent to another machine, so it holds all that it needs. */
public interface BatchWork<I extends Serializable, O extends Serializable> extends Serializable {
    /**
     * Called once in each process that takes part. The function is then called from several threads. It may be called
     * twice for one item, if a machine is lost, and throws {@link java.util.concurrent.CancellationException} to give up
     * once the budget is spent.
     */
    Function<I, O> prepare(Budget budget);
}
