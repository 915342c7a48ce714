package headroom.risk.screen;

import static java.util.Objects.requireNonNull;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.study.Conditional;
import headroom.study.Formula;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Zone;
import headroom.study.step.LimitsInForce;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Gives a number to everything in a study that a reserve depends on. The <i>sources</i> are the units, plant by plant,
 * and then the resources and batteries. The <i>elements</i> are the sources, the links, and all else that can be out.
 * Any thread.
 */
public final class GridIndex {
    final Study study;
    final List<Reserve> reserves;
    final List<Zone> zones;
    final List<Plant> plants;
    final List<Unit> units;
    final List<Link> links;
    final List<String> elements;
    final int centre;
    final int sourceCount;

    /** Of each plant, and then the number of units. */
    final int[] firstUnit;

    final int[] plantZone;
    final int[] sourceZone;
    final boolean[] interruptible;

    /** The ends of each unit's forbidden zones, in pairs. */
    final double[][] forbiddenMw;

    final int[] linkFrom;
    final int[] linkTo;
    final List<Term> terms;

    /** The ids of the limits and topology constraints. */
    final List<String> ruleIds;

    /** What changes the rows in force, or cuts units off, by being out. */
    final Set<String> switching = new TreeSet<>();

    /** The plants whose units an expression counts. */
    final BitSet counted = new BitSet();

    /** The plants whose output, or that of a unit, an expression or a typed set names. */
    final BitSet watched = new BitSet();

    private final Map<String, Integer> elementIndex;
    private final Map<Term, Integer> termIndex;
    private final Map<Expr, IndexedTree> trees = new ConcurrentHashMap<>();

    /** @param failing the ids of all that can break down */
    public GridIndex(Study study, Collection<String> failing) {
        this.study = study;
        reserves = List.copyOf(study.reserves().values());
        zones = List.copyOf(study.zones().values());
        plants = List.copyOf(study.plants().values());
        units = plants.stream().flatMap(plant -> plant.units().stream()).toList();
        links = List.copyOf(study.links().values());
        Map<String, Integer> zoneIndex = numbered(List.copyOf(study.zones().keySet()));
        ToIntFunction<String> zone = id -> requireNonNull(zoneIndex.get(id));
        centre = zone.applyAsInt(study.settings().loadCentre());
        firstUnit = new int[plants.size() + 1];
        for (int plant = 0; plant < plants.size(); plant++) {
            firstUnit[plant + 1] = firstUnit[plant] + plants.get(plant).units().size();
        }
        plantZone = plants.stream().map(Plant::zone).mapToInt(zone).toArray();
        Map<String, String> sources = new LinkedHashMap<>();
        units.forEach(unit -> sources.put(unit.id(), study.plant(unit.plant()).zone()));
        study.resources().forEach((id, resource) -> sources.put(id, resource.zone()));
        study.batteries().forEach((id, battery) -> sources.put(id, battery.zone()));
        sourceCount = sources.size();
        sourceZone = sources.values().stream().mapToInt(zone).toArray();
        forbiddenMw = units.stream().map(GridIndex::forbiddenEnds).toArray(double[][]::new);
        linkFrom = links.stream().map(Link::from).mapToInt(zone).toArray();
        linkTo = links.stream().map(Link::to).mapToInt(zone).toArray();

        LimitsInForce all = new LimitsInForce(study.limits(), study.topology(), study.contingencies());
        terms = Stream.of(
                        Stream.of(Term.WORST, Term.SECOND),
                        all.formulas().flatMap(formula -> formula.tree().terms().stream()),
                        reserves.stream().flatMap(reserve -> reserve.requirement().tree().terms().stream()),
                        study.contingencies().stream().flatMap(event -> event.imports().stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        termIndex = numbered(terms);
        ruleIds = Stream.concat(study.limits().stream(), study.topology().stream())
                .map(Conditional::id)
                .distinct()
                .toList();
        all.tables()
                .forEach(rows ->
                        rows.forEach(row -> switching.addAll(row.condition().when())));
        switching.addAll(study.equipment().keySet());
        study.network().buses().forEach(bus -> switching.add(bus.id()));
        study.network().branches().forEach(branch -> switching.add(branch.id()));

        Set<String> ids = new LinkedHashSet<>(sources.keySet());
        ids.addAll(study.links().keySet());
        ids.addAll(failing);
        terms.stream().filter(term -> term.function().equals("out")).forEach(term -> ids.add(term.name()));
        elements = List.copyOf(ids);
        elementIndex = numbered(elements);
        markPlants(all);
        interruptible = new boolean[sourceCount];
        study.resources().forEach((id, resource) -> interruptible[element(id)] = resource.isInterruptible());
    }

    public int element(String id) {
        return requireNonNull(elementIndex.get(id), id);
    }

    public String id(int element) {
        return elements.get(element);
    }

    public List<Reserve> reserves() {
        return reserves;
    }

    int term(Term term) {
        return requireNonNull(termIndex.get(term));
    }

    IndexedTree tree(Formula formula) {
        return trees.computeIfAbsent(
                formula.tree(), tree -> new IndexedTree(tree, this::term, new Bounds(this::range)));
    }

    private void markPlants(LimitsInForce all) {
        Set<String> named = all.unitSets().stream().flatMap(List::stream).collect(Collectors.toSet());
        Predicate<String> isNamed = id -> named.contains(id) || termIndex.containsKey(new Term("P", id));
        for (int index = 0; index < plants.size(); index++) {
            Plant plant = plants.get(index);
            counted.set(
                    index,
                    Stream.of("N", "Noff").anyMatch(function -> termIndex.containsKey(new Term(function, plant.id()))));
            watched.set(
                    index,
                    isNamed.test(plant.id())
                            || plant.units().stream().map(Unit::id).anyMatch(isNamed));
        }
    }

    /** At any hour, and for any dispatch. */
    private Interval range(Term term) {
        return switch (term.function()) {
            case "out", "action" -> new Interval(0, 1);
            case "N", "Noff" -> new Interval(0, study.plant(term.name()).units().size());
            default -> Interval.ALL;
        };
    }

    private static double[] forbiddenEnds(Unit unit) {
        return unit.forbiddenMw().stream()
                .flatMapToDouble(zone -> DoubleStream.of(zone.low(), zone.high()))
                .toArray();
    }

    private static <T> Map<T, Integer> numbered(List<T> things) {
        Map<T, Integer> index = new HashMap<>();
        things.forEach(thing -> index.put(thing, index.size()));
        return index;
    }
}
