package headroom.network.flow;

import com.powsybl.openloadflow.graph.GraphConnectivity;
import com.powsybl.openloadflow.network.LfBranch;
import com.powsybl.openloadflow.network.LfBus;
import com.powsybl.openloadflow.network.LfGenerator;
import com.powsybl.openloadflow.util.Evaluable;
import com.powsybl.openloadflow.util.PerUnit;
import headroom.expression.Interval;
import headroom.network.flow.Linearisation.Gradient;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Tells which branches can be lost with no finding, by outage distribution factors of the AC equations. A branch passes
 * only if its loss is a small disturbance, and every limit holds even if each estimated change is wrong by its own size.
 * One thread.
 */
final class OutageScreen {
    /** Past these, the first order is not trusted. */
    private static final double MOST_VOLTAGE_CHANGE_PU = 0.02;

    private static final double MOST_ANGLE_CHANGE_RAD = Math.toRadians(5);

    /** A generator that is asked for this much past its reactive limit lets its voltage go. */
    private static final double REACTIVE_EXCESS_PU = 1 / PerUnit.SB;

    private static final double SINGULAR = 1e-6;

    /** Of each branch: active and reactive power at its first end, and then at its second. */
    private static final int FLOWS = 4;

    private final SynchronousArea area;
    private final Linearisation linear;
    private final List<LfBranch> branches;
    private final List<LfBus> buses;
    private final double[][] flowsPu;
    private final Gradient[][] gradients;
    private final double[] ratingsPu;
    private final int[] voltageVariables;
    private final Interval[] voltageRoomPu;
    private final Interval[] reactiveRoomPu;
    private final double[] sharedStateChange;
    private final double activeRoomPu;

    OutageScreen(SynchronousArea area, OperatingLimits allowed) {
        this.area = area;
        linear = new Linearisation(area);
        branches = area.network.getBranches();
        buses = area.network.getBuses();
        flowsPu = branches.stream()
                .map(each -> flows(each).mapToDouble(Evaluable::eval).toArray())
                .toArray(double[][]::new);
        gradients = branches.stream()
                .map(each -> flows(each).map(Linearisation::gradient).toArray(Gradient[]::new))
                .toArray(Gradient[][]::new);
        ratingsPu = branches.stream()
                .mapToDouble(each -> allowed.mva(each.getId()) / PerUnit.SB)
                .toArray();
        voltageVariables = buses.stream().mapToInt(linear::voltageVariable).toArray();
        voltageRoomPu = buses.stream()
                .map(bus -> new Interval(
                        Math.min(0, allowed.minPu(bus.getId()) - bus.getV()),
                        Math.max(0, allowed.maxPu(bus.getId()) - bus.getV())))
                .toArray(Interval[]::new);
        reactiveRoomPu = buses.stream().map(this::reactiveRoomPu).toArray(Interval[]::new);
        List<LfGenerator> sharing = buses.stream()
                .flatMap(bus -> bus.getGenerators().stream())
                .filter(LfGenerator::isParticipating)
                .toList();
        sharedStateChange = sharedStateChange(sharing);
        activeRoomPu = !area.sharesSlack()
                ? Double.POSITIVE_INFINITY
                : sharing.stream()
                                .mapToDouble(each -> each.getMaxP() - each.getTargetP())
                                .sum()
                        + (allowed.shortfallMw() - Math.abs(area.shortfallMw())) / PerUnit.SB;
    }

    /** The smaller side of a branch that is the only path between its ends; otherwise empty. */
    Set<LfBus> cutOffBy(String id) {
        LfBranch branch = area.network.getBranchById(id);
        GraphConnectivity<LfBus, LfBranch> connectivity = area.network.getConnectivity();
        connectivity.startTemporaryChanges();
        if (branch.isConnectedAtBothSides()) {
            connectivity.removeEdge(branch);
        }
        Set<LfBus> cutOff = Set.copyOf(connectivity.getVerticesRemovedFromMainComponent());
        connectivity.undoTemporaryChanges();
        return cutOff;
    }

    boolean isHarmless(String id, Set<LfBus> cutOff) {
        LfBranch lost = area.network.getBranchById(id);
        boolean plainEnds = lost.isConnectedAtBothSides()
                && Stream.of(lost.getBus1(), lost.getBus2()).allMatch(OutageScreen::controlsOnlyItself);
        if (!plainEnds
                || 2 * cutOff.size() >= buses.size()
                || cutOff.stream().anyMatch(LfBus::isGeneratorVoltageControlEnabled)) {
            return false;
        }
        Optional<double[]> state =
                cutOff.isEmpty() ? meshedStateChange(lost) : Optional.of(radialStateChange(lost, cutOff));
        return state.filter(change -> holds(lost, change)).isPresent();
    }

    /** The loss is the same as injecting, at each end, what the branch would then draw there. */
    private Optional<double[]> meshedStateChange(LfBranch lost) {
        double[][] responses = new double[FLOWS][];
        RealMatrix compensation = MatrixUtils.createRealIdentityMatrix(FLOWS);
        for (int k = 0; k < FLOWS; k++) {
            double[] unit = linear.injections();
            linear.inject(unit, k < 2 ? lost.getBus1() : lost.getBus2(), 1 - k % 2, k % 2);
            responses[k] = linear.stateChange(unit);
            for (int flow = 0; flow < FLOWS; flow++) {
                compensation.addToEntry(flow, k, -gradients[lost.getNum()][flow].change(responses[k]));
            }
        }
        DecompositionSolver solver = new LUDecomposition(compensation, SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        double[] injected =
                solver.solve(new ArrayRealVector(flowsPu[lost.getNum()])).toArray();
        double[] state = linear.injections();
        for (int k = 0; k < FLOWS; k++) {
            for (int i = 0; i < state.length; i++) {
                state[i] += injected[k] * responses[k][i];
            }
        }
        double angleRad = state[linear.angleVariable(lost.getBus1())] - state[linear.angleVariable(lost.getBus2())];
        return Math.abs(angleRad) > MOST_ANGLE_CHANGE_RAD ? Optional.empty() : Optional.of(state);
    }

    private double[] radialStateChange(LfBranch lost, Set<LfBus> cutOff) {
        int end = cutOff.contains(lost.getBus1()) ? 2 : 0;
        double[] drawnPu = flowsPu[lost.getNum()];
        double[] injections = linear.injections();
        linear.inject(injections, end == 0 ? lost.getBus1() : lost.getBus2(), drawnPu[end], drawnPu[end + 1]);
        return linear.stateChange(injections);
    }

    private boolean holds(LfBranch lost, double[] state) {
        double[] changesPu = new double[FLOWS * branches.size()];
        double[] activePu = new double[buses.size()];
        double[] reactivePu = new double[buses.size()];
        double addedLossPu = 0;
        for (LfBranch branch : branches) {
            int at = FLOWS * branch.getNum();
            for (int flow = 0; flow < FLOWS; flow++) {
                LfBus end = flow < 2 ? branch.getBus1() : branch.getBus2();
                changesPu[at + flow] = branch.equals(lost)
                        ? -flowsPu[lost.getNum()][flow]
                        : gradients[branch.getNum()][flow].change(state);
                if (end != null) {
                    (flow % 2 == 0 ? activePu : reactivePu)[end.getNum()] += changesPu[at + flow];
                }
            }
            addedLossPu += Math.abs(branch.getPiModel().getR())
                    * (changesPu[at] * changesPu[at] + changesPu[at + 1] * changesPu[at + 1]);
        }
        // The estimate leaves the change in balance at the slack bus, and knows no loss of the second order.
        double misplacedPu = Math.abs(activePu[area.network.getSlackBus().getNum()]) + addedLossPu;
        if (2 * misplacedPu > activeRoomPu) {
            return false;
        }
        for (int bus = 0; bus < buses.size(); bus++) {
            double changePu = state[voltageVariables[bus]];
            double doubtPu = Math.abs(changePu) + 2 * misplacedPu * Math.abs(sharedStateChange[voltageVariables[bus]]);
            if (Math.abs(changePu) > MOST_VOLTAGE_CHANGE_PU
                    || !fits(voltageRoomPu[bus], changePu, doubtPu)
                    || !fits(reactiveRoomPu[bus], reactivePu[bus], 0)) {
                return false;
            }
        }
        return IntStream.range(0, branches.size())
                .allMatch(branch -> branch == lost.getNum() || carries(branch, changesPu, misplacedPu));
    }

    private boolean carries(int branch, double[] changesPu, double misplacedPu) {
        double misplacedFlowPu = 2 * misplacedPu * Math.abs(gradients[branch][0].change(sharedStateChange));
        for (int end = 0; end < FLOWS; end += 2) {
            double activePu = changesPu[FLOWS * branch + end];
            double reactivePu = changesPu[FLOWS * branch + end + 1];
            double estimatePu = size(flowsPu[branch][end] + activePu, flowsPu[branch][end + 1] + reactivePu);
            if (estimatePu + size(activePu, reactivePu) + misplacedFlowPu > ratingsPu[branch]) {
                return false;
            }
        }
        return true;
    }

    /** For 1 per unit that the generators share by size, and the slack bus takes. */
    private double[] sharedStateChange(List<LfGenerator> sharing) {
        double totalPu = sharing.stream().mapToDouble(LfGenerator::getMaxP).sum();
        double[] injections = linear.injections();
        sharing.forEach(each -> linear.inject(injections, each.getBus(), each.getMaxP() / totalPu, 0));
        return linear.stateChange(injections);
    }

    private Interval reactiveRoomPu(LfBus bus) {
        if (!area.context.getParameters().getNetworkParameters().isReactiveLimits()
                || !bus.isGeneratorVoltageControlEnabled()) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double givenPu = bus.getQ().eval() + bus.getLoadTargetQ();
        return new Interval(
                Math.min(0, bus.getMinQ() - givenPu) - REACTIVE_EXCESS_PU,
                Math.max(0, bus.getMaxQ() - givenPu) + REACTIVE_EXCESS_PU);
    }

    /** Remote and shared voltage control have equations that an injection does not reach. */
    private static boolean controlsOnlyItself(LfBus bus) {
        return bus.getGeneratorVoltageControl().stream().allMatch(control -> control.isLocalControl());
    }

    private static boolean fits(Interval room, double change, double doubt) {
        return change - doubt >= room.low() - 1e-9 && change + doubt <= room.high() + 1e-9;
    }

    private static double size(double active, double reactive) {
        return Math.sqrt(active * active + reactive * reactive);
    }

    private static Stream<Evaluable> flows(LfBranch branch) {
        return Stream.of(branch.getP1(), branch.getQ1(), branch.getP2(), branch.getQ2());
    }
}
