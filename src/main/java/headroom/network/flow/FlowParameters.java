package headroom.network.flow;

import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.ac.outerloop.AcOuterLoop;
import com.powsybl.openloadflow.ac.outerloop.DistributedSlackOuterLoop;
import com.powsybl.openloadflow.ac.outerloop.MonitoringVoltageOuterLoop;
import com.powsybl.openloadflow.ac.outerloop.ReactiveLimitsOuterLoop;
import com.powsybl.openloadflow.ac.solver.StateVectorScalingMode;
import headroom.network.flow.OperatingCase.Balancing;

/** How Open Load Flow is set up. */
public final class FlowParameters {
    /** The slack bus may be left with this much. */
    public static final double BALANCE_TOLERANCE_MW = 0.1;

    /** A jumper gets this impedance, so that it has a flow like any branch. */
    private static final double LEAST_IMPEDANCE_PU = 1e-6;

    /** For each equation, on average. The default leaves over 0.1 MW at a bus of a large network. */
    private static final double MISMATCH_PU = 5e-6;

    private static final int MOST_ITERATIONS = 30;
    private static final int MOST_CONTROL_ROUNDS = 100;

    private FlowParameters() {}

    public static LoadFlowParameters of(Balancing balancing) {
        boolean controls = balancing != Balancing.PLAIN;
        LoadFlowParameters parameters = new LoadFlowParameters()
                .setVoltageInitMode(LoadFlowParameters.VoltageInitMode.DC_VALUES)
                .setConnectedComponentMode(LoadFlowParameters.ConnectedComponentMode.ALL)
                .setReadSlackBus(true)
                .setWriteSlackBus(false)
                .setHvdcAcEmulation(false)
                .setDistributedSlack(controls)
                .setBalanceType(
                        balancing == Balancing.LOADS
                                ? LoadFlowParameters.BalanceType.PROPORTIONAL_TO_LOAD
                                : LoadFlowParameters.BalanceType.PROPORTIONAL_TO_GENERATION_P_MAX)
                .setUseReactiveLimits(controls)
                .setTransformerVoltageControlOn(controls)
                .setShuntCompensatorVoltageControlOn(controls)
                .setPhaseShifterRegulationOn(controls);
        // The incremental controls move a step at a time, and so can be frozen where they stand for a contingency.
        OpenLoadFlowParameters.create(parameters)
                .setTransformerVoltageControlMode(
                        OpenLoadFlowParameters.TransformerVoltageControlMode.INCREMENTAL_VOLTAGE_CONTROL)
                .setShuntVoltageControlMode(OpenLoadFlowParameters.ShuntVoltageControlMode.INCREMENTAL_VOLTAGE_CONTROL)
                .setPhaseShifterControlMode(OpenLoadFlowParameters.PhaseShifterControlMode.INCREMENTAL)
                .setLowImpedanceBranchMode(OpenLoadFlowParameters.LowImpedanceBranchMode.REPLACE_BY_MIN_IMPEDANCE_LINE)
                .setLowImpedanceThreshold(LEAST_IMPEDANCE_PU)
                .setNewtonRaphsonConvEpsPerEq(MISMATCH_PU)
                .setSlackBusPMaxMismatch(BALANCE_TOLERANCE_MW)
                .setPlausibleActivePowerLimit(Double.MAX_VALUE)
                .setStateVectorScalingMode(StateVectorScalingMode.MAX_VOLTAGE_CHANGE)
                .setMaxNewtonRaphsonIterations(MOST_ITERATIONS)
                .setMaxOuterLoopIterations(MOST_CONTROL_ROUNDS);
        return parameters;
    }

    /** Governors and voltage regulators act in the seconds after a contingency. Taps and switched shunts take minutes. */
    static boolean actsAtOnce(AcOuterLoop control) {
        return control instanceof DistributedSlackOuterLoop
                || control instanceof ReactiveLimitsOuterLoop
                || control instanceof MonitoringVoltageOuterLoop;
    }
}
