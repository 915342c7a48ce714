package headroom.network.flow;

import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.ac.AcLoadFlowContext;
import com.powsybl.openloadflow.ac.AcLoadFlowParameters;
import com.powsybl.openloadflow.ac.AcLoadFlowResult;
import com.powsybl.openloadflow.ac.AcloadFlowEngine;
import com.powsybl.openloadflow.network.LfBranch;
import com.powsybl.openloadflow.network.LfBus;
import com.powsybl.openloadflow.network.LfContingency;
import com.powsybl.openloadflow.network.LfLoad;
import com.powsybl.openloadflow.network.LfNetwork;
import com.powsybl.openloadflow.network.LfNetworkStateUpdateParameters;
import com.powsybl.openloadflow.network.NetworkState;
import com.powsybl.openloadflow.network.util.ActivePowerDistribution;
import com.powsybl.openloadflow.network.util.PreviousValueVoltageInitializer;
import com.powsybl.openloadflow.network.util.UniformValueVoltageInitializer;
import com.powsybl.openloadflow.util.Evaluable;
import com.powsybl.openloadflow.util.PerUnit;
import headroom.result.PowerFlow.BranchFlow;
import headroom.result.PowerFlow.BusVoltage;
import java.util.Map;
import java.util.Optional;

/**
 * One part of a network that AC branches hold together, as Open Load Flow's equations. It is solved again from the same
 * state for each contingency. One thread.
 */
final class SynchronousArea implements AutoCloseable {
    /** A lost unit that the others miss by less than this is covered. */
    private static final double LEAST_SHORTFALL_MW = 1;

    final LfNetwork network;
    final AcLoadFlowContext context;
    private final LoadFlowParameters parameters;
    private final NetworkState beforeContingency;
    private AcLoadFlowResult result;

    SynchronousArea(LfNetwork network, LoadFlowParameters parameters, AcLoadFlowParameters own) {
        this.network = network;
        this.parameters = parameters;
        context = new AcLoadFlowContext(network, own);
        NetworkState unsolved = NetworkState.save(network);
        result = new AcloadFlowEngine(context).run();
        if (!result.isSuccess()) {
            unsolved.restore();
            own.setVoltageInitializer(new UniformValueVoltageInitializer());
            result = new AcloadFlowEngine(context).run();
        }
        own.setVoltageInitializer(new PreviousValueVoltageInitializer(true));
        own.setOuterLoops(
                own.getOuterLoops().stream().filter(FlowParameters::actsAtOnce).toList());
        beforeContingency = NetworkState.save(network);
    }

    boolean converged() {
        return result.isSuccess();
    }

    boolean sharesSlack() {
        return parameters.isDistributedSlack();
    }

    double shortfallMw() {
        double mw = result.getSlackBusActivePowerMismatch() * PerUnit.SB;
        return sharesSlack() && Math.abs(mw) > LEAST_SHORTFALL_MW ? mw : 0;
    }

    /** It then stands in the state after the loss, until it is {@linkplain #restore restored}. */
    void lose(Optional<LfContingency> elements, Map<String, Double> injectionsMw) {
        elements.ifPresent(lost -> lost.apply(parameters.getBalanceType()));
        double lostPu = elements.map(LfContingency::getActivePowerLoss).orElse(0.0);
        for (Map.Entry<String, Double> injection : injectionsMw.entrySet()) {
            LfLoad load = network.getLoadById(NetworkModel.INJECTION + injection.getKey());
            if (load != null && !load.getBus().isDisabled()) {
                load.setTargetP(load.getTargetP() + injection.getValue() / PerUnit.SB);
                lostPu += injection.getValue() / PerUnit.SB;
            }
        }
        if (sharesSlack() && lostPu != 0) {
            ActivePowerDistribution.create(parameters.getBalanceType(), false, true)
                    .run(network, lostPu);
        }
        result = new AcloadFlowEngine(context).run();
    }

    void writeState() {
        OpenLoadFlowParameters own = OpenLoadFlowParameters.get(parameters);
        network.updateState(new LfNetworkStateUpdateParameters(
                parameters.isUseReactiveLimits(),
                /* writeSlackBus= */ false,
                parameters.isPhaseShifterRegulationOn(),
                parameters.isTransformerVoltageControlOn(),
                own.isTransformerReactivePowerControl(),
                own.isLoadPowerFactorConstant(),
                /* dc= */ false,
                /* breakers= */ true,
                own.getReactivePowerDispatchMode(),
                /* writeReferenceTerminals= */ false,
                own.getReferenceBusSelectionMode(),
                /* simulateAutomationSystems= */ false));
    }

    void restore() {
        beforeContingency.restore();
    }

    /** @param referenceDeg the angle of the slack bus */
    void read(Map<String, BusVoltage> buses, Map<String, BranchFlow> branches, double referenceDeg) {
        for (LfBus bus : network.getBuses()) {
            if (!bus.isDisabled() && !bus.isFictitious()) {
                buses.put(bus.getId(), new BusVoltage(bus.getV(), Math.toDegrees(bus.getAngle()) + referenceDeg));
            }
        }
        for (LfBranch branch : network.getBranches()) {
            if (!branch.isDisabled()) {
                branches.put(
                        branch.getId(),
                        new BranchFlow(mw(branch.getP1()), mw(branch.getQ1()), mw(branch.getP2()), mw(branch.getQ2())));
            }
        }
    }

    @Override
    public void close() {
        context.close();
    }

    /** Nothing flows at an open end. */
    private static double mw(Evaluable perUnit) {
        double value = perUnit.eval();
        return Double.isNaN(value) ? 0 : value * PerUnit.SB;
    }
}
