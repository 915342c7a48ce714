package headroom.study;

import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random network, with brute-force answers that share nothing with the topology processor. */
final class RandomYard {
    static final int UNIT_MW = 100;
    private static final int UNRATED = 1_000_000;

    private record Edge(String id, int from, int to, int ratingMw) {}

    final Sketch sketch;
    final List<String> units = new ArrayList<>();
    private final List<Integer> unitBuses = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<String> out = new HashSet<>();
    private final int busCount;
    private final int gridCount;

    RandomYard(Random random) {
        gridCount = 1 + random.nextInt(2);
        busCount = gridCount + 2 + random.nextInt(4);
        int unitCount = 2 + random.nextInt(5);
        sketch = Sketch.city().plant("A", "CITY", unitCount, "0,100,100,100");
        for (int b = 0; b < busCount; b++) {
            sketch.add("buses", "id,grid,contingency", "B" + b + "," + (b < gridCount) + "," + fails("B" + b, random));
            if (b >= gridCount) {
                connect(b, random.nextInt(b), random);
            }
        }
        for (int i = random.nextInt(5); i > 0; i--) {
            int from = random.nextInt(busCount);
            connect(from, (from + 1 + random.nextInt(busCount - 1)) % busCount, random);
        }
        for (int u = 1; u <= unitCount; u++) {
            units.add("A" + u);
            unitBuses.add(random.nextInt(busCount));
            sketch.set("units", "A" + u, "bus", "B" + unitBuses.get(u - 1));
        }
        Stream.of(
                        edges.stream().map(Edge::id),
                        units.stream(),
                        IntStream.range(0, busCount).mapToObj(b -> "B" + b))
                .flatMap(ids -> ids)
                .filter(id -> random.nextInt(10) == 0)
                .forEach(id -> {
                    out.add(id);
                    sketch.outage("out", id);
                });
    }

    /** The units that can send the grid a MW, with one more element lost. */
    Set<String> connected(String lost) {
        return units.stream()
                .filter(unit -> carriedMw(Map.of(unit, 1), lost) > 0)
                .collect(Collectors.toSet());
    }

    /** What each element, and each unit, takes with it. */
    Map<String, Set<String>> losses() {
        Map<String, Set<String>> losses = new HashMap<>();
        for (String element : Stream.concat(faults.stream(), units.stream()).toList()) {
            Set<String> lost = new HashSet<>(connected(""));
            lost.removeAll(connected(element));
            if (!lost.isEmpty()) {
                losses.put(element, lost);
            }
        }
        return losses;
    }

    /** The greatest flow from the units to the grid, by augmenting paths. */
    int carriedMw(Map<String, Integer> outputMw, String lost) {
        Predicate<String> gone = id -> out.contains(id) || id.equals(lost);
        int source = busCount;
        int[][] room = new int[busCount + 2][busCount + 2];
        for (Edge edge : edges) {
            if (Stream.of(edge.id, "B" + edge.from, "B" + edge.to).noneMatch(gone)) {
                room[edge.from][edge.to] += edge.ratingMw;
                room[edge.to][edge.from] += edge.ratingMw;
            }
        }
        IntStream.range(0, gridCount).forEach(b -> room[b][source + 1] = gone.test("B" + b) ? 0 : UNRATED);
        outputMw.forEach((unit, mw) -> room[source][unitBuses.get(units.indexOf(unit))] += gone.test(unit) ? 0 : mw);
        int total = 0;
        for (int more = 1; more > 0; total += more) {
            more = push(room, source, UNRATED, new BitSet());
        }
        return total;
    }

    private static int push(int[][] room, int node, int mw, BitSet seen) {
        if (node == room.length - 1) {
            return mw;
        }
        seen.set(node);
        for (int next = 0; next < room.length; next++) {
            int sent = seen.get(next) || room[node][next] == 0
                    ? 0
                    : push(room, next, Math.min(mw, room[node][next]), seen);
            if (sent > 0) {
                room[node][next] -= sent;
                room[next][node] += sent;
                return sent;
            }
        }
        return 0;
    }

    private void connect(int from, int to, Random random) {
        Edge edge = new Edge("E" + edges.size(), from, to, random.nextInt(6) == 0 ? UNRATED : 20 + random.nextInt(200));
        edges.add(edge);
        sketch.add(
                random.nextBoolean() ? "lines" : "transformers",
                "id,from,to,rating_mw,contingency",
                "%s,B%d,B%d,%s,%s"
                        .formatted(
                                edge.id,
                                from,
                                to,
                                edge.ratingMw == UNRATED ? "" : edge.ratingMw,
                                fails(edge.id, random)));
    }

    private boolean fails(String id, Random random) {
        return random.nextInt(4) > 0 && faults.add(id);
    }
}
