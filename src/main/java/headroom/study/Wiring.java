package headroom.study;

import headroom.study.network.Switching;
import headroom.table.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The buses, lines and transformers that join units to the main grid. It remembers what it has worked out for each set
 * of outages. Any thread.
 */
public final class Wiring {
    public static final Wiring NONE = new Wiring(List.of(), List.of(), Map.of());

    private static final int MOST_REMEMBERED = 4096;

    /**
     * @param grid whether it belongs to the meshed main grid, which takes any power that reaches it
     * @param contingency whether its loss counts as one event
     */
    public record Bus(String id, boolean grid, boolean contingency, Place place) {}

    /**
     * A line or a transformer.
     *
     * @param ratingMw infinite where it has none
     * @param link that it belongs to; empty for none
     */
    public record Branch(
            String id, String from, String to, Value ratingMw, boolean contingency, String link, Place place) {}

    private final List<Bus> buses;
    private final List<Branch> branches;
    private final Map<String, String> unitBuses;
    private final Set<String> ids = new HashSet<>();
    private final Map<Set<String>, Switching> known = new ConcurrentHashMap<>();

    /** Every bus that a branch or a unit names must be one of these. */
    public Wiring(List<Bus> buses, List<Branch> branches, Map<String, String> unitBuses) {
        this.buses = buses;
        this.branches = branches;
        this.unitBuses = unitBuses;
        buses.forEach(bus -> ids.add(bus.id()));
        branches.forEach(branch -> ids.add(branch.id()));
    }

    public boolean isEmpty() {
        return buses.isEmpty();
    }

    /** Whether the id is that of a bus, a line or a transformer. */
    public boolean has(String id) {
        return ids.contains(id);
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<Branch> branches() {
        return branches;
    }

    /** The bus of each unit that has one, in the order of the units' table. */
    public Map<String, String> unitBuses() {
        return unitBuses;
    }

    /** What is out, with the units that it cuts off from the grid. */
    public Set<String> withCutOff(Set<String> out) {
        if (isEmpty()) {
            return out;
        }
        Set<String> all = new TreeSet<>(out);
        all.addAll(switching(out).cutOff());
        return all;
    }

    public Switching switching(Set<String> out) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        Set<String> relevant = out.stream().filter(ids::contains).collect(Collectors.toUnmodifiableSet());
        return known.computeIfAbsent(relevant, key -> new Switching(this, key));
    }
}
