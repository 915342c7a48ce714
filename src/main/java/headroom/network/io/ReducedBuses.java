package headroom.network.io;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The electrical buses of a network: what its closed switches join. */
final class ReducedBuses {
    /** @param parts the configured buses or the busbar sections that it is made of, if any */
    record ReducedBus(VoltageLevel level, int index, List<Identifiable<?>> parts) {}

    private final List<ReducedBus> buses = new ArrayList<>();
    private final Map<Terminal, ReducedBus> busOf = new HashMap<>();
    private final Set<Terminal> open = new HashSet<>();

    ReducedBuses(Network network) {
        for (VoltageLevel level : network.getVoltageLevels()) {
            if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
                reduceBuses(level);
            } else {
                reduceNodes(level);
            }
        }
    }

    List<ReducedBus> all() {
        return buses;
    }

    /** The bus that a terminal is on, or would be on if it were closed. */
    ReducedBus of(Terminal terminal) {
        return requireNonNull(busOf.get(terminal));
    }

    boolean isConnected(Terminal terminal) {
        return !open.contains(terminal);
    }

    private void reduceBuses(VoltageLevel level) {
        VoltageLevel.BusBreakerView view = level.getBusBreakerView();
        Groups<Bus> groups = new Groups<>();
        for (Switch each : view.getSwitches()) {
            if (!each.isOpen()) {
                groups.join(view.getBus1(each.getId()), view.getBus2(each.getId()));
            }
        }
        Map<Bus, ReducedBus> reduced = new HashMap<>();
        for (List<Bus> group : groups.of(view.getBusStream().toList())) {
            ReducedBus bus = add(level, List.copyOf(group));
            group.forEach(part -> reduced.put(part, bus));
        }
        for (Connectable<?> equipment : level.getConnectables()) {
            for (Terminal terminal : equipment.getTerminals()) {
                if (terminal.getVoltageLevel().equals(level)) {
                    busOf.put(
                            terminal,
                            requireNonNull(
                                    reduced.get(terminal.getBusBreakerView().getConnectableBus())));
                    if (terminal.getBusBreakerView().getBus() == null) {
                        open.add(terminal);
                    }
                }
            }
        }
    }

    private void reduceNodes(VoltageLevel level) {
        VoltageLevel.NodeBreakerView view = level.getNodeBreakerView();
        Groups<Integer> groups = new Groups<>();
        view.getInternalConnections().forEach(wire -> groups.join(wire.getNode1(), wire.getNode2()));
        List<Switch> opened = new ArrayList<>();
        for (Switch each : view.getSwitches()) {
            if (each.isOpen()) {
                opened.add(each);
            } else {
                groups.join(view.getNode1(each.getId()), view.getNode2(each.getId()));
            }
        }
        Map<Integer, ReducedBus> reduced = new HashMap<>();
        Map<Integer, Terminal> alone = new LinkedHashMap<>();
        for (List<Integer> nodes :
                groups.of(IntStream.of(view.getNodes()).sorted().boxed().toList())) {
            List<Terminal> terminals = nodes.stream()
                    .flatMap(node -> view.getOptionalTerminal(node).stream())
                    .toList();
            List<Identifiable<?>> busbars = terminals.stream()
                    .<Identifiable<?>>map(Terminal::getConnectable)
                    .filter(BusbarSection.class::isInstance)
                    .toList();
            if (terminals.size() > 1 || !busbars.isEmpty()) {
                ReducedBus bus = add(level, busbars);
                reduced.put(groups.leader(nodes.get(0)), bus);
                terminals.forEach(terminal -> busOf.put(terminal, bus));
            } else if (!terminals.isEmpty()) {
                alone.put(groups.leader(nodes.get(0)), terminals.get(0));
            }
        }
        spread(
                reduced,
                opened.stream()
                        .map(each -> List.of(
                                groups.leader(view.getNode1(each.getId())), groups.leader(view.getNode2(each.getId()))))
                        .toList());
        alone.forEach((node, terminal) -> {
            if (reduced.containsKey(node)) {
                open.add(terminal);
            }
            busOf.put(terminal, reduced.computeIfAbsent(node, any -> add(level, List.of())));
        });
    }

    /** Gives each node the bus that the fewest open switches part it from. */
    private static void spread(Map<Integer, ReducedBus> reduced, List<List<Integer>> openSwitches) {
        for (int known = -1; known < reduced.size(); ) {
            known = reduced.size();
            Map<Integer, ReducedBus> before = Map.copyOf(reduced);
            for (List<Integer> ends : openSwitches) {
                ends.stream()
                        .filter(before::containsKey)
                        .findFirst()
                        .ifPresent(near ->
                                ends.forEach(end -> reduced.putIfAbsent(end, requireNonNull(before.get(near)))));
            }
        }
    }

    private ReducedBus add(VoltageLevel level, List<Identifiable<?>> parts) {
        ReducedBus bus = new ReducedBus(level, buses.size(), parts);
        buses.add(bus);
        return bus;
    }
}
