package headroom.schedule;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.study.Plant;
import headroom.study.Reservoir;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A schedule in the search's own terms: enough to fix the steps outside a window and to take heads from.
 *
 * @param gainedHm3 by step and reservoir: since the start, at the step's end
 */
record Draft(List<Step> steps, double[][] gainedHm3) {
    /**
     * Arrays are by plant, or by spillway.
     *
     * @param movedMw how far each plant is from its optimum
     * @param held the rules that bind or nearly do, by key, each with the branches that it was held to
     */
    record Step(Configuration[] configurations, double[] m3s, double[] movedMw, double[] spillM3s, Map<Object, Expr> held) {
Step with(Configuration[] others) { return new Step(others, m3s, movedMw, spillM3s, Map.of()); }
}

    /** Before anything is solved: the initial units and levels throughout, or the wished-for units where there are any. */
    static Draft atRest(Problem problem) {
        int plants = problem.plants.size();
        List<Step> steps = new ArrayList<>();
        Configuration[] last =
                IntStream.range(0, plants).mapToObj(problem::initial).toArray(Configuration[]::new);
        for (int t = 0; t < problem.stepCount(); t++) {
            Configuration[] now = new Configuration[plants];
            for (int h = 0; h < plants; h++) {
                for (int p = problem.preferences.size() - 1; p >= 0; p--) {
                    last[h] = problem.preferences.get(p).at(t, h).orElse(last[h]);
                }
                now[h] = problem.at(t, h).legal(last[h]);
            }
            steps.add(new Step(now, new double[plants], new double[plants], new double[problem.spillways.size()], Map.of()));
        }
        return new Draft(steps, new double[problem.stepCount()][problem.reservoirs.size()]);
    }

    Configuration configuration(int t, int h) {
        return steps.get(t).configurations[h];
    }

    /** The initial state before the first step. */
    Configuration before(Problem problem, int t, int h) {
        return t == 0 ? problem.initial(h) : configuration(t - 1, h);
    }

    double gainedBeforeHm3(int t, int r) {
        return t == 0 ? 0 : gainedHm3[t - 1][r];
    }

    /** The mean level over a step, within the reservoir's bounds; 0 for a plant with no reservoir. */
    double levelM(Problem problem, int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return 0;
        }
        Reservoir reservoir = problem.study.reservoir(plant.reservoir());
        int r = problem.reservoirIndex(reservoir.id());
        double levelM = problem.levelM(reservoir, (gainedBeforeHm3(t, r) + gainedHm3[t][r]) / 2);
        return new Interval(reservoir.minLevelM(), reservoir.maxLevelM()).clamp(levelM);
    }

    /** This draft with another's steps in a window. */
    Draft with(Draft other, Window window) {
        List<Step> merged = new ArrayList<>(steps);
        double[][] gained = gainedHm3.clone();
        for (int t = window.from(); t < window.to(); t++) {
            merged.set(t, other.steps.get(t));
            gained[t] = other.gainedHm3[t];
        }
        return new Draft(merged, gained);
    }
}
