package headroom.simulation.campaign;

import headroom.batch.BatchWork;
import headroom.message.UserException;
import headroom.milp.Budget;
import headroom.network.export.SolvedGrid;
import headroom.network.flow.NetworkModel;
import headroom.simulation.CriteriaCheck;
import headroom.simulation.DynamicData;
import headroom.simulation.NoVerdictException;
import headroom.simulation.RunOutcome;
import headroom.simulation.RunVerdict;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SwingCurves;
import headroom.simulation.adapter.RunFolder;
import headroom.simulation.adapter.SimulatorAdapter;
import headroom.simulation.adapter.SimulatorCommand;
import headroom.simulation.prepare.PreparedCase;
import headroom.simulation.prepare.TransferFlow;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;

/** Prepares, simulates and judges one case at one transfer, on whichever machine it is sent to. */
record SimulationWork(NetworkModel model, DynamicData dynamics, SimulatorCommand command)
        implements BatchWork<SimulationWork.CaseAtTransfer, SimulationWork.RunOutput> {
    record CaseAtTransfer(PreparedCase prepared, double transferMw) implements Serializable {}

    /** @param evidence after a failure, the simulator's files by name */
    record RunOutput(RunVerdict verdict, SwingCurves curves, Map<String, String> evidence) implements Serializable {}

    @Override
    public Function<CaseAtTransfer, RunOutput> prepare(Budget budget) {
        SimulatorAdapter adapter = command.adapter();
        return item -> {
            try (RunFolder folder = new RunFolder(budget, command.timeoutSeconds())) {
                SwingCurves curves = SwingCurves.NONE;
                RunVerdict verdict;
                try {
                    SimulatorInput input = input(item, budget);
                    curves = adapter.simulate(input, folder).whileFinite();
                    verdict = CriteriaCheck.of(input, curves);
                } catch (NoVerdictException e) {
                    verdict = e.verdict();
                } catch (UserException e) {
                    verdict = new RunVerdict(RunOutcome.FAILED, e.reason());
                }
                return new RunOutput(
                        verdict, curves.thinned(), verdict.outcome().isFailure() ? folder.evidence() : Map.of());
            }
        };
    }

    private SimulatorInput input(CaseAtTransfer item, Budget budget) {
        PreparedCase prepared = item.prepared();
        SolvedGrid grid =
                new TransferFlow(model, prepared.dispatch(), prepared.measured()).at(item.transferMw(), budget);
        double hz = prepared.criteria().nominalHz() > 0 ? prepared.criteria().nominalHz() : grid.frequencyHz();
        if (!(hz > 0)) {
            throw new UserException("simulation.noNominalHz");
        }
        dynamics.requireModels(grid);
        SimulatorInput input = new SimulatorInput(
                grid.withFrequency(hz), dynamics, prepared.events(), prepared.criteria(), item.transferMw());
        if (input.faults().isEmpty()
                && input.branchTrips().isEmpty()
                && input.machineTrips().isEmpty()) {
            throw new NoVerdictException(RunOutcome.IMPOSSIBLE, "simulation.noEvent");
        }
        return input;
    }
}
