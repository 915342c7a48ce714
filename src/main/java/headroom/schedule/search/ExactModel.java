package headroom.schedule.search;

import headroom.grid.LinkFlows;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.schedule.instance.ConfigurationOptions;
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
            ConfigurationOptions options,
            double breachPrice) {
        ScheduleRows.PlantFactory<TetrahedraRows> tetrahedra = (model, enforcement, t, h, water) -> {
            Plant plant = instance.plants.get(h);
            ConfigurationChoice choice = model.isTextbook()
                    ? ConfigurationChoice.binary(model, options.at(t, h))
                    : ConfigurationChoice.byUnit(
                            model, options.at(t, h), plant.units().size());
            model.addCost(choice.select(k -> instance.preferenceCost(t, h, choice.get(k))), 1);
            double referenceM = reference.levelM(instance, t, plant);
            return new TetrahedraRows(
                    model, instance.at(t, h), choice, water.levelM(t, plant), referenceM, enforcement);
        };
        rows = new ScheduleRows<>(whole, instance, window, reference, breachPrice, tetrahedra);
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
        ExactModel model = new ExactModel(new Model(textbook), instance, window, reference, options, breachPrice);
        model.rows.holdExactly();
        return model;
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
                double mw = Math.max(0, solution.value(plant.mw(unit)));
                running.put(unit.id(), new UnitOutput(mw, Math.max(0, solution.value(plant.m3s(unit)))));
            }
        }
        instance.runOfRiverPlants.forEach(plant -> running.putAll(RunOfRiver.outputs(instance.ranges(t), plant)));
        Map<String, Double> flowMw = new HashMap<>();
        LinkFlows links = rows.links(t);
        instance.study.links().forEach((id, link) -> flowMw.put(id, solution.value(links.flow(link))));
        Map<String, Double> spillM3s = new HashMap<>();
        double[] spills = draft.steps().get(t).spillM3s();
        for (int s = 0; s < spills.length; s++) {
            spillM3s.put(instance.spillways.get(s).id(), Math.max(0, spills[s]));
        }
        Period period = instance.period(t);
        return new PlanStep(period.start(), period.end(), running, flowMw, spillM3s);
    }
}
