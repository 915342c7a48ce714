package headroom.schedule;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.StepState;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Conserves water through reservoirs, rivers and spillways, and prices spill, level bands and the water used. Volumes
 * count from the start: a whole reservoir is too large beside an hour's flow for a solver's tolerances.
 */
final class WaterRows {
    private final Model model;
    private final Problem problem;
    private final Window window;
    private final Draft draft;
    private final Enforcement enforcement;
    /** By step and reservoir: the gain as far as the hard bounds allow it, and with any breach of them. */
    private final Linear[][] boundedHm3;

    private final Linear[][] gainedHm3;
    private final Linear[][] spillM3s;

    /** Outside the window, flows are the draft's. */
    WaterRows(Model model, Problem problem, Window window, Draft draft, Enforcement enforcement) {
        this.model = model;
        this.problem = problem;
        this.window = window;
        this.draft = draft;
        this.enforcement = enforcement;
        int steps = problem.stepCount();
        boundedHm3 = new Linear[steps][problem.reservoirs.size()];
        gainedHm3 = new Linear[steps][problem.reservoirs.size()];
        spillM3s = new Linear[steps][problem.spillways.size()];
        for (int t = 0; t < steps; t++) {
            for (int r = 0; r < problem.reservoirs.size(); r++) {
                volume(t, r);
            }
            for (int s = 0; s < problem.spillways.size(); s++) {
                Interval range = problem.horizon.step(t).spillM3s(problem.spillways.get(s));
                spillM3s[t][s] = window.contains(t)
                        ? model.quantity("spill", range)
                        : Linear.constant(draft.steps().get(t).spillM3s()[s]);
            }
        }
    }

    /** The step's mean level, within the hard bounds; 0 for a plant with no reservoir. */
    Linear levelM(int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return new Linear();
        }
        int r = problem.reservoirIndex(plant.reservoir());
        Reservoir reservoir = problem.reservoirs.get(r);
        double half = 0.5 / reservoir.hm3PerM();
        return Linear.constant(problem.levelM(reservoir, 0))
                .add(boundedHm3[t][r], half)
                .add(t == 0 ? new Linear() : boundedHm3[t - 1][r], half);
    }

    double[] spillM3s(int t, Solution solution) {
        return Arrays.stream(spillM3s[t]).mapToDouble(solution::value).toArray();
    }

    double[][] gainedHm3(Solution solution) {
        return Arrays.stream(gainedHm3)
                .map(step -> Arrays.stream(step).mapToDouble(solution::value).toArray())
                .toArray(double[][]::new);
    }

    /** @param plantM3s by step and plant, within the window */
    void conserve(BiFunction<Integer, Integer, Linear> plantM3s) {
        Map<String, Linear[]> enteringHm3 = new HashMap<>();
        for (int t = 0; t < problem.stepCount(); t++) {
            StepState state = problem.horizon.step(t);
            Map<String, Linear> drawn = new HashMap<>();
            Map<String, Linear> entering = new HashMap<>();
            for (int h = 0; h < problem.plants.size(); h++) {
                Plant plant = problem.plants.get(h);
                Linear m3s = window.contains(t)
                        ? plantM3s.apply(t, h)
                        : Linear.constant(draft.steps().get(t).m3s()[h]);
                drawn.computeIfAbsent(plant.reservoir(), any -> new Linear())
                        .add(m3s, state.period().hm3PerM3s());
                entering.computeIfAbsent(plant.river(), any -> new Linear())
                        .add(m3s, state.period().hm3PerM3s());
            }
            for (int s = 0; s < problem.spillways.size(); s++) {
                Spillway spillway = problem.spillways.get(s);
                drawn.computeIfAbsent(spillway.reservoir(), any -> new Linear())
                        .add(spillM3s[t][s], state.period().hm3PerM3s());
                entering.computeIfAbsent(spillway.river(), any -> new Linear())
                        .add(spillM3s[t][s], state.period().hm3PerM3s());
                model.addCost(
                        spillM3s[t][s],
                        state.of(spillway.cost()) * state.period().hm3PerM3s());
            }
            for (River river : problem.study.rivers().values()) {
                Linear hm3 = entering.getOrDefault(river.id(), new Linear());
                enteringHm3.computeIfAbsent(river.id(), any -> new Linear[problem.stepCount()])[t] =
                        river.to().isEmpty() ? hm3 : model.define("river", hm3);
            }
            for (int r = 0; r < problem.reservoirs.size() && t >= window.from(); r++) {
                balance(t, r, drawn.getOrDefault(problem.reservoirs.get(r).id(), new Linear()), enteringHm3);
            }
        }
    }

    private void volume(int t, int r) {
        Reservoir reservoir = problem.reservoirs.get(r);
        Interval bounds = gain(reservoir, reservoir.minLevelM(), reservoir.maxLevelM());
        if (t < window.from()) {
            gainedHm3[t][r] = Linear.constant(draft.gainedHm3()[t][r]);
            boundedHm3[t][r] = Linear.constant(bounds.clamp(draft.gainedHm3()[t][r]));
            return;
        }
        boundedHm3[t][r] = model.quantity("volume", bounds);
        gainedHm3[t][r] = enforcement.breach(Violation.Rule.LEVEL).add(boundedHm3[t][r]);
        StepState state = problem.horizon.step(t);
        band(
                gainedHm3[t][r],
                gain(reservoir, state.of(reservoir.softMinM()), state.of(reservoir.softMaxM())),
                state.of(reservoir.levelCost()));
        if (t == problem.stepCount() - 1) {
            band(
                    gainedHm3[t][r],
                    gain(reservoir, state.of(reservoir.endMinM()), state.of(reservoir.endMaxM())),
                    state.of(reservoir.levelCost()));
        }
    }

    private Interval gain(Reservoir reservoir, double lowM, double highM) {
        return new Interval(lowM, highM)
                .plus(Interval.of(-problem.levelM(reservoir, 0)))
                .times(reservoir.hm3PerM());
    }

    private void band(Linear hm3, Interval band, double cost) {
        if (cost > 0 && !band.equals(Interval.ALL)) {
            int below = model.continuous("below_band", Model.NON_NEGATIVE);
            int above = model.continuous("above_band", Model.NON_NEGATIVE);
            model.addCost(Linear.of(below).add(above, 1), cost);
            model.row("band", Linear.of(below).add(above, -1).add(hm3), band);
        }
    }

    private void balance(int t, int r, Linear drawnHm3, Map<String, Linear[]> enteringHm3) {
        Reservoir reservoir = problem.reservoirs.get(r);
        StepState state = problem.horizon.step(t);
        Period period = state.period();
        Linear change = Linear.constant(state.of(reservoir.inflowM3s()) * period.hm3PerM3s())
                .add(drawnHm3, -1);
        model.addCost(change, -reservoir.waterValue());
        for (River river : problem.study.rivers().values()) {
            if (river.to().equals(reservoir.id())) {
                Linear[] entering = requireNonNull(enteringHm3.get(river.id()));
                model.addCost(entering[t], -reservoir.waterValue());
                change.add(problem.horizon.initial().arrivingHm3(river, period));
                Instant earliest = period.start().minus(river.hydrograph().longestDelay());
                for (int u = t; u >= 0 && problem.horizon.step(u).period().end().isAfter(earliest); u--) {
                    change.add(
                            entering[u],
                            river.hydrograph().share(problem.horizon.step(u).period(), period));
                }
            }
        }
        model.equal("water", gainedHm3[t][r], change.add(t == 0 ? new Linear() : gainedHm3[t - 1][r]));
    }
}
