package headroom.network.flow;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VariantManagerConstants;
import headroom.message.UserException;
import headroom.network.NetworkText;
import headroom.study.BusBranchModel;
import headroom.study.Study;
import headroom.study.step.Fingerprint;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's electrical network, which can be put into any {@link OperatingCase}. Any thread: each is lent its own copy. */
public final class NetworkModel implements Serializable {
    static final String INJECTION = "injection:";

    private static final String CASE = "case";

    /** Reading a large network takes seconds, and an edit of the study seldom changes it. */
    private static SoftReference<NetworkModel> last = new SoftReference<>(null);

    private final String data;
    private final Map<String, String> busZones;
    private final NetworkContents contents;
    private final transient Queue<Network> idle = new ConcurrentLinkedQueue<>();

    private NetworkModel(String data, Map<String, String> busZones) {
        this.data = data;
        this.busZones = busZones;
        Network network = NetworkText.read(data);
        contents = NetworkContents.of(network);
        idle.add(network);
    }

    /** @throws UserException if the study holds no network, or a damaged one */
    public static NetworkModel of(Study study) {
        Map<String, String> busZones = study.network().buses().stream()
                .collect(Collectors.toMap(BusBranchModel.Bus::id, BusBranchModel.Bus::zone));
        return of(study.network().stored().data(), busZones);
    }

    private static synchronized NetworkModel of(String data, Map<String, String> busZones) {
        NetworkModel model = last.get();
        if (model == null || !model.data.equals(data) || !model.busZones.equals(busZones)) {
            model = new NetworkModel(data, busZones);
            last = new SoftReference<>(model);
        }
        return model;
    }

    public NetworkContents contents() {
        return contents;
    }

    /** Empty for a bus that the study puts in none. */
    public String zone(String bus) {
        return busZones.getOrDefault(bus, "");
    }

    /** Tells this network from any other. */
    public String fingerprint() {
        return new Fingerprint().add(data).add(new TreeMap<>(busZones)).text();
    }

    /** The use is lent a network that stands in the case. It may solve it, but must not keep it or add to it. */
    public <T> T in(OperatingCase operating, Function<Network, T> use) {
        Network network = Objects.requireNonNullElseGet(idle.poll(), () -> NetworkText.read(data));
        network.getVariantManager().cloneVariant(VariantManagerConstants.INITIAL_VARIANT_ID, CASE, true);
        network.getVariantManager().setWorkingVariant(CASE);
        apply(operating, network);
        T result = use.apply(network);
        idle.add(network);
        return result;
    }

    public <T> T solve(OperatingCase operating, Function<SolvedNetwork, T> use) {
        return in(operating, network -> {
            try (SolvedNetwork solved = new SolvedNetwork(network, operating, contents)) {
                return use.apply(solved);
            }
        });
    }

    private void apply(OperatingCase operating, Network network) {
        operating.running().forEach((id, output) -> {
            Generator generator = network.getGenerator(id);
            generator.setTargetP(output.mw()).getTerminal().connect();
            generator.setMinP(-Double.MAX_VALUE).setMaxP(Math.max(output.mw(), output.maxMw()));
            generator.setMinP(Math.min(0, output.mw()));
        });
        for (Load load : network.getLoads()) {
            double factor = operating.loadFactors().getOrDefault(zone(NetworkContents.bus(load.getTerminal())), 1.0);
            if (load.getP0() >= 0) {
                load.setP0(factor * load.getP0()).setQ0(factor * load.getQ0());
            }
        }
        operating.injectionsMw().forEach((bus, mw) -> injection(network, bus).setP0(-mw));
        operating
                .hvdcMw()
                .forEach((id, mw) -> network.getHvdcLine(id)
                        .setActivePowerSetpoint(Math.abs(mw))
                        .setConvertersMode(
                                mw >= 0
                                        ? HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER
                                        : HvdcLine.ConvertersMode.SIDE_1_INVERTER_SIDE_2_RECTIFIER));
        operating.closed().forEach(id -> terminals(network, id).forEach(Terminal::connect));
        operating.out().forEach(id -> terminals(network, id).forEach(Terminal::disconnect));
    }

    private static Load injection(Network network, String bus) {
        return Objects.requireNonNullElseGet(
                network.getLoad(INJECTION + bus),
                () -> network.getBusBreakerView()
                        .getBus(bus)
                        .getVoltageLevel()
                        .newLoad()
                        .setId(INJECTION + bus)
                        .setBus(bus)
                        .setP0(0)
                        .setQ0(0)
                        .add());
    }

    /** Those that open when an element goes out. A bus takes its branches with it, at both ends. */
    static List<? extends Terminal> terminals(Network network, String id) {
        Identifiable<?> element = network.getIdentifiable(id);
        if (element instanceof Bus bus) {
            return bus.getConnectedTerminalStream()
                    .<Terminal>flatMap(each -> ends(each.getConnectable()))
                    .toList();
        }
        if (element instanceof HvdcLine line) {
            return List.of(
                    line.getConverterStation1().getTerminal(),
                    line.getConverterStation2().getTerminal());
        }
        return element instanceof Connectable<?> equipment ? equipment.getTerminals() : List.of();
    }

    private static Stream<? extends Terminal> ends(Connectable<?> equipment) {
        return equipment.getTerminals().stream();
    }

    /** A copy that has crossed to another machine shares that machine's networks. */
    private Object readResolve() {
        return of(data, busZones);
    }
}
