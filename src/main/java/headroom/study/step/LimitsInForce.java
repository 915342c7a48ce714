package headroom.study.step;

import headroom.expression.Expr;
import headroom.expression.Printer;
import headroom.study.Condition;
import headroom.study.Conditional;
import headroom.study.Contingency;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Study;
import headroom.study.TopologyConstraint;
import headroom.study.network.NetworkSets;
import headroom.table.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The limits, topology constraints and contingencies in force at one step, for one reserve or for a schedule. */
public record LimitsInForce(List<Limit> limits, List<TopologyConstraint> topology, List<Contingency> contingencies) {
    /** @param reserve empty for a schedule */
    static LimitsInForce inForce(Study study, Set<String> out, String reserve) {
        return new LimitsInForce(
                select(study.limits(), out, reserve),
                select(study.topology(), out, reserve),
                select(study.contingencies(), out, reserve));
    }

    /** The expressions of the limits and topology constraints. */
    public Stream<Formula> formulas() {
        return Stream.concat(
                limits.stream().flatMap(limit -> Stream.of(limit.quantity(), limit.expression())),
                topology.stream().map(TopologyConstraint::limit));
    }

    /** The sets of units that tell super-generators apart. */
    public List<List<String>> unitSets() {
        Stream<List<String>> capped = topology.stream().map(TopologyConstraint::units);
        return Stream.concat(contingencies.stream().map(Contingency::units), capped)
                .toList();
    }

    public List<List<? extends Conditional>> tables() {
        return List.of(limits, topology, contingencies);
    }

    private static <T extends Conditional> List<T> select(List<T> rows, Set<String> out, String reserve) {
        List<T> matching = rows.stream()
                .filter(row -> out.containsAll(row.condition().when()))
                .filter(row -> row.condition().reserves().isEmpty()
                        || row.condition().reserves().contains(reserve))
                .toList();
        Map<String, List<T>> byId = matching.stream().collect(Collectors.groupingBy(Conditional::id));
        return matching.stream()
                .filter(row -> byId.getOrDefault(row.id(), List.of()).stream().noneMatch(other -> replaces(other, row)))
                .toList();
    }

    private static boolean replaces(Conditional specific, Conditional general) {
        Set<String> when = specific.condition().when();
        return when.size() > general.condition().when().size()
                && when.containsAll(general.condition().when());
    }

    /** These typed rows, followed by those that the topology processor derives. */
    LimitsInForce with(NetworkSets derived) {
        if (derived.losses().isEmpty()) {
            return this;
        }
        List<TopologyConstraint> topology = new ArrayList<>(this.topology);
        for (NetworkSets.OverloadSet set : derived.overloads()) {
            Condition always = always("topology", set.id(), set.units());
            Formula limit = new Formula(
                    Printer.number(set.ratingMw()), Expr.constant(set.ratingMw()), Set.of(), always.place());
            topology.add(new TopologyConstraint(set.id(), set.units(), limit, always));
        }
        List<Contingency> contingencies = new ArrayList<>(this.contingencies);
        derived.lossesBeside(this.contingencies).stream()
                .filter(NetworkSets.LossSet::counts)
                .forEach(set -> contingencies.add(new Contingency(
                        set.id(), set.units(), List.of(), List.of(), always("contingencies", set.id(), set.units()))));
        return new LimitsInForce(this.limits, List.copyOf(topology), List.copyOf(contingencies));
    }

    private static Condition always(String table, String id, List<String> units) {
        return new Condition(Set.of(), Set.of(), new Place(table, 0, NetworkSets.DERIVED_KEY, id), id + units);
    }
}
