package headroom.network.security;

import headroom.expression.Term;
import headroom.network.flow.CaseBuilder;
import headroom.network.flow.NetworkContents;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingCase.Balancing;
import headroom.network.flow.Trip;
import headroom.study.BusBranchModel;
import headroom.study.Contingency;
import headroom.study.network.NetworkSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The contingencies of one case: each branch, each marked bus, each running generator and HVDC line, and the study's own. */
final class Trips {
    private Trips() {}

    static List<Trip> of(NetworkContents contents, StepCase step) {
        BusBranchModel network = step.state().study().network();
        OperatingCase operating = step.builder().operatingCase();
        Predicate<String> inService = id -> {
            NetworkContents.Ends ends = contents.ends(id);
            Stream<String> needed = ends == null ? Stream.of(id) : Stream.of(id, ends.from(), ends.to());
            return (ends != null || contents.hasBus(id)) && needed.noneMatch(operating.out()::contains);
        };
        List<Trip> trips = new ArrayList<>();
        Stream.concat(
                        network.branches().stream()
                                .filter(BusBranchModel.Branch::contingency)
                                .map(BusBranchModel.Branch::id),
                        network.buses().stream()
                                .filter(BusBranchModel.Bus::contingency)
                                .map(BusBranchModel.Bus::id))
                .filter(inService)
                .map(Trip::of)
                .forEach(trips::add);
        // With the slack bus alone to make up for it, the loss of a supply would show flows that no grid has.
        if (operating.balancing() != Balancing.PLAIN) {
            contents.hvdcLines().keySet().stream()
                    .filter(id -> !operating.out().contains(id))
                    .sorted()
                    .map(Trip::of)
                    .forEach(trips::add);
            Map<String, String> names = new HashMap<>();
            network.stored()
                    .generators()
                    .forEach((unit, generator) -> names.merge(generator, unit, (one, other) -> generator));
            operating
                    .running()
                    .keySet()
                    .forEach(id -> trips.add(new Trip(names.getOrDefault(id, id), List.of(id), Map.of())));
        }
        List<Contingency> typed = step.state().rules().contingencies().stream()
                .filter(row -> row.condition().place().rowKey() != NetworkSets.DERIVED_KEY)
                .toList();
        for (Contingency row : typed) {
            Trip trip = own(contents, step, row, inService);
            boolean repeated = trips.stream()
                    .anyMatch(other -> other.elements().equals(trip.elements())
                            && trip.lostMw().isEmpty());
            if (!repeated && !(trip.elements().isEmpty() && trip.lostMw().isEmpty())) {
                trips.add(trip);
            }
        }
        return trips;
    }

    private static Trip own(NetworkContents contents, StepCase step, Contingency row, Predicate<String> inService) {
        CaseBuilder builder = step.builder();
        Set<String> elements =
                new LinkedHashSet<>(row.elements().stream().filter(inService).toList());
        Map<String, Double> lostMw = new TreeMap<>();
        BiConsumer<Map<String, Double>, Double> lose =
                (shares, mw) -> shares.forEach((bus, share) -> lostMw.merge(bus, share * mw, Double::sum));
        for (String unit : row.units().stream()
                .filter(step.dispatch().unitMw()::containsKey)
                .toList()) {
            builder.generator(unit)
                    .ifPresentOrElse(
                            elements::add,
                            () -> lose.accept(
                                    builder.shares(unit),
                                    step.dispatch().unitMw().get(unit)));
        }
        for (Term term : row.imports()) {
            String id = term.name();
            if (contents.hvdcLines().containsKey(id)) {
                elements.add(id);
            } else if (step.state().study().links().containsKey(id)) {
                lose.accept(
                        builder.linkShares(step.state().study().link(id)),
                        step.dispatch().flowMw().getOrDefault(id, 0.0));
            } else {
                lose.accept(builder.shares(id), builder.supplyMw(id));
            }
        }
        lostMw.values().removeIf(mw -> mw == 0);
        return new Trip(row.id(), List.copyOf(elements), lostMw);
    }
}
