package headroom.study;

import headroom.expression.Interval;
import headroom.table.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The buses, lines and transformers that join units to the main grid. Any thread. */
public final class BusBranchModel {
    public static final BusBranchModel NONE =
            new BusBranchModel(List.of(), List.of(), Set.of(), Map.of(), StoredNetwork.NONE);

    /**
     * @param grid whether it belongs to the meshed main grid, which takes any power that reaches it
     * @param contingency whether its loss counts as one event
     * @param zone empty if it has none
     * @param voltagePu its allowed range
     */
    public record Bus(String id, boolean grid, boolean contingency, String zone, Interval voltagePu, Place place) {}

    /** A line or a transformer. A rating is infinite where it has none, and its link empty. */
    public record Branch(
            String id,
            String from,
            String to,
            Value ratingMw,
            Value normalMva,
            Value emergencyMva,
            boolean contingency,
            String link,
            Place place) {}

    private final List<Bus> buses;
    private final List<Branch> branches;
    private final Map<String, String> unitBuses;
    private final Set<String> openBranches;
    private final StoredNetwork stored;
    private final Set<String> ids = new HashSet<>();

    /** Every bus that a branch or a unit names must be one of these. */
    public BusBranchModel(
            List<Bus> buses,
            List<Branch> branches,
            Set<String> openBranches,
            Map<String, String> unitBuses,
            StoredNetwork stored) {
        this.openBranches = openBranches;
        this.stored = stored;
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

    /** The lines and transformers that are out of service at every step. They are not among {@link #branches}. */
    public Set<String> openBranches() {
        return openBranches;
    }

    public StoredNetwork stored() {
        return stored;
    }
}
