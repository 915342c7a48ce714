package headroom.schedule.instance;

import headroom.expression.Interval;
import headroom.result.PlanStep;
import headroom.result.StepPrices;
import headroom.study.Plant;
import headroom.study.Reservoir;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule in the search's own terms: enough to fix the steps outside a window and to take heads from.
 *
 * @param gainedHm3 by step and reservoir: since the start, at the step's end
 */
public record Draft(List<DraftStep> steps, double[][] gainedHm3) {
    /** Each array is by its kind of equipment. */
    public record OtherFlows(double[] spillM3s, double[] pumpM3s, double[] batteryMw) {
        static OtherFlows none(Instance instance) {
            return new OtherFlows(
                    new double[instance.spillways.size()],
                    new double[instance.pumps.size()],
                    new double[instance.batteries.size()]);
        }
    }

    /**
     * Arrays are by plant.
     *
     * @param movedMw how far each plant is from its optimum
     * @param planned its exact dispatch, once it has one
     * @param prices those of that dispatch, if it counted the costs
     */
    public record DraftStep(
            Configuration[] configurations,
            double[] m3s,
            double[] movedMw,
            OtherFlows flows,
            ActiveSet activeSet,
            @Nullable PlanStep planned,
            @Nullable StepPrices prices) {

        /** The same flows, with other units. */
        public DraftStep with(Configuration[] others) {
            return new DraftStep(others, m3s, movedMw, flows, ActiveSet.NONE, null, null);
        }

        public DraftStep with(@Nullable PlanStep dispatch, @Nullable StepPrices marginal) {
            return new DraftStep(configurations, m3s, movedMw, flows, activeSet, dispatch, marginal);
        }
    }

    /** Before anything is solved: the initial units and levels throughout, or the wished-for units where there are any. */
    public static Draft initial(Instance instance) {
        int plants = instance.plants.size();
        List<DraftStep> steps = new ArrayList<>();
        Configuration[] last =
                IntStream.range(0, plants).mapToObj(instance::initial).toArray(Configuration[]::new);
        for (int t = 0; t < instance.stepCount(); t++) {
            Configuration[] now = new Configuration[plants];
            for (int h = 0; h < plants; h++) {
                for (Preference preference : instance.preferences) {
                    last[h] = preference.at(t, h).orElse(last[h]);
                }
                now[h] = instance.at(t, h).legal(last[h]);
            }
            OtherFlows none = OtherFlows.none(instance);
            steps.add(new DraftStep(now, new double[plants], new double[plants], none, ActiveSet.NONE, null, null));
        }
        return new Draft(steps, new double[instance.stepCount()][instance.reservoirs.size()]);
    }

    /** The units and flows of a plan that covers every step. */
    public static Draft following(Instance instance, List<PlanStep> plan) {
        Draft draft = initial(instance);
        for (int t = 0; t < instance.stepCount(); t++) {
            PlanStep planned = Preference.covering(plan, instance.period(t)).orElseThrow();
            DraftStep step = draft.steps.get(t);
            Arrays.setAll(step.m3s, h -> m3s(planned, instance.plants.get(h)));
            Arrays.setAll(
                    step.flows.spillM3s,
                    s -> planned.spillM3s()
                            .getOrDefault(instance.spillways.get(s).id(), 0.0));
            Arrays.setAll(
                    step.flows.pumpM3s,
                    p -> planned.pumpM3s().getOrDefault(instance.pumps.get(p).id(), 0.0));
            Arrays.setAll(
                    step.flows.batteryMw,
                    b -> planned.batteryMw()
                            .getOrDefault(instance.batteries.get(b).id(), 0.0));
        }
        return draft;
    }

    private static double m3s(PlanStep planned, Plant plant) {
        return plant.units().stream()
                .mapToDouble(unit -> planned.m3s(unit.id()))
                .sum();
    }

    public Configuration configuration(int t, int h) {
        return steps.get(t).configurations[h];
    }

    /** The initial state before the first step. */
    public Configuration before(Instance instance, int t, int h) {
        return t == 0 ? instance.initial(h) : configuration(t - 1, h);
    }

    public double gainedBeforeHm3(int t, int r) {
        return t == 0 ? 0 : gainedHm3[t - 1][r];
    }

    /** The mean level over a step, within the reservoir's bounds; 0 for a plant with no reservoir. */
    public double levelM(Instance instance, int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return 0;
        }
        Reservoir reservoir = instance.study.reservoir(plant.reservoir());
        int r = instance.reservoirIndex(reservoir.id());
        double levelM = instance.levelM(reservoir, (gainedBeforeHm3(t, r) + gainedHm3[t][r]) / 2);
        return new Interval(reservoir.minLevelM(), reservoir.maxLevelM()).clamp(levelM);
    }

    /** All that a plant's reservoir spills. */
    public double spillM3s(Instance instance, int t, Plant plant) {
        return Arrays.stream(instance.spillwaysOf(plant))
                .mapToDouble(s -> steps.get(t).flows.spillM3s[s])
                .sum();
    }

    /** This draft with each step of a window changed. */
    public Draft with(StepRange window, IntFunction<DraftStep> changed) {
        IntFunction<DraftStep> step = t -> window.contains(t) ? changed.apply(t) : steps.get(t);
        return new Draft(IntStream.range(0, steps.size()).mapToObj(step).toList(), gainedHm3);
    }

    /** With no rule held to any branch at some steps. */
    public Draft released(IntPredicate at) {
        IntFunction<DraftStep> step = t -> at.test(t) ? steps.get(t).with(steps.get(t).configurations) : steps.get(t);
        return new Draft(IntStream.range(0, steps.size()).mapToObj(step).toList(), gainedHm3);
    }

    /** This draft before a step, and another from there on. */
    public Draft until(int step, Draft later) {
        double[][] gained = later.gainedHm3.clone();
        System.arraycopy(gainedHm3, 0, gained, 0, step);
        Stream<DraftStep> joined =
                Stream.concat(steps.stream().limit(step), later.steps.stream().skip(step));
        return new Draft(joined.toList(), gained);
    }

    /** This draft with the steps in which another has left their common base. */
    public Draft merge(Draft other, Draft base) {
        List<DraftStep> merged = new ArrayList<>(steps);
        for (int t = 0; t < merged.size(); t++) {
            boolean ownChange = !Arrays.equals(steps.get(t).configurations, base.steps.get(t).configurations);
            if (!ownChange && other.steps.get(t).planned == null) {
                merged.set(t, other.steps.get(t));
            }
        }
        return new Draft(merged, base.gainedHm3);
    }
}
