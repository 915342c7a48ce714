package headroom.check;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.result.Violation.Rule;
import headroom.study.FixedUnits;
import headroom.study.Outage;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.network.NetworkSets;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names the overrides and outages that bear on a broken rule, the overrides first. */
final class ViolationCauses {
    private ViolationCauses() {}

    static List<Message> of(StepState state, Rule rule, String subject) {
        Predicate<String> bears = scope(state, rule, subject);
        Study study = state.study();
        List<Message> involved = new ArrayList<>();
        for (Plant plant : study.plants().values()) {
            state.fixedUnits(plant.id())
                    .filter(override -> bears.test(plant.id()))
                    .ifPresent(override -> involved.add(describe(override)));
        }
        if (rule == Rule.UNIT_STATE && Double.isFinite(study.unit(subject).rampMwPerMinute())) {
            Unit unit = study.unit(subject);
            state.plannedMw(unit)
                    .ifPresent(mw -> involved.add(Message.of("check.planned", subject, mw, unit.rampMwPerMinute())));
        }
        for (Outage outage : state.outages()) {
            Unit unit = study.units().get(outage.equipment());
            if (bears.test(outage.equipment())
                    || (unit != null && bears.test(unit.plant()))
                    || (study.network().has(outage.equipment()) && feeds(state, bears))) {
                Object name = outage.id().isEmpty() ? outage.place().message() : outage.id();
                involved.add(Message.of(
                        "check.outage." + outage.kind().name().toLowerCase(Locale.ROOT), outage.equipment(), name));
            }
        }
        return involved;
    }

    /** Whether the network holds back a plant that bears on the rule. */
    private static boolean feeds(StepState state, Predicate<String> bears) {
        NetworkSets sets = state.networkSets();
        return Stream.concat(sets.cutOff().stream(), sets.overloads().stream().flatMap(set -> set.units().stream()))
                .anyMatch(unit -> bears.test(state.study().unit(unit).plant()));
    }

    private static Message describe(FixedUnits override) {
        String key = override.units().isEmpty() ? "check.pinStopped" : "check.pin";
        String units = String.join(" ", override.units());
        return Message.of(key, override.plant(), units, override.place().message());
    }

    /** The plants and other equipment that can move a rule. */
    private static Predicate<String> scope(StepState state, Rule rule, String subject) {
        Study study = state.study();
        return switch (rule.table()) {
            case "units" -> study.unit(subject).plant()::equals;
            case "stability_zones" ->
                requireNonNull(study.stabilityZones().get(subject)).plants()::contains;
            case "" -> id -> study.plants().containsKey(id) && study.plant(id).controllable();
            case "topology" ->
                id -> Stream.concat(study.topology().stream(), state.rules().topology().stream())
                        .filter(row -> row.id().equals(subject))
                        .anyMatch(row -> row.condition().when().contains(id) || hasUnitOf(study, row.units(), id));
            case "reservoirs" -> id -> movesWater(study, id, subject);
            case "rivers" -> id -> subject.equals(riverOf(study, id));
            case "pumps" ->
                id -> id.equals(subject)
                        || id.equals(requireNonNull(study.pumps().get(subject)).plant());
            case "links" -> rule == Rule.CYCLE ? study.links()::containsKey : subject::equals;
            case "zones", "limits" ->
                rule == Rule.INTERRUPTION
                        ? study.resources()::containsKey
                        : id -> !study.spillways().containsKey(id);
            default -> subject::equals;
        };
    }

    private static boolean hasUnitOf(Study study, List<String> units, String plant) {
        return units.stream().anyMatch(unit -> study.unit(unit).plant().equals(plant));
    }

    private static boolean movesWater(Study study, String id, String reservoir) {
        Plant plant = study.plants().get(id);
        Spillway spillway = study.spillways().get(id);
        String from = plant != null ? plant.reservoir() : spillway != null ? spillway.reservoir() : "";
        River into = study.rivers().get(riverOf(study, id));
        Pump pump = study.pumps().get(id);
        return from.equals(reservoir)
                || (into != null && into.to().equals(reservoir))
                || (pump != null && List.of(pump.from(), pump.to()).contains(reservoir));
    }

    /** That a plant or a spillway discharges into; empty for anything else. */
    private static String riverOf(Study study, String id) {
        Spillway spillway = study.spillways().get(id);
        return study.plants().containsKey(id) ? study.plant(id).river() : spillway != null ? spillway.river() : "";
    }
}
