package headroom.grid;

import static java.util.Objects.requireNonNull;

import headroom.milp.Linear;
import headroom.milp.Solution;
import headroom.study.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the circles that power could run in over AC links. */
public final class AcCycles {
    private static final double FLOWING_MW = 1e-6;

    /** One direction of a link. */
    public record Arc(String link, String tail, String head) {
        static Arc forward(Link link) {
            return new Arc(link.id(), link.from(), link.to());
        }

        static Arc backward(Link link) {
            return new Arc(link.id(), link.to(), link.from());
        }

        /** Its two zones, in the same order whichever way it points. */
        public List<String> zones() {
            return Stream.of(tail(), head()).sorted().toList();
        }
    }

    /** @param netMw is above 0 while power flows this way, even where both directions of the link are */
    private record Flow(Linear mw, Linear netMw) {}

    private final Set<Arc> cyclic;
    private final Map<Arc, Flow> flows = new LinkedHashMap<>();

    /** @param open the directions in which AC links can carry power */
    AcCycles(List<Arc> open) {
        cyclic = Set.copyOf(
                open.stream().filter(arc -> !cycleThrough(arc, open).isEmpty()).toList());
    }

    boolean mayPass(Link link) {
        return cyclic.contains(Arc.forward(link)) || cyclic.contains(Arc.backward(link));
    }

    /** Takes a link's flow in each direction, neither negative. */
    void add(Link link, Linear forwardMw, Linear backwardMw) {
        flows.put(Arc.forward(link), new Flow(forwardMw, Linear.difference(forwardMw, backwardMw)));
        flows.put(Arc.backward(link), new Flow(backwardMw, Linear.difference(backwardMw, forwardMw)));
        flows.keySet().retainAll(cyclic);
    }

    /** The directions that could be part of a cycle. */
    public Set<Arc> arcs() {
        return flows.keySet();
    }

    /** Never negative. */
    public Linear mw(Arc arc) {
        return flow(arc).mw;
    }

    /** Those of the arcs that carry power in a solution. */
    public List<Arc> flowing(Solution solution) {
        return flows.keySet().stream()
                .filter(arc -> solution.value(flow(arc).netMw) > FLOWING_MW)
                .toList();
    }

    /** One cycle of flows in a solution; empty if it has none. */
    public List<Arc> find(Solution solution) {
        List<Arc> flowing = flowing(solution);
        return flowing.stream()
                .map(arc -> cycleThrough(arc, flowing))
                .filter(cycle -> !cycle.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Flow flow(Arc arc) {
        return requireNonNull(flows.get(arc));
    }

    /** The shortest cycle that starts with an arc and returns over other links; empty if there is none. */
    private static List<Arc> cycleThrough(Arc first, List<Arc> arcs) {
        Map<String, Arc> reachedBy = new HashMap<>(Map.of(first.head(), first));
        Deque<String> queue = new ArrayDeque<>(List.of(first.head()));
        while (!queue.isEmpty() && !reachedBy.containsKey(first.tail())) {
            String zone = queue.remove();
            for (Arc arc : arcs) {
                if (arc.tail().equals(zone)
                        && !arc.link.equals(first.link)
                        && reachedBy.putIfAbsent(arc.head(), arc) == null) {
                    queue.add(arc.head());
                }
            }
        }
        List<Arc> cycle = new ArrayList<>();
        for (Arc arc = reachedBy.get(first.tail());
                arc != null;
                arc = arc.equals(first) ? null : reachedBy.get(arc.tail())) {
            cycle.add(0, arc);
        }
        return cycle;
    }
}
