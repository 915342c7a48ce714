package headroom.run;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Dispatch;
import headroom.result.Margin;
import headroom.result.StepReserves;

/** A run keeps every step, so one that is too long is refused after its first step and not hours later. Any thread. */
final class RunMemory {
    /** Its records, and its line while the results are being written. */
    private static final int BYTES_PER_MARGIN = 850;

    /** A boxed number, and its place in a map. */
    private static final int BYTES_PER_FIGURE = 40;

    private static final double USABLE_SHARE = 0.75;
    private static final double MEGABYTE = 1 << 20;

    private RunMemory() {}

    /** @throws UserException if so many steps like this one would not fit */
    static void require(StepReserves step, int steps, long heapBytes) {
        double neededPerStep =
                step.margins().stream().mapToInt(RunMemory::bytes).sum() / USABLE_SHARE;
        if (neededPerStep * steps > heapBytes) {
            throw new UserException(Message.of(
                    "safety.runTooLong",
                    steps,
                    Math.ceil(neededPerStep * steps / MEGABYTE),
                    Math.floor(heapBytes / MEGABYTE),
                    Math.floor(heapBytes / neededPerStep)));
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
