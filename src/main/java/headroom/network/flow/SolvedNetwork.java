package headroom.network.flow;

import com.powsybl.contingency.Contingency;
import com.powsybl.contingency.ContingencyElement;
import com.powsybl.contingency.ContingencyElementFactory;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.math.matrix.SparseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.ac.AcLoadFlowParameters;
import com.powsybl.openloadflow.graph.EvenShiloachGraphDecrementalConnectivityFactory;
import com.powsybl.openloadflow.network.LfBus;
import com.powsybl.openloadflow.network.LfContingency;
import com.powsybl.openloadflow.network.LfNetwork;
import com.powsybl.openloadflow.network.LfTopoConfig;
import com.powsybl.openloadflow.network.impl.Networks;
import com.powsybl.openloadflow.network.impl.PropagatedContingency;
import com.powsybl.openloadflow.network.impl.PropagatedContingencyCreationParameters;
import com.powsybl.openloadflow.util.PerUnit;
import headroom.result.PowerFlow;
import headroom.result.PowerFlow.BranchFlow;
import headroom.result.PowerFlow.BusVoltage;
import headroom.result.PowerFlow.Island;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A network that is solved in one case, and can be solved again after any contingency. One thread. */
public final class SolvedNetwork implements AutoCloseable {
    private final Network network;
    private final List<SynchronousArea> areas = new ArrayList<>();
    private final Map<SynchronousArea, Double> referencesDeg = new HashMap<>();
    private final PowerFlow before;

    SolvedNetwork(Network network, OperatingCase operating, NetworkContents contents) {
        this.network = network;
        LoadFlowParameters parameters = FlowParameters.of(operating.balancing());
        Set<String> cutOff = cutOff(contents);
        List<LfBus> dead = new ArrayList<>();
        for (LfNetwork part :
                Networks.load(network, solverParameters(parameters).getNetworkParameters())) {
            if (part.getValidity() != LfNetwork.Validity.VALID
                    || cutOff.contains(part.getBus(0).getId())) {
                dead.addAll(part.getBuses());
            } else {
                SynchronousArea area = new SynchronousArea(part, parameters, solverParameters(parameters));
                Bus slack =
                        network.getBusBreakerView().getBus(part.getSlackBus().getId());
                referencesDeg.put(area, slack == null || Double.isNaN(slack.getAngle()) ? 0 : slack.getAngle());
                areas.add(area);
            }
        }
        before = read(areas, new HashMap<>(), new HashMap<>(), island(dead, operating.out()));
    }

    /** Before any contingency. */
    public PowerFlow before() {
        return before;
    }

    /** The network, with the flows, outputs, taps and shunts that it has before any contingency. It must not be kept. */
    public Network withState() {
        areas.forEach(SynchronousArea::writeState);
        return network;
    }

    public PowerFlow after(Trip trip) {
        return after(trip, flow -> flow);
    }

    /** The MW by which a branch's flow, at its first end, rises for each MW that a bus injects and the slack bus takes. */
    public Map<String, Double> sensitivities(Trip trip, String branch) {
        return after(trip, flow -> {
            Map<String, Double> factors = new HashMap<>();
            areas.stream()
                    .filter(area -> flow.branches().containsKey(branch) && area.network.getBranchById(branch) != null)
                    .forEach(area -> factors.putAll(new Linearisation(area).injectionFactors(branch)));
            return factors;
        });
    }

    /**
     * The trips that need no power flow, with the island that each would leave. It must be asked before any is solved.
     *
     * @param allowed what may be reached with no finding
     */
    public Map<Trip, Island> screen(List<Trip> trips, OperatingLimits allowed) {
        Map<Trip, Island> harmless = new HashMap<>();
        for (SynchronousArea area : areas) {
            OutageScreen screen = new OutageScreen(area, allowed);
            for (Trip trip : trips) {
                String branch = trip.elements().size() == 1 && trip.lostMw().isEmpty()
                        ? trip.elements().get(0)
                        : "";
                if (area.network.getBranchById(branch) != null) {
                    Set<LfBus> lost = screen.cutOffBy(branch);
                    if (screen.isHarmless(branch, lost)) {
                        harmless.put(trip, island(lost, List.of()));
                    }
                }
            }
        }
        return harmless;
    }

    @Override
    public void close() {
        areas.forEach(SynchronousArea::close);
    }

    private <T> T after(Trip trip, Function<PowerFlow, T> use) {
        if (!before.converged()) {
            return use.apply(before);
        }
        PropagatedContingency event = propagated(trip);
        List<SynchronousArea> changed = new ArrayList<>();
        List<LfBus> lost = new ArrayList<>();
        Map<String, BusVoltage> buses = areas.size() > 1 ? new HashMap<>(before.buses()) : new HashMap<>();
        Map<String, BranchFlow> branches = areas.size() > 1 ? new HashMap<>(before.branches()) : new HashMap<>();
        Map<SynchronousArea, Optional<LfContingency>> losses = new LinkedHashMap<>();
        areas.forEach(area -> losses.put(area, event.toLfContingency(area.network)));
        losses.values()
                .forEach(loss -> loss.ifPresent(
                        each -> lost.addAll(each.getDisabledNetwork().getBuses())));
        Island island = island(lost, trip.elements());
        losses.forEach((area, loss) -> {
            if (areas.size() == 1 || loss.isPresent() || !trip.lostMw().isEmpty()) {
                area.network.getBuses().forEach(bus -> buses.remove(bus.getId()));
                area.network.getBranches().forEach(branch -> branches.remove(branch.getId()));
                area.lose(loss, trip.lostMw());
                changed.add(area);
            }
        });
        T result = use.apply(changed.isEmpty() ? before : read(changed, buses, branches, island));
        changed.forEach(SynchronousArea::restore);
        return result;
    }

    private PowerFlow read(
            List<SynchronousArea> solved,
            Map<String, BusVoltage> buses,
            Map<String, BranchFlow> branches,
            Island island) {
        if (solved.isEmpty() || !solved.stream().allMatch(SynchronousArea::converged)) {
            return PowerFlow.diverged(island);
        }
        solved.forEach(area -> area.read(buses, branches, referencesDeg.getOrDefault(area, 0.0)));
        double shortfallMw = solved.stream()
                .map(SynchronousArea::shortfallMw)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        return new PowerFlow(true, buses, branches, island, shortfallMw);
    }

    /** A bus is lost by the loss of its branches. */
    private PropagatedContingency propagated(Trip trip) {
        List<ContingencyElement> elements = trip.elements().stream()
                .<Identifiable<?>>map(network::getIdentifiable)
                .flatMap(element -> element instanceof Bus bus
                        ? bus.getConnectedTerminalStream()
                                .<Identifiable<?>>map(end -> end.getConnectable())
                                .filter(Branch.class::isInstance)
                        : Stream.of(element))
                .distinct()
                .map(ContingencyElementFactory::create)
                .toList();
        PropagatedContingencyCreationParameters exactly = new PropagatedContingencyCreationParameters()
                .setContingencyPropagation(false)
                .setHvdcAcEmulation(false);
        return PropagatedContingency.createList(
                        network, List.of(new Contingency(trip.id(), elements)), new LfTopoConfig(), exactly)
                .get(0);
    }

    private AcLoadFlowParameters solverParameters(LoadFlowParameters parameters) {
        return OpenLoadFlowParameters.createAcParameters(
                network,
                parameters,
                OpenLoadFlowParameters.get(parameters),
                new SparseMatrixFactory(),
                new EvenShiloachGraphDecrementalConnectivityFactory<>(),
                true,
                false);
    }

    /** Of each connected part of the file, all but the largest piece that the outages leave. */
    private Set<String> cutOff(NetworkContents contents) {
        Map<Integer, Integer> largest = new HashMap<>();
        Map<String, Integer> pieces = new HashMap<>();
        // PowSyBl numbers the pieces from the largest.
        network.getBusBreakerView().getBuses().forEach(bus -> {
            int piece = NetworkContents.component(bus);
            pieces.put(bus.getId(), piece);
            if (piece >= 0) {
                largest.merge(contents.components().get(bus.getId()), piece, Math::min);
            }
        });
        pieces.entrySet()
                .removeIf(bus ->
                        bus.getValue().equals(largest.get(contents.components().get(bus.getKey()))));
        return pieces.keySet();
    }

    /** @param named a bus that is itself the outage is no island, unless it has load */
    private static Island island(Collection<LfBus> buses, Collection<String> named) {
        List<LfBus> own = buses.stream()
                .filter(bus -> !bus.isFictitious() && (!named.contains(bus.getId()) || bus.getLoadTargetP() > 0))
                .sorted(Comparator.comparing(LfBus::getId))
                .toList();
        return new Island(
                own.stream().map(LfBus::getId).toList(),
                PerUnit.SB
                        * own.stream()
                                .mapToDouble(bus -> Math.max(0, bus.getLoadTargetP()))
                                .sum(),
                PerUnit.SB
                        * own.stream().mapToDouble(LfBus::getGenerationTargetP).sum());
    }
}
