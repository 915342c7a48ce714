package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.expression.Interval;
import headroom.run.explain.PlantConfigurations;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A plant's units and configurations at one step. Any thread, but making one is too slow for the FX thread.
 *
 * @param configurations none for a run-of-river plant
 */
record PlantAtStep(StepState state, Plant plant, List<List<Unit>> superGenerators, List<List<Unit>> configurations) {
    static PlantAtStep of(Study study, Plant plant, Period step) {
        StepState state = StepState.of(study, step);
        List<List<Unit>> configurations = plant.controllable() ? PlantConfigurations.at(study, plant, step) : List.of();
        return new PlantAtStep(state, plant, state.superGenerators(plant), configurations);
    }

    /** From 0; -1 for a unit that is out. */
    int superGenerator(Unit unit) {
        return superGenerators.stream()
                .map(group -> group.contains(unit))
                .toList()
                .indexOf(true);
    }

    /** At rated head, within any restriction. */
    Interval mw(List<Unit> units) {
        return units.stream()
                .map(unit ->
                        new Interval(state.of(unit.minMw()), state.of(unit.maxMw())).within(state.restrictionMw(unit)))
                .reduce(Interval.of(0), Interval::plus);
    }

    /** As {@link #mw}, in words. */
    String range(List<Unit> running) {
        Interval mw = mw(running);
        return running.isEmpty()
                ? text("data.stopped")
                : text("data.range", Formats.number(mw.low()), Formats.mw(mw.high()));
    }

    String configurationCount() {
        return text("data.configurationCount", configurations.size());
    }

    /** What limits the plant's configurations, besides its units' states. */
    String note() {
        List<String> sentences = new ArrayList<>();
        if (state.outages().stream().anyMatch(outage -> outage.equipment().equals(plant.id()))) {
            sentences.add(text("data.configurations.plantOutage"));
        }
        if (!plant.controllable()) {
            sentences.add(text("data.configurations.runOfRiver"));
        }
        Optional<List<String>> fixed = state.fixedUnits(plant.id()).map(FixedUnits::units);
        fixed.ifPresent(
                units -> sentences.add(text("data.configurations.overridden", units.size(), String.join(" ", units))));
        return String.join(" ", sentences);
    }

    /** What sets a super-generator apart: the contingency and topology sets that it lies in. */
    String reason(List<Unit> group) {
        Unit first = group.get(0);
        Set<String> sets = new LinkedHashSet<>();
        state.rules().contingencies().stream()
                .filter(each -> each.units().contains(first.id()))
                .forEach(each -> sets.add(each.id()));
        state.rules().topology().stream()
                .filter(each -> each.units().contains(first.id()))
                .forEach(each -> sets.add(each.id()));
        return state.isRestricted(first)
                ? text("data.sg.restricted")
                : text(sets.isEmpty() ? "data.sg.free" : "data.sg.sets", String.join(", ", sets));
    }
}
