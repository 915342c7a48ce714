package headroom.study;

import static java.util.Objects.requireNonNull;

import headroom.study.Wiring.Branch;
import headroom.study.Wiring.Bus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The network under one set of outages: what still reaches the grid, and what each single loss would cut off. Any thread. */
final class Switching {
    private final Wiring wiring;
    private final Set<String> out;
    private final Map<String, List<Branch>> branchesAt = new HashMap<>();
    private final Set<String> live;
    private @Nullable List<NetworkSets.LossSet> losses;
    private @Nullable List<Cuts.Cut> cuts;

    Switching(Wiring wiring, Set<String> out) {
        this.wiring = wiring;
        this.out = out;
        for (Branch branch : wiring.branches()) {
            if (Stream.of(branch.id(), branch.from(), branch.to()).noneMatch(out::contains)) {
                Stream.of(branch.from(), branch.to())
                        .forEach(bus -> branchesAt
                                .computeIfAbsent(bus, any -> new ArrayList<>())
                                .add(branch));
            }
        }
        live = reached("");
    }

    /** The buses that have a path to the grid. */
    Set<String> live() {
        return live;
    }

    /** The branches in service at a bus. */
    List<Branch> at(String bus) {
        return branchesAt.getOrDefault(bus, List.of());
    }

    static String across(Branch branch, String bus) {
        return branch.from().equals(bus) ? branch.to() : branch.from();
    }

    /** The units that are in service themselves, but have no path to the grid. */
    List<String> cutOff() {
        return units(bus -> !live.contains(bus));
    }

    /** The units in service at some buses. */
    List<String> units(Predicate<String> buses) {
        return wiring.unitBuses().entrySet().stream()
                .filter(unit -> buses.test(unit.getValue()) && !out.contains(unit.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Each different set of units that one loss takes, the largest first. A unit's own trip is one such loss. */
    synchronized List<NetworkSets.LossSet> losses() {
        if (losses == null) {
            Map<List<String>, List<String>> causes = new LinkedHashMap<>();
            Stream.concat(
                            wiring.branches().stream()
                                    .filter(Branch::contingency)
                                    .map(Branch::id),
                            wiring.buses().stream().filter(Bus::contingency).map(Bus::id))
                    .forEach(element -> {
                        Set<String> left = reached(element);
                        List<String> lost = units(bus -> live.contains(bus) && !left.contains(bus));
                        causes.computeIfAbsent(lost, any -> new ArrayList<>()).add(element);
                    });
            units(live::contains)
                    .forEach(unit -> causes.computeIfAbsent(List.of(unit), any -> new ArrayList<>())
                            .add(unit));
            causes.remove(List.<String>of());
            losses = nested(causes);
        }
        return losses;
    }

    /** The cuts that some dispatch might overload. */
    synchronized List<Cuts.Cut> cuts(Study study) {
        if (cuts == null) {
            cuts = Cuts.find(study, this);
        }
        return cuts;
    }

    /** Two such sets are either apart or one inside the other, so one unit tells which set holds another. */
    private static List<NetworkSets.LossSet> nested(Map<List<String>, List<String>> causes) {
        Map<String, String> largest = new HashMap<>();
        List<List<String>> bySize = new ArrayList<>(causes.keySet());
        bySize.sort(Comparator.comparingInt(units -> -units.size()));
        List<NetworkSets.LossSet> sets = new ArrayList<>();
        for (List<String> units : bySize) {
            NetworkSets.LossSet set = new NetworkSets.LossSet(
                    List.copyOf(requireNonNull(causes.get(units))), units, largest.getOrDefault(units.get(0), ""));
            units.forEach(unit -> largest.putIfAbsent(unit, set.id()));
            sets.add(set);
        }
        return List.copyOf(sets);
    }

    private Set<String> reached(String lost) {
        Deque<String> next = wiring.buses().stream()
                .filter(bus ->
                        bus.grid() && !out.contains(bus.id()) && !bus.id().equals(lost))
                .map(Bus::id)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> found = new HashSet<>(next);
        while (!next.isEmpty()) {
            String bus = next.pop();
            for (Branch branch : at(bus)) {
                String other = across(branch, bus);
                if (!branch.id().equals(lost) && !other.equals(lost) && found.add(other)) {
                    next.push(other);
                }
            }
        }
        return found;
    }
}
