package headroom.schedule;

import headroom.expression.Interval;
import headroom.result.PlanStep;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule in the search's own terms: enough to fix the steps outside a window and to take heads from.
 *
 * @param gainedHm3 by step and reservoir: since the start, at the step's end
 */
record Solved(List<SolvedStep> steps, double[][] gainedHm3) {
    /**
     * Arrays are by plant, or by spillway.
     *
     * @param movedMw how far each plant is from its optimum
     * @param planned its exact dispatch, once it has one
     */
    record SolvedStep(
            Configuration[] configurations,
            double[] m3s,
            double[] movedMw,
            double[] spillM3s,
            ActiveSet holds,
            @Nullable PlanStep planned) {
        /** The same flows, with other units. */
        SolvedStep with(Configuration[] others) {
            return new SolvedStep(others, m3s, movedMw, spillM3s, ActiveSet.NONE, null);
        }

        SolvedStep with(PlanStep dispatch) {
            return new SolvedStep(configurations, m3s, movedMw, spillM3s, holds, dispatch);
        }
    }

    /** Before anything is solved: the initial units and levels throughout, or the wished-for units where there are any. */
    static Solved atRest(Instance problem) {
        int plants = problem.plants.size();
        List<SolvedStep> steps = new ArrayList<>();
        Configuration[] last =
                IntStream.range(0, plants).mapToObj(problem::initial).toArray(Configuration[]::new);
        for (int t = 0; t < problem.stepCount(); t++) {
            Configuration[] now = new Configuration[plants];
            for (int h = 0; h < plants; h++) {
                for (Preference preference : problem.preferences) {
                    last[h] = preference.at(t, h).orElse(last[h]);
                }
                now[h] = problem.at(t, h).legal(last[h]);
            }
            steps.add(new SolvedStep(
                    now,
                    new double[plants],
                    new double[plants],
                    new double[problem.spillways.size()],
                    ActiveSet.NONE,
                    null));
        }
        return new Solved(steps, new double[problem.stepCount()][problem.reservoirs.size()]);
    }

    /** The units and flows of a plan that covers every step. */
    static Solved following(Instance problem, List<PlanStep> plan) {
        Solved draft = atRest(problem);
        for (int t = 0; t < problem.stepCount(); t++) {
            Instant start = problem.horizon.step(t).period().start();
            PlanStep planned = plan.stream()
                    .filter(step -> new Period(step.start(), step.end()).contains(start))
                    .findFirst()
                    .orElseThrow();
            Arrays.setAll(
                    draft.steps.get(t).m3s,
                    h -> problem.plants.get(h).units().stream()
                            .mapToDouble(unit -> planned.m3s(unit.id()))
                            .sum());
            Arrays.setAll(
                    draft.steps.get(t).spillM3s,
                    s -> planned.spillM3s()
                            .getOrDefault(problem.spillways.get(s).id(), 0.0));
        }
        return draft;
    }

    Configuration configuration(int t, int h) {
        return steps.get(t).configurations[h];
    }

    /** The initial state before the first step. */
    Configuration before(Instance problem, int t, int h) {
        return t == 0 ? problem.initial(h) : configuration(t - 1, h);
    }

    double gainedBeforeHm3(int t, int r) {
        return t == 0 ? 0 : gainedHm3[t - 1][r];
    }

    /** The mean level over a step, within the reservoir's bounds; 0 for a plant with no reservoir. */
    double levelM(Instance problem, int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return 0;
        }
        Reservoir reservoir = problem.study.reservoir(plant.reservoir());
        int r = problem.reservoirIndex(reservoir.id());
        double levelM = problem.levelM(reservoir, (gainedBeforeHm3(t, r) + gainedHm3[t][r]) / 2);
        return new Interval(reservoir.minLevelM(), reservoir.maxLevelM()).clamp(levelM);
    }

    /** With no rule held to any branch at some steps. */
    Solved released(IntPredicate at) {
        return new Solved(
                IntStream.range(0, steps.size())
                        .mapToObj(t -> at.test(t) ? steps.get(t).with(steps.get(t).configurations) : steps.get(t))
                        .toList(),
                gainedHm3);
    }

    /** This draft before a step, and another from there on. */
    Solved until(int step, Solved later) {
        double[][] gained = later.gainedHm3.clone();
        System.arraycopy(gainedHm3, 0, gained, 0, step);
        return new Solved(
                Stream.concat(steps.stream().limit(step), later.steps.stream().skip(step))
                        .toList(),
                gained);
    }

    /** This draft with the steps in which another has left their common base. */
    Solved merge(Solved other, Solved base) {
        List<SolvedStep> merged = new ArrayList<>(steps);
        for (int t = 0; t < merged.size(); t++) {
            boolean ownChange = !Arrays.equals(steps.get(t).configurations, base.steps.get(t).configurations);
            if (!ownChange && other.steps.get(t).planned == null) {
                merged.set(t, other.steps.get(t));
            }
        }
        return new Solved(merged, base.gainedHm3);
    }
}
