package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.RunOfRiver;
import headroom.schedule.instance.StepRange;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Conserves water through reservoirs, rivers and spillways, and prices spill, level bands and the water used. Volumes
 * count from the start: a whole reservoir is too large beside an hour's flow for a solver's tolerances.
 */
public final class WaterFlows {
    private final Model model;
    private final Instance instance;
    private final StepRange window;
    private final Draft draft;
    private final Enforcement enforcement;
    /** By step and reservoir, where plants have asked for their levels: the gain as far as the hard bounds allow it. */
    private final Map<List<Integer>, Linear> boundedHm3 = new HashMap<>();
    /** By step and reservoir. */
    private final Linear[][] changeHm3;

    private final Linear[][] spillM3s;

    /** Outside the window, flows are the draft's. */
    WaterFlows(Model model, Instance instance, StepRange window, Draft draft, Enforcement enforcement) {
        this.model = model;
        this.instance = instance;
        this.window = window;
        this.draft = draft;
        this.enforcement = enforcement;
        changeHm3 = new Linear[instance.stepCount()][instance.reservoirs.size()];
        spillM3s = new Linear[instance.stepCount()][instance.spillways.size()];
        for (int t = 0; t < instance.stepCount(); t++) {
            StepState state = instance.horizon.step(t);
            for (int s = 0; s < instance.spillways.size(); s++) {
                Spillway spillway = instance.spillways.get(s);
                spillM3s[t][s] = window.contains(t)
                        ? model.quantity("spill", state.spillM3s(spillway))
                        : Linear.constant(draft.steps().get(t).spillM3s()[s]);
                model.addCost(
                        spillM3s[t][s],
                        instance.costWeight
                                * state.of(spillway.cost())
                                * state.period().hm3PerM3s());
            }
        }
    }

    /** The step's mean level, within the hard bounds; 0 for a plant with no reservoir.  */
    public Linear levelM(int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return new Linear();
        }
        int r = instance.reservoirIndex(plant.reservoir());
        Reservoir reservoir = instance.reservoirs.get(r);
        double half = 0.5 / reservoir.hm3PerM();
        return Linear.constant(instance.levelM(reservoir, 0))
                .add(bounded(t, r), half)
                .add(
                        t == window.from()
                                ? Linear.constant(hardHm3(reservoir).clamp(draft.gainedBeforeHm3(t, r)))
                                : bounded(t - 1, r),
                        half);
    }

    double[] spillM3s(int t, Solution solution) {
        return Arrays.stream(spillM3s[t]).mapToDouble(solution::value).toArray();
    }

    double[][] gainedHm3(Solution solution) {
        double[][] gained = draft.gainedHm3().clone();
        for (int t = window.from(); t < gained.length; t++) {
            gained[t] = new double[instance.reservoirs.size()];
            for (int r = 0; r < gained[t].length; r++) {
                gained[t][r] = (t == 0 ? 0 : gained[t - 1][r]) + solution.value(changeHm3[t][r]);
            }
        }
        return gained;
    }

    /** @param plantM3s by step and plant, within the window */
    void conserve(BiFunction<Integer, Integer, Linear> plantM3s) {
        for (int t = 0; t < changeHm3.length; t++) {
            for (int r = 0; r < instance.reservoirs.size(); r++) {
                changeHm3[t][r] = Linear.constant(instance.rivers.unmanagedHm3(t, r));
                Reservoir reservoir = instance.reservoirs.get(r);
                StepState step = instance.horizon.step(t);
                model.addCost(
                        Linear.constant(
                                step.of(reservoir.inflowM3s()) * step.period().hm3PerM3s()),
                        -waterValue(r));
            }
        }
        for (int t = 0; t < changeHm3.length; t++) {
            for (int h = 0; h < instance.plants.size(); h++) {
                Plant plant = instance.plants.get(h);
                if (plant.movesWater()) {
                    release(
                            t,
                            plant.reservoir(),
                            plant.river(),
                            window.contains(t)
                                    ? plantM3s.apply(t, h)
                                    : Linear.constant(draft.steps().get(t).m3s()[h]));
                }
            }
            for (Plant plant : instance.runOfRiverPlants) {
                if (plant.movesWater()) {
                    release(
                            t,
                            plant.reservoir(),
                            plant.river(),
                            Linear.constant(RunOfRiver.m3s(instance.ranges(t), plant)));
                }
            }
            for (int s = 0; s < instance.spillways.size(); s++) {
                release(
                        t,
                        instance.spillways.get(s).reservoir(),
                        instance.spillways.get(s).river(),
                        spillM3s[t][s]);
            }
        }
        for (int r = 0; r < instance.reservoirs.size(); r++) {
            follow(r);
        }
    }

    private void release(int t, String reservoir, String river, Linear m3s) {
        double hm3PerM3s = instance.horizon.step(t).period().hm3PerM3s();
        if (!reservoir.isEmpty()) {
            int from = instance.reservoirIndex(reservoir);
            changeHm3[t][from].add(m3s, -hm3PerM3s);
            model.addCost(m3s, hm3PerM3s * waterValue(from));
        }
        River into = instance.study.rivers().get(river);
        if (into != null && !into.to().isEmpty()) {
            int to = instance.reservoirIndex(into.to());
            double[] shares = instance.rivers.shares(into, t);
            for (int delay = 0; delay < shares.length; delay++) {
                changeHm3[t + delay][to].add(m3s, hm3PerM3s * shares[delay]);
            }
            model.addCost(m3s, -hm3PerM3s * waterValue(to));
        }
    }

    /** A step gets a row only if something depends on its volume: most large reservoirs need one, for their end band. */
    private void follow(int r) {
        Reservoir reservoir = instance.reservoirs.get(r);
        int last = instance.stepCount() - 1;
        int lastMoving = last;
        while (lastMoving >= window.to() && changeHm3[lastMoving][r].size() == 0) {
            lastMoving--;
        }
        Linear gained = Linear.constant(draft.gainedBeforeHm3(window.from(), r));
        for (int t = window.from(); t <= lastMoving; t++) {
            gained = new Linear().add(gained).add(changeHm3[t][r]);
            Linear asked = boundedHm3.get(List.of(t, r));
            Interval soft = softHm3(t, r);
            if (asked != null || instance.rivers.mayLeave(t, r, soft.within(hardHm3(reservoir)))) {
                Linear volume = enforcement.breach(Violation.Rule.LEVEL);
                if (asked == null) {
                    volume.add(banded(hardHm3(reservoir), soft, levelCost(t, r)));
                } else {
                    band(volume.add(asked), soft, levelCost(t, r));
                }
                model.equal("water", volume, gained);
                gained = volume;
            }
        }
        gained = tail(r, lastMoving + 1, gained);
        StepState state = instance.horizon.step(last);
        band(gained, gain(reservoir, state.of(reservoir.endMinM()), state.of(reservoir.endMaxM())), levelCost(last, r));
    }

    /** Once the window's water has all arrived, later volumes move as one, and only their tightest bounds matter. */
    private Linear tail(int r, int from, Linear gained) {
        Interval hard = Interval.ALL;
        Interval soft = Interval.ALL;
        double laterHm3 = 0;
        for (int t = from; t < instance.stepCount(); t++) {
            laterHm3 += changeHm3[t][r].offset();
            hard = tightest(hard, hardHm3(instance.reservoirs.get(r)).plus(Interval.of(-laterHm3)));
            soft = tightest(soft, softHm3(t, r).plus(Interval.of(-laterHm3)));
        }
        if (from == instance.stepCount()) {
            return gained;
        }
        Linear volume =
                enforcement.breach(Violation.Rule.LEVEL).add(banded(ordered(hard), ordered(soft), levelCost(from, r)));
        model.equal("water", volume, gained);
        return volume.add(laterHm3);
    }

    private Linear bounded(int t, int r) {
        return boundedHm3.computeIfAbsent(
                List.of(t, r), any -> model.quantity("volume", hardHm3(instance.reservoirs.get(r))));
    }

    /** A volume in three parts, within, above and below its band, which needs no row of its own. */
    private Linear banded(Interval hard, Interval band, double cost) {
        Interval inside = band.within(hard);
        Linear above = model.quantity("above_band", new Interval(0, hard.high() - inside.high()));
        Linear below = model.quantity("below_band", new Interval(0, inside.low() - hard.low()));
        model.addCost(new Linear().add(above).add(below), cost);
        return model.quantity("volume", inside).add(above).add(below, -1);
    }

    private void band(Linear hm3, Interval band, double cost) {
        if (cost > 0 && !band.equals(Interval.ALL)) {
            int below = model.continuous("below_band", Model.NON_NEGATIVE);
            int above = model.continuous("above_band", Model.NON_NEGATIVE);
            model.addCost(Linear.of(below).add(above, 1), cost);
            model.row("band", Linear.of(below).add(above, -1).add(hm3), band);
        }
    }

    private double levelCost(int t, int r) {
        return instance.costWeight
                * instance.horizon.step(t).of(instance.reservoirs.get(r).levelCost());
    }

    private double waterValue(int r) {
        return instance.costWeight * instance.reservoirs.get(r).waterValue();
    }

    private Interval softHm3(int t, int r) {
        Reservoir reservoir = instance.reservoirs.get(r);
        StepState state = instance.horizon.step(t);
        return gain(reservoir, state.of(reservoir.softMinM()), state.of(reservoir.softMaxM()));
    }

    private Interval hardHm3(Reservoir reservoir) {
        return gain(reservoir, reservoir.minLevelM(), reservoir.maxLevelM());
    }

    private Interval gain(Reservoir reservoir, double lowM, double highM) {
        return new Interval(lowM, highM)
                .plus(Interval.of(-instance.levelM(reservoir, 0)))
                .times(reservoir.hm3PerM());
    }

    private static Interval tightest(Interval a, Interval b) {
        return new Interval(Math.max(a.low(), b.low()), Math.min(a.high(), b.high()));
    }

    /** Bounds that cross are broken on one side or the other anywhere between them. */
    private static Interval ordered(Interval bounds) {
        return new Interval(Math.min(bounds.low(), bounds.high()), Math.max(bounds.low(), bounds.high()));
    }
}
