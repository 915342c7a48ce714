package headroom.watch;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.solve.ReserveRequest;
import headroom.study.FixedUnits;
import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.read.UpdateReader.Measurement;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The plants whose every unit has been measured, and how real time is held to them. Any thread. */
final class MeasuredPlants {
    private final Study study;

    private final Map<String, List<Measurement>> byPlant = new LinkedHashMap<>();

    MeasuredPlants(Study study, Feed feed, Instant now) {
        this.study = study;

        for (Plant plant : study.plants().values()) {
            List<Measurement> states = plant.units().stream()
                    .flatMap(unit -> feed.state(unit.id(), now).stream())
                    .toList();
            if (!states.isEmpty() && states.size() == plant.units().size()) {
                byPlant.put(plant.id(), states);
            }
        }
    }

    /** Empty if nothing is measured. */
    Optional<Instant> oldest() {
        return all().map(Measurement::time).min(Comparator.naturalOrder());
    }

    /** What is measured beats a schedule, an override and a unit that is meant to be forced on. */
    ReserveRequest holding(ReserveRequest request) {
        if (byPlant.isEmpty()) {
            return request;
        }
        Period instant = request.steps().get(0);
        StepState planned = request.state(instant);
        List<FixedUnits> fixed = new ArrayList<>();
        for (String plant : study.plants().keySet()) {
            List<Measurement> states = byPlant.get(plant);
            if (states == null) {
                planned.fixedUnits(plant).ifPresent(fixed::add);
            } else {
                fixed.add(new FixedUnits(
                        plant, instant, running(states.stream()), Place.of(Messages.text("watch.measured"))));
            }
        }
        List<Outage> outages = study.outages().stream()
                .filter(outage -> outage.kind() != OutageKind.FORCED_ON || !isMeasured(outage.equipment()))
                .toList();
        ReserveRequest measured = ReserveRequest.of(study.withOverrides(fixed).withOutages(outages));
        return measured.withSteps(request.steps()).withPlan(request.plan()).withOffPlan(byPlant.keySet());
    }

    /** Says which plants are not measured, and which running units do not count. */
    List<Message> warnings(Period step) {
        if (byPlant.isEmpty()) {
            return List.of();
        }
        List<Message> warnings = new ArrayList<>();
        Predicate<Plant> silent = plant -> !plant.units().isEmpty() && !byPlant.containsKey(plant.id());
        List<String> unmeasured =
                study.plants().values().stream().filter(silent).map(Plant::id).toList();
        if (!unmeasured.isEmpty()) {
            warnings.add(Message.of("watch.unmeasured", String.join(", ", unmeasured)));
        }
        StepState state = StepState.of(study, step);
        List<String> out = running(all().filter(each -> state.isOut(each.unit())));
        if (!out.isEmpty()) {
            warnings.add(Message.of("watch.runningButOut", String.join(", ", out)));
        }
        return warnings;
    }

    private boolean isMeasured(String plantOrUnit) {
        Unit unit = study.units().get(plantOrUnit);
        return byPlant.containsKey(unit == null ? plantOrUnit : unit.plant());
    }

    private Stream<Measurement> all() {
        return byPlant.values().stream().flatMap(List::stream);
    }

    private static List<String> running(Stream<Measurement> states) {
        return states.filter(Measurement::running).map(Measurement::unit).toList();
    }
}
