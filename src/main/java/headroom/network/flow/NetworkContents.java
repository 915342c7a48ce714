package headroom.network.flow;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a network's file holds, in plain numbers.
 *
 * @param components for each bus, the number of the connected part that it lies in
 * @param branches those that are closed at both ends; the others are {@code openBranches}
 * @param hvdcMw from each line's first side to its second
 * @param loadsMw by bus: the loads that follow their zone's forecast
 * @param negativeLoadsMw by bus: generation that the file has as load below 0, which stays as it is
 * @param boundaryMw by bus: what batteries and lines to other networks supply
 */
public record NetworkContents(
        NavigableMap<String, Integer> components,
        Map<String, Ends> branches,
        Map<String, Ends> openBranches,
        Map<String, Ends> hvdcLines,
        Map<String, Double> hvdcMw,
        NavigableMap<String, FileGenerator> generators,
        NavigableMap<String, Double> loadsMw,
        NavigableMap<String, Double> negativeLoadsMw,
        NavigableMap<String, Double> boundaryMw)
        implements Serializable {
    public record Ends(String from, String to) implements Serializable {}

    /** @param mw 0 unless it is running */
    public record FileGenerator(String bus, boolean running, double mw, double maxMw) implements Serializable {}

    static NetworkContents of(Network network) {
        NetworkContents contents = new NetworkContents(
                new TreeMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>());
        network.getBusBreakerView().getBuses().forEach(bus -> contents.components.put(bus.getId(), component(bus)));
        network.getBranches().forEach(branch -> {
            boolean closed =
                    branch.getTerminal1().isConnected() && branch.getTerminal2().isConnected();
            (closed ? contents.branches : contents.openBranches)
                    .put(branch.getId(), new Ends(bus(branch.getTerminal1()), bus(branch.getTerminal2())));
        });
        network.getHvdcLines()
                .forEach(line -> contents.hvdcLines.put(
                        line.getId(),
                        new Ends(
                                bus(line.getConverterStation1().getTerminal()),
                                bus(line.getConverterStation2().getTerminal()))));
        network.getHvdcLines().forEach(line -> {
            boolean forward = line.getConvertersMode() == HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER;
            contents.hvdcMw.put(line.getId(), (forward ? 1 : -1) * line.getActivePowerSetpoint());
        });
        network.getGenerators().forEach(generator -> {
            boolean running = generator.getTerminal().isConnected();
            double mw = running ? generator.getTargetP() : 0;
            contents.generators.put(
                    generator.getId(),
                    new FileGenerator(bus(generator.getTerminal()), running, mw, generator.getMaxP()));
        });
        network.getLoads()
                .forEach(load ->
                        add(load.getP0() < 0 ? contents.negativeLoadsMw : contents.loadsMw, load, load.getP0()));
        network.getBatteries().forEach(battery -> add(contents.boundaryMw, battery, battery.getTargetP()));
        network.getDanglingLines().forEach(line -> add(contents.boundaryMw, line, -line.getP0()));
        return contents;
    }

    /** Whether or not it is connected. */
    static String bus(Terminal terminal) {
        return terminal.getBusBreakerView().getConnectableBus().getId();
    }

    /** -1 for a bus with nothing on it. */
    static int component(Bus bus) {
        return bus.getConnectedComponent() == null
                ? -1
                : bus.getConnectedComponent().getNum();
    }

    /** Null unless it is a branch, closed or open. */
    public @Nullable Ends ends(String branch) {
        return branches.containsKey(branch) ? branches.get(branch) : openBranches.get(branch);
    }

    public boolean hasBus(String id) {
        return components.containsKey(id);
    }

    private static void add(Map<String, Double> byBus, Injection<?> injection, double mw) {
        if (injection.getTerminal().isConnected()) {
            byBus.merge(bus(injection.getTerminal()), mw, Double::sum);
        }
    }
}
