package headroom.schedule.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The steps from {@code from} to {@code to}, excluded. */
public record StepRange(int from, int to) {
    /** Plant-steps: the time to solve a linear program grows about as the square of its size. */
    private static final int LARGEST_PROGRAM = 2000;

    private static final int FEWEST_STEPS = 4;

    /** A window that is solved with some steps after it, so that it does not end blind. */
    public record RollingWindow(StepRange kept, StepRange solved) {}

    /** The whole horizon, or where that is too large for one program, windows to be solved in order. */
    public static List<RollingWindow> rollingWindows(Instance instance) {
        int steps = instance.stepCount();
        int most = mostSteps(instance);
        List<RollingWindow> windows = new ArrayList<>();
        // Heads are iterated on over the whole horizon, in a program that is small for its size.
        int size = steps <= most || instance.hasTruePower() ? steps : Math.max(FEWEST_STEPS, most / 2);
        for (int from = 0; from < steps; from = windows.get(windows.size() - 1).kept.to) {
            int to = Math.min(steps, from + size);
            windows.add(
                    new RollingWindow(new StepRange(from, to == steps ? to : to - size / 4), new StepRange(from, to)));
        }
        return windows;
    }

    /** Whether column generation over the whole horizon would take too long. */
    public static boolean isLarge(Instance instance) {
        return instance.stepCount() > mostSteps(instance);
    }

    public static int mostSteps(Instance instance) {
        return Math.max(FEWEST_STEPS, LARGEST_PROGRAM / Math.max(1, instance.plants.size()));
    }

    public int size() {
        return to - from;
    }

    public boolean contains(int t) {
        return t >= from && t < to;
    }

    /** With the step after it, whose units stay but whose setpoints and ramps depend on it. */
    public StepRange andNext(Instance instance) {
        return new StepRange(from, Math.min(instance.stepCount(), to + 1));
    }

    /** Windows within this one that cover its broken steps, with some steps to each side. */
    public List<StepRange> around(BitSet brokenSteps, int reach, int longest) {
        int margin = Math.min(reach, longest / 3);
        List<StepRange> windows = new ArrayList<>();
        int first = brokenSteps.nextSetBit(from);
        while (first >= 0 && first < to) {
            int last = brokenSteps.previousSetBit(Math.min(to, first + longest - 2 * margin) - 1);
            windows.add(new StepRange(first - margin, last + 1 + margin).within(this));
            first = brokenSteps.nextSetBit(last + 1);
        }
        return windows;
    }

    public StepRange within(StepRange other) {
        return new StepRange(Math.max(from, other.from), Math.min(to, other.to));
    }
}
