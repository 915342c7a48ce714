package headroom.batch;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;

/** Shares the items of a batch among threads or machines. */
public interface BatchRunner {
    /**
     * Returns when every item is done, or soon after a stop. A work that is run again is not prepared again.
     *
     * @param onResult told of each item as it ends, in any order, one call at a time
     */
    <I extends Serializable, O extends Serializable> void run(
            BatchWork<I, O> work, List<I> items, BiConsumer<I, O> onResult);

    boolean isStopped();
}
