package headroom.study.network;

import headroom.study.BusBranchModel;
import headroom.study.BusBranchModel.Branch;
import headroom.study.BusBranchModel.Bus;
import headroom.study.Study;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The network with some of its own elements out: what still reaches the grid, and what each single loss would cut off.
 * It takes every unit as in service, so that all the steps that differ only in their units share it. Any thread.
 */
public final class Connectivity {
    private static final int MOST_REMEMBERED = 4096;

    /** What has been worked out for each set of outages. No value refers to its model, so both go with their study. */
    private static final Map<BusBranchModel, Map<Set<String>, Connectivity>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Bus> buses;
    private final List<Branch> branches;
    private final Map<String, String> unitBuses;
    private final Map<String, List<Branch>> branchesAt = new HashMap<>();
    private final Set<String> grid = new HashSet<>();
    private final Set<String> live;
    private final List<String> cutOff;
    private @Nullable Map<String, List<String>> losses;
    private @Nullable List<CutSets.Cut> cuts;

    private Connectivity(BusBranchModel model, Set<String> out) {
        buses = model.buses();
        branches = model.branches();
        unitBuses = model.unitBuses();
        for (Branch branch : branches) {
            if (Stream.of(branch.id(), branch.from(), branch.to()).noneMatch(out::contains)) {
                for (String bus : List.of(branch.from(), branch.to())) {
                    branchesAt.computeIfAbsent(bus, any -> new ArrayList<>()).add(branch);
                }
            }
        }
        buses.stream().filter(bus -> bus.grid() && !out.contains(bus.id())).forEach(bus -> grid.add(bus.id()));
        live = reachedFrom(List.copyOf(grid), bus -> true, "");
        cutOff = units(bus -> !live.contains(bus));
    }

    public static Connectivity of(BusBranchModel model, Set<String> out) {
        Map<Set<String>, Connectivity> known = KNOWN.computeIfAbsent(model, any -> new ConcurrentHashMap<>());
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        Set<String> relevant = out.stream().filter(model::has).collect(Collectors.toUnmodifiableSet());
        return known.computeIfAbsent(relevant, key -> new Connectivity(model, key));
    }

    /** What is out, with the units that it cuts off from the grid. */
    public static Set<String> withCutOff(BusBranchModel model, Set<String> out) {
        if (model.isEmpty()) {
            return out;
        }
        Set<String> all = new TreeSet<>(out);
        all.addAll(of(model, out).cutOff);
        return all;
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

    /** The units that have no path to the grid. */
    public List<String> cutOff() {
        return cutOff;
    }

    List<String> units(Predicate<String> atBus) {
        return unitBuses.entrySet().stream()
                .filter(unit -> atBus.test(unit.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The units that each single loss takes: the branches', then the buses', then each unit's own trip. */
    synchronized Map<String, List<String>> losses() {
        if (losses == null) {
            Map<String, List<String>> found = new LinkedHashMap<>();
            BiConsumer<String, Set<String>> lose =
                    (element, lost) -> found.put(element, lost.isEmpty() ? List.of() : units(lost::contains));
            branches.stream()
                    .filter(Branch::contingency)
                    .forEach(branch ->
                            lose.accept(branch.id(), lostWith(branch.id(), List.of(branch.from(), branch.to()))));
            buses.stream()
                    .filter(Bus::contingency)
                    .map(Bus::id)
                    .filter(live::contains)
                    .forEach(bus -> lose.accept(
                            bus,
                            lostWith(
                                    bus,
                                    at(bus).stream()
                                            .map(branch -> across(branch, bus))
                                            .toList())));
            units(live::contains).forEach(unit -> found.put(unit, List.of(unit)));
            found.values().removeIf(List::isEmpty);
            losses = Collections.unmodifiableMap(found);
        }
        return losses;
    }

    /** The cuts that some dispatch might overload. */
    public synchronized List<CutSets.Cut> cuts(Study study) {
        if (cuts == null) {
            cuts = CutSets.find(study, this);
        }
        return cuts;
    }

    /** The buses that these reach through allowed ones, nearest first, without crossing the lost branch. */
    Set<String> reachedFrom(List<String> from, Predicate<String> allowed, String lostBranch) {
        Set<String> reached = new LinkedHashSet<>(from);
        Deque<String> next = new ArrayDeque<>(from);
        while (!next.isEmpty()) {
            String bus = next.pop();
            for (Branch branch : at(bus)) {
                String other = across(branch, bus);
                if (!branch.id().equals(lostBranch) && allowed.test(other) && reached.add(other)) {
                    next.add(other);
                }
            }
        }
        return reached;
    }

    /** The buses that go with one element. Only the switchyards beside it are searched, and never the whole grid. */
    private Set<String> lostWith(String element, List<String> beside) {
        Set<String> lost = new HashSet<>(live.contains(element) ? Set.of(element) : Set.of());
        Predicate<String> inYard = bus -> !bus.equals(element) && !grid.contains(bus);
        for (String start : beside) {
            if (live.contains(start) && inYard.test(start) && !lost.contains(start)) {
                Set<String> yard = reachedFrom(List.of(start), inYard, element);
                boolean fed = yard.stream()
                        .anyMatch(bus -> at(bus).stream()
                                .filter(branch -> !branch.id().equals(element))
                                .map(branch -> across(branch, bus))
                                .anyMatch(other -> grid.contains(other) && !other.equals(element)));
                if (!fed) {
                    lost.addAll(yard);
                }
            }
        }
        return lost;
    }
}
