package headroom.study.network;

import static java.util.Objects.requireNonNull;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.study.BusBranchModel.Branch;
import headroom.study.BusBranchModel.Bus;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.table.InvalidStudyException;
import headroom.table.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the groups of branches that all the power of some units must cross. A dispatch can be carried to the grid within
 * every rating exactly when it overloads no such cut. Only cuts with both sides in one piece are needed: the others
 * follow from those.
 */
final class CutSets {
    /** Of the search in one switchyard. A tree needs a few for each pair of its buses. */
    private static final int MOST_TRIALS = 200_000;

    private static final int MOST_CUTS = 2_000;

    record Cut(List<Branch> branches, List<String> units) {}

    private final Study study;
    private final Connectivity connectivity;
    private final Set<String> yard;
    private final Map<String, Double> outputMw = new HashMap<>();
    private final List<Cut> found = new ArrayList<>();
    private int trials;

    private CutSets(Study study, Connectivity connectivity, Set<String> yard) {
        this.study = study;
        this.connectivity = connectivity;
        this.yard = yard;
        for (String id : connectivity.units(yard::contains)) {
            Unit unit = study.unit(id);
            Expr stabMw = unit.stabMw().expression();
            double mw = stabMw.isConstant() ? stabMw.value() * highestHeadRatio(study, unit) : Double.POSITIVE_INFINITY;
            outputMw.merge(requireNonNull(study.network().unitBuses().get(id)), mw, Double::sum);
        }
    }

    /**
     * A rating or an output that follows a series is taken at its worst, so that the answer holds for any step.
     *
     * @throws InvalidStudyException if a switchyard has too many cuts to list
     */
    static List<Cut> find(Study study, Connectivity connectivity) {
        Set<String> left = study.network().buses().stream()
                .filter(bus -> !bus.grid() && connectivity.live().contains(bus.id()))
                .map(Bus::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Cut> cuts = new ArrayList<>();
        while (!left.isEmpty()) {
            Set<String> yard = connectivity.reachedFrom(List.of(left.iterator().next()), left::contains, "");
            left.removeAll(yard);
            cuts.addAll(new CutSets(study, connectivity, yard).all());
        }
        return List.copyOf(cuts);
    }

    static double highestHeadRatio(Study study, Unit unit) {
        Plant plant = study.plant(unit.plant());
        return plant.hasReservoir()
                ? plant.headRatios(study.reservoir(plant.reservoir()).hardLevelsM(), Interval.of(0))
                        .high()
                : 1;
    }

    private List<Cut> all() {
        Set<String> outside = new HashSet<>();
        for (String bus : yard) {
            if (outputMw.containsKey(bus)) {
                grow(Set.of(bus), outside);
                outside.add(bus);
            }
        }
        return found;
    }

    /** Lists the cuts that have these buses on the units' side, and those on the grid's. */
    private void grow(Set<String> start, Set<String> outside) {
        if (++trials > MOST_TRIALS || found.size() > MOST_CUTS) {
            Stream<Bus> buses = study.network().buses().stream();
            Bus bus = buses.filter(each -> yard.contains(each.id())).findFirst().orElseThrow();
            throw new InvalidStudyException(
                    List.of(Problem.error(bus.place().at("grid"), "network.tooMeshed", bus.id(), yard.size())));
        }
        Set<String> inside = withDependents(start);
        if (!Collections.disjoint(inside, outside) || !mayOverload(inside, outside)) {
            return;
        }
        Optional<String> open = inside.stream()
                .flatMap(bus -> connectivity.at(bus).stream().map(branch -> Connectivity.across(branch, bus)))
                .filter(bus -> yard.contains(bus) && !inside.contains(bus) && !outside.contains(bus))
                .findFirst();
        if (open.isPresent()) {
            grow(inside, with(outside, open.get()));
            grow(with(inside, open.get()), outside);
        } else {
            List<Branch> crossing = study.network().branches().stream()
                    .filter(branch -> inside.contains(branch.from()) != inside.contains(branch.to()))
                    .filter(branch -> connectivity.at(branch.from()).contains(branch))
                    .toList();
            found.add(new Cut(crossing, connectivity.units(inside::contains)));
        }
    }

    /** These buses, and those that reach the grid only through them. */
    private Set<String> withDependents(Set<String> buses) {
        List<String> exits = yard.stream()
                .filter(bus -> !buses.contains(bus))
                .filter(bus -> connectivity.at(bus).stream()
                        .anyMatch(branch -> !yard.contains(Connectivity.across(branch, bus))))
                .toList();
        Set<String> all = new LinkedHashSet<>(yard);
        all.removeAll(connectivity.reachedFrom(exits, bus -> yard.contains(bus) && !buses.contains(bus), ""));
        return all;
    }

    /** Whether the output behind some cut still to be found could exceed its rating. It errs towards yes. */
    private boolean mayOverload(Set<String> inside, Set<String> outside) {
        Predicate<String> beyond = bus -> !yard.contains(bus) || outside.contains(bus);
        double excessMw = 0;
        for (String bus : yard) {
            if (!outside.contains(bus)) {
                double leavingMw = ratingMw(bus, beyond);
                // With no rating on its way out, a bus cannot lie behind a cut.
                double behindMw =
                        Double.isInfinite(leavingMw) ? -leavingMw : outputMw.getOrDefault(bus, 0.0) - leavingMw;
                double mostMw = inside.contains(bus) ? behindMw : Math.max(behindMw, -ratingMw(bus, inside::contains));
                if (mostMw == Double.NEGATIVE_INFINITY) {
                    return false;
                }
                excessMw += mostMw;
            }
        }
        return excessMw > 0;
    }

    private double ratingMw(String bus, Predicate<String> towards) {
        return connectivity.at(bus).stream()
                .filter(branch -> towards.test(Connectivity.across(branch, bus)))
                .map(branch -> branch.ratingMw().expression())
                .mapToDouble(rating -> rating.isConstant() ? rating.value() : 0)
                .sum();
    }

    private static Set<String> with(Set<String> buses, String more) {
        Set<String> all = new HashSet<>(buses);
        all.add(more);
        return all;
    }
}
