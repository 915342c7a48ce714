package headroom.schedule.search;

import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.RunOfRiver;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.TetrahedraRows;
import headroom.schedule.rules.ChangeCosts;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The paper's model of a window: two heads, with a binary for each configuration that there is to choose among. */
public final class ExactModel {
    public final ScheduleRows<TetrahedraRows> rows;

    /**
     * @param options by step and plant
     * @param breachPrice infinite to make every rule hard, as the paper has them
     */
    ExactModel(
            Model whole,
            Instance instance,
            StepRange window,
            Draft reference,
            BiFunction<Integer, Integer, List<Configuration>> options,
            double breachPrice) {
        rows = new ScheduleRows<>(
                whole, instance, window, reference, breachPrice, (model, enforcement, t, h, water) -> {
                    ConfigurationChoice choice = model.isTextbook()
                            ? ConfigurationChoice.binary(model, options.apply(t, h))
                            : ConfigurationChoice.byUnit(
                                    model,
                                    options.apply(t, h),
                                    instance.plants.get(h).units().size());
                    model.addCost(choice.select(k -> instance.preferenceCost(t, h, choice.get(k))), 1);

                    Plant plant = instance.plants.get(h);
                    return new TetrahedraRows(
                            model,
                            instance.at(t, h),
                            choice,
                            water.levelM(t, plant),
                            reference.levelM(instance, t, plant),
                            enforcement);
                });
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
        ExactModel paper = new ExactModel(
                new Model(true),
                instance,
                new StepRange(0, instance.stepCount()),
                Draft.initial(instance),
                instance::configurations,
                breachPrice);
        paper.rows.holdExactly();
        return paper;
    }

    /** With the draft's configurations and no others, which leaves a linear program. */
    static ExactModel fixed(Instance instance, StepRange window, Draft draft, double breachPrice) {
        return new ExactModel(
                new Model(), instance, window, draft, (t, h) -> List.of(draft.configuration(t, h)), breachPrice);
    }

    /** The reference with a solution's steps in it, unit by unit. */
    public Draft planned(Solution solution) {
        Draft draft = ScheduleRows.draft(rows, solution);
        List<DraftStep> steps = new ArrayList<>(draft.steps());
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            steps.set(t, steps.get(t).with(step(solution, draft, t)));
        }
        return new Draft(steps, draft.gainedHm3());
    }

    private PlanStep step(Solution solution, Draft draft, int t) {
        Instance instance = rows.instance;
        Map<String, UnitOutput> running = new HashMap<>();
        for (int h = 0; h < instance.plants.size(); h++) {
            TetrahedraRows plant = rows.plant(t, h);
            for (Unit unit : draft.configuration(t, h).units(instance.plants.get(h))) {
                running.put(
                        unit.id(),
                        new UnitOutput(
                                Math.max(0, solution.value(plant.mw(unit))),
                                Math.max(0, solution.value(plant.m3s(unit)))));
            }
        }
        instance.runOfRiverPlants.forEach(plant -> running.putAll(RunOfRiver.outputs(instance.ranges(t), plant)));
        Map<String, Double> flowMw = new HashMap<>();
        instance.study
                .links()
                .forEach((id, link) ->
                        flowMw.put(id, solution.value(rows.links(t).flow(link))));
        Map<String, Double> spillM3s = new HashMap<>();
        for (int s = 0; s < instance.spillways.size(); s++) {
            spillM3s.put(
                    instance.spillways.get(s).id(),
                    Math.max(0, draft.steps().get(t).spillM3s()[s]));
        }
        Period period = instance.horizon.step(t).period();
        return new PlanStep(period.start(), period.end(), running, flowMw, spillM3s);
    }
}
