package headroom.season;

import headroom.milp.Budget;
import headroom.study.step.StepHours;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The margins of a season before any request is placed. Where solving is slow it solves only some steps. Each of the
 * others takes the margin of a solved neighbour, moved by the difference in load and in the units that are out.
 */
final class FirstEstimate {
    private static final int STRIDE = 6;

    /** Every step is solved if that takes no more than this share of the time. */
    private static final double MOST_TIME_SHARE = 0.08;

    private FirstEstimate() {}

    static double[] marginsMw(SeasonInstance instance, SeasonMargins margins, Budget clock) {
        List<StepOutages> steps = instance.outages(instance.nonePlaced());
        double[] solvedMw = margins.solveMw(
                steps.stream().filter(step -> step.step() % STRIDE == 0).toList(), false);
        boolean anyMissing = Arrays.stream(solvedMw).anyMatch(mw -> !Double.isFinite(mw));
        if (anyMissing || margins.secondsForPeaks(steps.size()) < MOST_TIME_SHARE * clock.secondsLeft()) {
            return margins.solveMw(steps, false);
        }
        double[] burdensMw = steps.stream()
                .map(instance::state)
                .mapToDouble(FirstEstimate::burdenMw)
                .toArray();
        return IntStream.range(0, steps.size())
                .mapToDouble(step -> {
                    int before = step / STRIDE;
                    int after = Math.min(before + 1, solvedMw.length - 1);
                    double way = (double) (step % STRIDE) / STRIDE;
                    return (1 - way) * (solvedMw[before] + burdensMw[before * STRIDE])
                            + way * (solvedMw[after] + burdensMw[after * STRIDE])
                            - burdensMw[step];
                })
                .toArray();
    }

    /** The peak load, and the size of the units that are out. */
    private static double burdenMw(StepState step) {
        return step.hours().stream().mapToDouble(StepHours::netLoadMw).max().orElseThrow()
                + step.study().units().values().stream()
                        .filter(unit -> step.isOut(unit.id()))
                        .mapToDouble(unit -> step.of(unit.maxMw()))
                        .sum();
    }
}
