package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.network.io.NetworkOutline.OutlineBranch;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineDcLine;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Tells the meshed core of each live island from the radial parts that hang on it. Parallel circuits make no mesh. */
final class MeshedCore {
    private final Map<String, Map<String, List<OutlineBranch>>> neighbours = new LinkedHashMap<>();
    private final Set<String> live = new HashSet<>();
    private final Map<String, Double> ratingsMw = new HashMap<>();
    private final List<String> separate = new ArrayList<>();

    MeshedCore(NetworkOutline outline) {
        Groups<String> islands = new Groups<>();
        outline.buses().forEach(bus -> neighbours.put(bus.id(), new HashMap<>()));
        for (OutlineBranch branch : outline.branches()) {
            if (branch.inService()) {
                islands.join(branch.from(), branch.to());
                at(branch.from())
                        .computeIfAbsent(branch.to(), any -> new ArrayList<>())
                        .add(branch);
                at(branch.to())
                        .computeIfAbsent(branch.from(), any -> new ArrayList<>())
                        .add(branch);
            }
        }
        findLive(outline, islands);
        neighbours.keySet().retainAll(live);
        Map<String, Double> loadMw = new HashMap<>();
        outline.buses().forEach(bus -> loadMw.put(bus.id(), bus.loadMw()));
        stripLeaves(loadMw);
    }

    boolean isCore(String bus) {
        return neighbours.containsKey(bus);
    }

    /** Whether a bus is in the main island of some area, or in one that a DC line feeds or drains. */
    boolean isLive(String bus) {
        return live.contains(bus);
    }

    /** One bus of each live island. */
    List<String> islands() {
        return separate;
    }

    /** What units may send towards a radial branch: its rating, and its share of the load on their side. Else infinite. */
    double ratingMw(String branch) {
        return ratingsMw.getOrDefault(branch, Double.POSITIVE_INFINITY);
    }

    /** A unit on any other island could not reach its zone's load, and would only swell the margins. */
    private void findLive(NetworkOutline outline, Groups<String> islands) {
        Map<String, Map<String, DoubleSummaryStatistics>> loadsByArea = outline.buses().stream()
                .collect(Collectors.groupingBy(
                        OutlineBus::area,
                        Collectors.groupingBy(
                                bus -> islands.leader(bus.id()),
                                TreeMap::new,
                                Collectors.summarizingDouble(OutlineBus::loadMw))));
        Comparator<DoubleSummaryStatistics> bySize = Comparator.comparingDouble(DoubleSummaryStatistics::getSum)
                .thenComparingLong(DoubleSummaryStatistics::getCount);
        Set<String> used = new HashSet<>();
        outline.generators().stream()
                .filter(OutlineGenerator::running)
                .forEach(generator -> used.add(islands.leader(generator.bus())));
        outline.buses().stream().filter(bus -> bus.loadMw() != 0).forEach(bus -> used.add(islands.leader(bus.id())));
        Set<String> leaders = new HashSet<>();
        loadsByArea
                .values()
                .forEach(loads -> leaders.add(Collections.max(loads.entrySet(), Map.Entry.comparingByValue(bySize))
                        .getKey()));
        leaders.retainAll(used);
        outline.dcLines().stream()
                .filter(OutlineDcLine::inService)
                .forEach(line -> leaders.addAll(List.of(islands.leader(line.from()), islands.leader(line.to()))));
        for (List<String> island : islands.of(neighbours.keySet())) {
            if (leaders.contains(islands.leader(island.get(0)))) {
                live.addAll(island);
                separate.add(island.get(0));
            }
        }
    }

    /** The lightest first, so that an island with no mesh keeps the bus that has most of its load around it. */
    private void stripLeaves(Map<String, Double> loadMw) {
        PriorityQueue<Map.Entry<String, Double>> leaves = new PriorityQueue<>(
                Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
        Consumer<String> offer = bus -> {
            if (at(bus).size() == 1) {
                leaves.add(Map.entry(bus, loadMw.getOrDefault(bus, 0.0)));
            }
        };
        neighbours.keySet().forEach(offer);
        while (!leaves.isEmpty()) {
            String leaf = leaves.remove().getKey();
            if (at(leaf).size() == 1) {
                String inner = at(leaf).keySet().iterator().next();
                List<OutlineBranch> circuits = requireNonNull(at(inner).remove(leaf));
                double behindMw = loadMw.getOrDefault(leaf, 0.0);
                circuits.forEach(branch ->
                        ratingsMw.put(branch.id(), Math.max(0, branch.normalMva() + behindMw / circuits.size())));
                neighbours.remove(leaf);
                loadMw.merge(inner, behindMw, Double::sum);
                offer.accept(inner);
            }
        }
    }

    private Map<String, List<OutlineBranch>> at(String bus) {
        return requireNonNull(neighbours.get(bus));
    }
}
