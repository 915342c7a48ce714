package headroom.simulation;

import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * All that one simulation is given.
 *
 * @param events on the ids of the grid's buses, branches and generators; one on equipment that is not in service does nothing
 */
public record SimulatorInput(
        SolvedGrid grid,
        DynamicData dynamics,
        List<DisturbanceEvent> events,
        StabilityCriteria criteria,
        double transferMw) {
    /** Each event that befalls one of some elements, with that element. */
    private <T> List<Map.Entry<T, DisturbanceEvent>> eventsOn(List<T> elements, Function<T, String> id) {
        return elements.stream()
                .flatMap(element -> events.stream()
                        .filter(event -> event.element().equals(id.apply(element)))
                        .map(event -> Map.entry(element, event)))
                .toList();
    }

    public List<Map.Entry<SolvedBus, DisturbanceEvent>> faults() {
        return eventsOn(grid.buses(), SolvedBus::id);
    }

    public List<Map.Entry<SolvedBranch, DisturbanceEvent>> branchTrips() {
        return eventsOn(grid.branches(), SolvedBranch::id);
    }

    public List<Map.Entry<SolvedMachine, DisturbanceEvent>> machineTrips() {
        return eventsOn(grid.runningMachines(), SolvedMachine::id);
    }

    public double lastEventSeconds() {
        return events.stream().mapToDouble(DisturbanceEvent::endSeconds).max().orElse(0);
    }

    /** The buses that still have a path to a running machine, after the events up to a time. */
    public List<SolvedBus> energisedAt(double seconds) {
        Set<String> tripped = events.stream()
                .filter(event -> !event.fault() && event.startSeconds() <= seconds)
                .map(DisturbanceEvent::element)
                .collect(Collectors.toSet());
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (SolvedBranch branch : grid.branches()) {
            if (!tripped.contains(branch.id())) {
                neighbours
                        .computeIfAbsent(branch.from(), bus -> new ArrayList<>())
                        .add(branch.to());
                neighbours
                        .computeIfAbsent(branch.to(), bus -> new ArrayList<>())
                        .add(branch.from());
            }
        }
        Deque<Integer> waiting = new ArrayDeque<>();
        grid.runningMachines().stream()
                .filter(machine -> !tripped.contains(machine.id()))
                .forEach(machine -> waiting.add(machine.bus()));
        Set<Integer> reached = new HashSet<>();
        while (!waiting.isEmpty()) {
            Integer bus = waiting.pop();
            if (reached.add(bus)) {
                waiting.addAll(neighbours.getOrDefault(bus, List.of()));
            }
        }
        return grid.buses().stream()
                .filter(bus -> reached.contains(bus.number()))
                .toList();
    }

    /** The ids of those that still have one after the last event. */
    public Set<String> busesLeftEnergised() {
        return energisedAt(lastEventSeconds()).stream().map(SolvedBus::id).collect(Collectors.toSet());
    }
}
