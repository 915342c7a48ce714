package headroom.simulation.prepare;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrids;
import headroom.network.flow.FlowParameters;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import headroom.result.PowerFlow;
import headroom.simulation.NoVerdictException;
import headroom.simulation.RunOutcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;

/**
 * Finds the power flow in which a case has a given transfer. The source's output is found by the secant method, and for
 * each output the sink balances the grid, losses included. One thread.
 */
public final class TransferFlow {
    private static final double TOLERANCE_MW = 0.1;
    private static final double BALANCE_TOLERANCE_MW = 2 * FlowParameters.BALANCE_TOLERANCE_MW;
    private static final int MOST_STEPS = 30;
    private static final int MOST_HALVINGS = 10;
    private static final double LEAST_SLOPE = 0.02;

    /** Where the search starts if the case does not solve as it stands, as shares of the source's range. */
    private static final double[] OTHER_STARTS = {0.5, 0.25, 0, 0.75, 1};

    private final NetworkModel model;
    private final CaseDispatch dispatch;
    private final List<MeasuredBranch> measured;

    /** @param missingMw what units other than the sink had to make up */
    private record FlowState(double sourceMw, double sinkMw, double transferMw, double missingMw, SolvedGrid grid) {}

    public TransferFlow(NetworkModel model, CaseDispatch dispatch, List<MeasuredBranch> measured) {
        this.model = model;
        this.dispatch = dispatch;
        this.measured = measured;
    }

    /** @throws NoVerdictException if there is no such power flow */
    public SolvedGrid at(double transferMw, Budget budget) {
        if (dispatch.impossible() != null) {
            throw new NoVerdictException(RunOutcome.IMPOSSIBLE, "study.plain", dispatch.impossible());
        }
        FlowState state = start();
        double slope = 1;
        int halvings = 0;
        double longestMw = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && !budget.isSpent(); step++) {
            double errorMw = transferMw - state.transferMw();
            if (Math.abs(errorMw) <= TOLERANCE_MW) {
                requireRoom(state, 1, -BALANCE_TOLERANCE_MW);
                requireRoom(state, -1, -BALANCE_TOLERANCE_MW);
                return state.grid();
            }
            int direction = errorMw > 0 ? 1 : -1;
            double roomMw = requireRoom(state, direction, TOLERANCE_MW / 10);
            double moveMw = direction * Math.min(Math.abs(errorMw) / slope, Math.min(roomMw, longestMw));
            Optional<FlowState> next = balanced(state.sourceMw() + moveMw, state.sinkMw() - moveMw);
            if (next.isPresent()) {
                slope = Math.max(LEAST_SLOPE, (next.get().transferMw() - state.transferMw()) / moveMw);
                state = next.get();
            } else if (++halvings > MOST_HALVINGS) {
                break;
            } else {
                longestMw = Math.abs(moveMw) / 2;
            }
        }
        if (budget.isSpent()) {
            throw new CancellationException();
        }
        throw halvings > 0
                ? new NoVerdictException(RunOutcome.DIVERGED, "simulation.divergedPast", state.transferMw())
                : new NoVerdictException(RunOutcome.FAILED, "simulation.notReached", state.transferMw());
    }

    private FlowState start() {
        Interval range = dispatch.source().rangeMw();
        double sourceMw = dispatch.source().mwIn(dispatch.operating().running());
        DoubleStream others = DoubleStream.of(OTHER_STARTS).map(share -> range.low() + share * range.width());
        for (double mw : DoubleStream.concat(DoubleStream.of(range.clamp(sourceMw)), others)
                .toArray()) {
            Optional<FlowState> state = balanced(mw, dispatch.sinkMw() + sourceMw - mw);
            if (state.isPresent()) {
                return state.get();
            }
        }
        throw new NoVerdictException(RunOutcome.DIVERGED, "simulation.diverged");
    }

    /** How far the source and the sink can both move, to raise the transfer or to lower it. */
    private double requireRoom(FlowState state, int direction, double leastMw) {
        Interval source = dispatch.source().rangeMw();
        Interval sink = dispatch.sinkRangeMw();
        double sourceRoomMw = direction > 0 ? source.high() - state.sourceMw() : state.sourceMw() - source.low();
        double sinkRoomMw = direction > 0 ? state.sinkMw() - sink.low() : sink.high() - state.sinkMw();
        if (Math.min(sourceRoomMw, sinkRoomMw) < leastMw) {
            throw new NoVerdictException(
                    direction > 0 ? RunOutcome.ABOVE_REACH : RunOutcome.BELOW_REACH,
                    sourceRoomMw < sinkRoomMw ? "simulation.sourceSpent" : "simulation.sinkSpent",
                    state.transferMw());
        }
        return Math.min(sourceRoomMw, sinkRoomMw);
    }

    private Optional<FlowState> balanced(double sourceMw, double firstSinkMw) {
        Optional<FlowState> state = solve(sourceMw, firstSinkMw);
        for (int round = 0; state.isPresent() && Math.abs(state.get().missingMw()) > BALANCE_TOLERANCE_MW; round++) {
            state = round < MOST_STEPS
                    ? solve(sourceMw, state.get().sinkMw() + state.get().missingMw())
                    : Optional.empty();
        }
        return state;
    }

    private Optional<FlowState> solve(double sourceMw, double sinkMw) {
        OperatingCase operating = dispatch.with(sourceMw, sinkMw);
        return model.solve(operating, solved -> {
            PowerFlow flow = solved.before();
            if (!flow.converged()) {
                return Optional.empty();
            }
            String branch = measured.stream()
                    .map(MeasuredBranch::id)
                    .filter(flow.branches()::containsKey)
                    .findFirst()
                    .orElseThrow(() -> new NoVerdictException(RunOutcome.IMPOSSIBLE, "simulation.allOut"));
            SolvedGrid grid = SolvedGrids.around(solved, branch);
            double missingMw = flow.shortfallMw();
            for (SolvedGrid.SolvedMachine machine : grid.runningMachines()) {
                OperatingCase.GeneratorOutput asked = operating.running().get(machine.id());
                missingMw += machine.mw() - (asked == null ? fileMw(machine.id()) : asked.mw());
            }
            double transferMw =
                    measured.stream().mapToDouble(each -> each.mw(flow)).sum();
            return Optional.of(new FlowState(sourceMw, sinkMw, transferMw, missingMw, grid));
        });
    }

    private double fileMw(String generator) {
        return requireNonNull(model.contents().generators().get(generator)).mw();
    }
}
