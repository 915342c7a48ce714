package headroom.run.solve;

import headroom.message.UserException;
import headroom.result.Dispatch;
import headroom.result.Margin;
import headroom.result.StepReserves;
import java.lang.ref.SoftReference;

/** Guards the heap. A run keeps every step, so one that is too long is refused after its first step and not hours later. Any thread. */
final class RunMemory {
    /** Its records, and its line while the results are being written. */
    private static final int BYTES_PER_MARGIN = 850;

    /** A boxed number, and its place in a map. */
    private static final int BYTES_PER_FIGURE = 40;

    private static final double USABLE_SHARE = 0.75;
    private static final double MEGABYTE = 1 << 20;

    private static final int SPARE_BLOCKS = 32;

    /** Small enough for the collector to place anywhere. */
    private static final int SPARE_BLOCK_BYTES = 256 << 10;

    /** Java frees this before it runs out of memory. */
    private static volatile SoftReference<byte[][]> spare = new SoftReference<>(null);

    private RunMemory() {}

    /**
     * Called between steps, so that it is the run that fails as its results fill the heap, and not some other thread,
     * and so that there is still room to report it.
     *
     * @throws OutOfMemoryError if a few megabytes cannot be had
     */
    static void requireSpare() {
        if (spare.get() == null) {
            spare = new SoftReference<>(new byte[SPARE_BLOCKS][SPARE_BLOCK_BYTES]);
        }
    }

    /** @throws UserException if so many steps like this one would not fit */
    static void require(StepReserves step, int steps, long heapBytes) {
        double neededPerStep =
                step.margins().stream().mapToInt(RunMemory::bytes).sum() / USABLE_SHARE;
        if (neededPerStep * steps > heapBytes) {
            double neededMb = Math.ceil(neededPerStep * steps / MEGABYTE);
            double mostSteps = Math.floor(heapBytes / neededPerStep);
            throw new UserException("safety.runTooLong", steps, neededMb, Math.floor(heapBytes / MEGABYTE), mostSteps);
        }
    }

    private static int bytes(Margin margin) {
        Margin.Figures figures = margin.figures();
        if (figures == null) {
            return BYTES_PER_MARGIN;
        }
        Dispatch dispatch = figures.dispatch();
        int count = dispatch.unitMw().size()
                + dispatch.resourceMw().size()
                + dispatch.flowMw().size()
                + figures.limits().size();
        return BYTES_PER_MARGIN + BYTES_PER_FIGURE * count;
    }
}
