package headroom.simulation.campaign;

import headroom.expression.Interval;
import headroom.simulation.RunOutcome;
import headroom.simulation.prepare.SimulationCase;
import headroom.study.stability.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is known of one case, and so what to simulate next. It takes every transfer below a stable one to be stable.
 *
 * @param runs in order of transfer
 */
public record CaseResult(ListedCase asked, Transfer transfer, List<SimulationRun> runs) {
    /** A simulator that fails this often in one case is not asked again until the campaign is next started. */
    private static final int MOST_FAILURES = 3;

    public enum CaseStatus {
        /** A stable transfer lies just below one that is not. */
        BRACKETED,
        /** Every transfer that was tried and reached is stable, so the limit may be higher. */
        ALL_STABLE,
        NONE_STABLE,
        /** No transfer that was asked for can be set up. */
        NOT_REACHED,
        /** A stop or a failure has left a transfer that matters without a verdict. */
        UNFINISHED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public SimulationCase listed() {
        return asked.prepared().listed();
    }

    public OptionalDouble lowestUnsafeMw() {
        return transfersMw(RunOutcome::isUnsafe).min();
    }

    /** One above an unsafe transfer does not count. */
    public OptionalDouble highestStableMw() {
        double unsafeMw = lowestUnsafeMw().orElse(Double.POSITIVE_INFINITY);
        return transfersMw(RunOutcome.STABLE::equals)
                .filter(mw -> mw < unsafeMw)
                .max();
    }

    public CaseStatus status() {
        Interval open = openMw();
        DoubleStream wanted = DoubleStream.concat(
                asked.transfersMw().stream().mapToDouble(mw -> mw), transfersMw(RunOutcome::isFailure));
        if (wanted.anyMatch(mw -> mw > open.low() && mw < open.high()) || widthInSteps(open.low(), open.high()) > 1) {
            return CaseStatus.UNFINISHED;
        }
        if (highestStableMw().isPresent()) {
            return lowestUnsafeMw().isPresent() ? CaseStatus.BRACKETED : CaseStatus.ALL_STABLE;
        }
        return lowestUnsafeMw().isPresent() ? CaseStatus.NONE_STABLE : CaseStatus.NOT_REACHED;
    }

    /** The listed transfers that are left, or else the search's next one. */
    List<Double> nextMw() {
        List<Double> listed = untriedMw();
        if (!listed.isEmpty() || transfersMw(RunOutcome::isFailure).count() >= MOST_FAILURES) {
            return listed;
        }
        // A failure says nothing of either side, so the widest gap between failures is halved.
        Interval open = openMw();
        DoubleStream failures = transfersMw(RunOutcome::isFailure).filter(mw -> mw > open.low() && mw < open.high());
        double[] edges = DoubleStream.concat(DoubleStream.of(open.low(), open.high()), failures)
                .sorted()
                .toArray();
        int widest = IntStream.range(0, edges.length - 1)
                .boxed()
                .max(Comparator.comparingInt(gap -> widthInSteps(edges[gap], edges[gap + 1])))
                .orElseThrow();
        int width = widthInSteps(edges[widest], edges[widest + 1]);
        return width > 1 ? List.of(stepMw(lastStepUpTo(edges[widest]) + width / 2)) : List.of();
    }

    /** At most, unless the simulator fails. */
    int runsLeft() {
        Interval open = openMw();
        int candidates = Math.max(0, widthInSteps(open.low(), open.high()) - 1);
        return untriedMw().size() + Integer.SIZE - Integer.numberOfLeadingZeros(candidates);
    }

    CaseResult with(SimulationRun run) {
        Stream<SimulationRun> others = runs.stream().filter(each -> each.transferMw() != run.transferMw());
        return new CaseResult(
                asked,
                transfer,
                Stream.concat(others, Stream.of(run))
                        .sorted(Comparator.comparingDouble(SimulationRun::transferMw))
                        .toList());
    }

    private List<Double> untriedMw() {
        Set<Double> tried = runs.stream().map(SimulationRun::transferMw).collect(Collectors.toSet());
        return asked.transfersMw().stream().filter(mw -> !tried.contains(mw)).toList();
    }

    /** The boundary lies strictly inside. */
    private Interval openMw() {
        if (transfersMw(RunOutcome.IMPOSSIBLE::equals).findAny().isPresent()) {
            return Interval.of(0);
        }
        double high = transfersMw(outcome -> outcome.isUnsafe() || outcome == RunOutcome.ABOVE_REACH)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double low = transfersMw(outcome -> outcome == RunOutcome.STABLE || outcome == RunOutcome.BELOW_REACH)
                .filter(mw -> mw < high)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return new Interval(low, high);
    }

    /** One more than the number of the search's transfers that lie strictly between two others. */
    private int widthInSteps(double lowMw, double highMw) {
        return asked.searched() ? lastStepUpTo(Math.nextDown(highMw)) + 1 - lastStepUpTo(lowMw) : 0;
    }

    /** The search tries only whole steps of its tolerance, so that it finds the same runs again. -1 is below them all. */
    private int lastStepUpTo(double mw) {
        double steps = (transfer.maxMw() - transfer.minMw()) / transfer.toleranceMw();
        int last = (int) Math.ceil(steps - 1e-6);
        int step = (int) Math.max(-1, Math.min(last, (mw - transfer.minMw()) / transfer.toleranceMw() + 1));
        while (step >= 0 && stepMw(step) > mw) {
            step--;
        }
        return step;
    }

    private double stepMw(int step) {
        return Math.min(transfer.maxMw(), Math.rint(1e6 * (transfer.minMw() + step * transfer.toleranceMw())) / 1e6)
                + 0.0;
    }

    private DoubleStream transfersMw(Predicate<RunOutcome> outcome) {
        return runs.stream().filter(run -> outcome.test(run.outcome())).mapToDouble(SimulationRun::transferMw);
    }
}
