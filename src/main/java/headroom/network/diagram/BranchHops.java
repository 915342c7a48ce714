package headroom.network.diagram;

import headroom.network.flow.NetworkContents;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Distances in a network, counted in branches. */
final class BranchHops {
    private final Map<String, Set<String>> neighbours = new HashMap<>();

    BranchHops(Stream<NetworkContents.Ends> branches) {
        branches.forEach(ends -> {
            neighbours.computeIfAbsent(ends.from(), any -> new TreeSet<>()).add(ends.to());
            neighbours.computeIfAbsent(ends.to(), any -> new TreeSet<>()).add(ends.from());
        });
    }

    /** For each bus that can be reached, the nearest first. */
    Map<String, Integer> from(List<String> buses) {
        Map<String, Integer> hops = new LinkedHashMap<>();
        buses.forEach(bus -> hops.put(bus, 0));
        Deque<String> waiting = new ArrayDeque<>(buses);
        while (!waiting.isEmpty()) {
            String bus = waiting.remove();
            for (String next : neighbours.getOrDefault(bus, Set.of())) {
                if (hops.putIfAbsent(next, hops.getOrDefault(bus, 0) + 1) == null) {
                    waiting.add(next);
                }
            }
        }
        return hops;
    }

    String farthestFrom(List<String> buses) {
        return from(buses).keySet().stream()
                .reduce((nearer, farther) -> farther)
                .orElseThrow();
    }

    /** How much farther each bus is from the first than from the second. */
    Map<String, Integer> between(String first, String second) {
        Map<String, Integer> hops = from(List.of(first));
        from(List.of(second)).forEach((bus, count) -> hops.merge(bus, -count, Integer::sum));
        return hops;
    }
}
