package headroom.schedule.search;

import headroom.grid.GridRows;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.schedule.instance.ConfigurationOptions;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.RunOfRiver;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.TetrahedraRows;
import headroom.schedule.plant.TruePowerRows;
import headroom.schedule.rules.ChangeCosts;
import headroom.study.Battery;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.Resource;
import headroom.study.Spillway;
import headroom.study.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's model of a window: two heads, with a binary for each configuration that there is to choose among. */
public final class ExactModel {
    public final ScheduleRows<PlantRows.Dispatchable> rows;

    /** @param breachPrice infinite to make every rule hard, as the paper has them */
    private ExactModel(
            Model whole,
            Instance instance,
            StepRange window,
            Draft reference,
            ScheduleRows.PlantFactory<PlantRows.Dispatchable> plants,
            double breachPrice) {
        rows = new ScheduleRows<>(whole, instance, window, reference, breachPrice, plants);
        ScheduleRows.forbidOpposedMoves(rows);
        rows.tieSteps();
        for (int h = 0; h < instance.plants.size(); h++) {
            for (int t = window.from(); t < window.to(); t++) {
                ChangeCosts.add(rows, t, h);
            }
        }
    }

    /** The paper's formulation: the whole horizon, every configuration of Algorithm 1 and every branch. */
    public static ExactModel paper(Instance instance, double breachPrice) {
        return withBinaries(
                true,
                instance,
                instance.wholeHorizon(),
                Draft.initial(instance),
                instance::configurations,
                breachPrice);
    }

    /** With every rule whole. The reference must hold none of them already. */
    static ExactModel withBinaries(
            boolean textbook,
            Instance instance,
            StepRange window,
            Draft reference,
            ConfigurationOptions options,
            double breachPrice) {
        ExactModel model = new ExactModel(
                new Model(textbook),
                instance,
                window,
                reference,
                tetrahedra(instance, reference, options),
                breachPrice);
        model.rows.holdExactly();
        return model;
    }

    /** With the draft's configurations and no others, which leaves a linear program. */
    static ExactModel fixed(Instance instance, StepRange window, Draft draft, double breachPrice) {
        return new ExactModel(
                new Model(),
                instance,
                window,
                draft,
                tetrahedra(instance, draft, (t, h) -> List.of(draft.configuration(t, h))),
                breachPrice);
    }

    /** The same, with the plants that have curves linearised at the draft, within a trust region. */
    static ExactModel linearised(Instance instance, StepRange window, Draft draft, double breachPrice, double radius) {
        var plain = tetrahedra(instance, draft, (t, h) -> List.of(draft.configuration(t, h)));
        ScheduleRows.PlantFactory<PlantRows.Dispatchable> plants =
                (model, enforcement, t, h, water) -> instance.plants.get(h).truePower()
                        ? new TruePowerRows(model, instance, t, h, draft, water, radius, enforcement)
                        : plain.build(model, enforcement, t, h, water);
        return new ExactModel(new Model(), instance, window, draft, plants, breachPrice);
    }

    private static ScheduleRows.PlantFactory<PlantRows.Dispatchable> tetrahedra(
            Instance instance, Draft reference, ConfigurationOptions options) {
        return (model, enforcement, t, h, water) -> {
            Plant plant = instance.plants.get(h);
            ConfigurationChoice choice = model.isTextbook()
                    ? ConfigurationChoice.binary(model, options.at(t, h))
                    : ConfigurationChoice.byUnit(
                            model, options.at(t, h), plant.units().size());
            model.addCost(choice.select(k -> instance.preferenceCost(t, h, choice.get(k))), 1);
            LinearHead line = LinearHead.of(instance, reference, t, h);
            return new TetrahedraRows(model, instance.at(t, h), choice, water.levelM(t, plant), line, enforcement);
        };
    }

    /** The reference with a solution's steps in it, unit by unit. */
    public Draft planned(Solution solution) {
        Draft draft = ScheduleRows.draft(rows, solution);
        return draft.with(rows.window, t -> draft.steps().get(t).with(step(solution, draft, t), null));
    }

    private PlanStep step(Solution solution, Draft draft, int t) {
        Instance instance = rows.instance;
        Map<String, UnitOutput> running = new HashMap<>();
        for (int h = 0; h < instance.plants.size(); h++) {
            PlantRows.Dispatchable plant = rows.plant(t, h);
            for (Unit unit : draft.configuration(t, h).units(instance.plants.get(h))) {
                double mw = Math.max(0, solution.value(plant.mw(unit)));
                running.put(unit.id(), new UnitOutput(mw, Math.max(0, solution.value(plant.m3s(unit)))));
            }
        }
        instance.runOfRiverPlants.forEach(plant -> running.putAll(RunOfRiver.outputs(instance.ranges(t), plant)));
        GridRows grid = rows.grid(t);
        Draft.OtherFlows flows = draft.steps().get(t).flows();
        List<Link> links = List.copyOf(instance.study.links().values());
        List<Resource> dispatched = instance.study.resources().values().stream()
                .filter(Resource::dispatch)
                .toList();
        return new PlanStep(
                instance.period(t).start(),
                instance.period(t).end(),
                running,
                byId(links, Link::id, l -> solution.value(grid.links.flow(links.get(l)))),
                byId(instance.spillways, Spillway::id, s -> Math.max(0, flows.spillM3s()[s])),
                byId(dispatched, Resource::id, r -> solution.value(grid.mw(dispatched.get(r)))),
                byId(instance.pumps, Pump::id, p -> Math.max(0, flows.pumpM3s()[p])),
                byId(instance.batteries, Battery::id, b -> flows.batteryMw()[b]),
                stored(draft, t));
    }

    private PlanStep.Stored stored(Draft draft, int t) {
        Instance instance = rows.instance;
        IntToDoubleFunction hm3 = r -> draft.gainedHm3()[t][r]
                - instance.hardGainHm3(instance.reservoirs.get(r)).low();
        IntToDoubleFunction mwh = b -> {
            Battery battery = instance.batteries.get(b);
            return battery.initialMwh()
                    + IntStream.rangeClosed(0, t)
                            .mapToDouble(u -> battery.gainMwh(
                                    draft.steps().get(u).flows().batteryMw()[b],
                                    instance.period(u).hours()))
                            .sum();
        };
        return new PlanStep.Stored(
                byId(instance.reservoirs, Reservoir::id, hm3), byId(instance.batteries, Battery::id, mwh));
    }

    private static <T> Map<String, Double> byId(List<T> items, Function<T, String> id, IntToDoubleFunction figure) {
        return IntStream.range(0, items.size())
                .boxed()
                .collect(Collectors.toMap(i -> id.apply(items.get(i)), figure::applyAsDouble));
    }
}
