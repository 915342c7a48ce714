package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.RunOfRiver;
import headroom.schedule.instance.StepRange;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Routes water through plants, spillways, pumps and rivers, and prices spill and the water used. The rule {@code spill} is the
 * bounds of its variables. Volumes count from the start: a whole reservoir is too large beside an hour's flow for a
 * solver's tolerances.
 *
 * <pre>min_m3s ≤ S_s ≤ max_m3s</pre>
 */
public final class WaterFlows {
    private final Model model;
    private final Instance instance;
    private final StepRange window;
    private final Draft draft;

    /** By step and reservoir, where plants have asked for their levels: the gain as far as the hard bounds allow it. */
    private final @Nullable Linear[][] boundedHm3;
    /** By step and reservoir. */
    private final Linear[][] changeHm3;

    private final Linear[][] spillM3s;
    /** By step and river. */
    private final List<Map<String, Linear>> enteringM3s = new ArrayList<>();
    /** By step and reservoir: the rows whose bounds rise with its inflow, as a form's variables. */
    private final Linear[][] inflowRows;

    /** Outside the window, flows are the draft's. */
    WaterFlows(Model model, Instance instance, StepRange window, Draft draft) {
        this.model = model;
        this.instance = instance;
        this.window = window;
        this.draft = draft;

        changeHm3 = new Linear[instance.stepCount()][instance.reservoirs.size()];
        boundedHm3 = new Linear[instance.stepCount()][instance.reservoirs.size()];
        inflowRows = new Linear[instance.stepCount()][instance.reservoirs.size()];
        spillM3s = new Linear[instance.stepCount()][instance.spillways.size()];
        for (int t = 0; t < instance.stepCount(); t++) {
            StepState state = instance.horizon.step(t);
            for (int s = 0; s < instance.spillways.size(); s++) {
                Spillway spillway = instance.spillways.get(s);
                spillM3s[t][s] = window.contains(t)
                        ? model.quantity("spill", state.spillM3s(spillway))
                        : Linear.constant(draft.steps().get(t).flows().spillM3s()[s]);
                double costPerM3s = instance.costWeight
                        * state.of(spillway.cost())
                        * state.period().hm3PerM3s();
                model.addCost(spillM3s[t][s], costPerM3s);
            }
        }
    }

    /** The step's mean level if it were linear in the volume, within the hard bounds; 0 for a plant with no reservoir. */
    public Linear levelM(int t, Plant plant) {
        if (!plant.hasReservoir()) {
            return new Linear();
        }
        int r = instance.reservoirIndex(plant.reservoir());
        Reservoir reservoir = instance.reservoirs.get(r);
        double startM = instance.levelM(reservoir, 0);
        double linearM = reservoir.levelCurve() == null
                ? startM
                : reservoir.minLevelM() + reservoir.gainHm3(reservoir.minLevelM(), startM) / reservoir.hm3PerM();
        return Linear.constant(linearM).add(meanGainHm3(t, r), 1 / reservoir.hm3PerM());
    }

    /** The gain since the start, over a step, within the hard bounds. */
    public Linear meanGainHm3(int t, int r) {
        Linear endHm3 = bounded(t, r);
        double startHm3 = instance.hardGainHm3(instance.reservoirs.get(r)).clamp(draft.gainedBeforeHm3(t, r));
        return endHm3.times(0.5).add(t == window.from() ? Linear.constant(startHm3) : bounded(t - 1, r), 0.5);
    }

    /** By its place among the instance's spillways. */
    public Linear spillM3s(int t, int s) {
        return spillM3s[t][s];
    }

    /** All that a plant's reservoir spills. */
    public Linear spillM3s(int t, Plant plant) {
        Linear sum = new Linear();
        Arrays.stream(instance.spillwaysOf(plant)).forEach(s -> sum.add(spillM3s[t][s]));
        return sum;
    }

    /** A trust region on each spillway of a plant: a part of its spill, or of the plant's full flow if that is more. */
    public void holdSpillNearDraft(int t, Plant plant, double radius) {
        for (int s : instance.spillwaysOf(plant)) {
            double m3s = draft.steps().get(t).flows().spillM3s()[s];
            double reach = radius * Math.max(m3s, plant.fullM3s());
            if (spillM3s[t][s].size() > 0) {
                model.narrow(spillM3s[t][s].variable(0), new Interval(m3s - reach, m3s + reach));
            }
        }
    }

    public Linear enteringM3s(int t, River river) {
        return enteringM3s.get(t).getOrDefault(river.id(), new Linear());
    }

    /** Notes that the inflow of some steps moves a row's bound by a factor. */
    public void noteInflowRow(StepRange steps, int r, int row, double factor) {
        for (int t = steps.from(); t < steps.to(); t++) {
            inflowRows[t][r].add(row, factor);
        }
    }

    /** What one more hm³ of inflow would cost at a solve's prices, its own water value aside. */
    double inflowCostPerHm3(int t, int r, RestrictedMasterLp lp) {
        Linear rows = inflowRows[t][r];
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> rows.factor(i) * lp.dual(rows.variable(i)))
                .sum();
    }

    /** What a reservoir gains in a step: its inflow and what arrives, less what is turbined and spilled. */
    public Linear changeHm3(int t, int r) {
        return changeHm3[t][r];
    }

    /** The variable of a reservoir's gain at a step's end, if a plant's head depends on it. */
    public Optional<Linear> headGainHm3(int t, int r) {
        return Optional.ofNullable(boundedHm3[t][r]);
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

    void route(ScheduleRows<?> rows) {
        for (int t = 0; t < changeHm3.length; t++) {
            enteringM3s.add(new HashMap<>());
            Arrays.setAll(inflowRows[t], r -> new Linear());
            for (int r = 0; r < instance.reservoirs.size(); r++) {
                changeHm3[t][r] = Linear.constant(instance.rivers.unmanagedHm3(t, r));
                double inflowM3s =
                        instance.horizon.step(t).of(instance.reservoirs.get(r).inflowM3s());
                model.addCost(Linear.constant(inflowM3s * instance.period(t).hm3PerM3s()), -waterValue(r));
            }
        }
        for (int t = 0; t < changeHm3.length; t++) {
            for (int h = 0; h < instance.plants.size(); h++) {
                Plant plant = instance.plants.get(h);
                Linear m3s = window.contains(t)
                        ? rows.plant(t, h).m3s()
                        : Linear.constant(draft.steps().get(t).m3s()[h]);
                release(t, plant.reservoir(), plant.river(), m3s);
            }
            for (Plant plant : instance.runOfRiverPlants) {
                release(
                        t,
                        plant.reservoir(),
                        plant.river(),
                        Linear.constant(RunOfRiver.m3s(instance.ranges(t), plant)));
            }
            for (int s = 0; s < instance.spillways.size(); s++) {
                Spillway spillway = instance.spillways.get(s);
                release(t, spillway.reservoir(), spillway.river(), spillM3s[t][s]);
            }
            for (int p = 0; p < instance.pumps.size(); p++) {
                Pump pump = instance.pumps.get(p);
                Linear m3s = window.contains(t)
                        ? rows.grid(t).m3s(pump)
                        : Linear.constant(draft.steps().get(t).flows().pumpM3s()[p]);
                release(t, pump.from(), "", m3s);
                release(t, pump.to(), "", m3s.times(-1));
            }
        }
    }

    private void release(int t, String reservoir, String river, Linear m3s) {
        double hm3PerM3s = instance.period(t).hm3PerM3s();
        if (!reservoir.isEmpty()) {
            int from = instance.reservoirIndex(reservoir);
            changeHm3[t][from].add(m3s, -hm3PerM3s);
            model.addCost(m3s, hm3PerM3s * waterValue(from));
        }
        River into = instance.study.rivers().get(river);
        if (into != null) {
            enteringM3s.get(t).computeIfAbsent(river, id -> new Linear()).add(m3s);
        }
        if (into != null && !into.to().isEmpty()) {
            int to = instance.reservoirIndex(into.to());
            double[] shares = instance.rivers.shares(into, t);
            for (int delay = 0; delay < shares.length; delay++) {
                changeHm3[t + delay][to].add(m3s, hm3PerM3s * shares[delay]);
            }
            model.addCost(m3s, -hm3PerM3s * waterValue(to));
        }
    }

    private Linear bounded(int t, int r) {
        if (boundedHm3[t][r] == null) {
            boundedHm3[t][r] = model.quantity("volume", instance.hardGainHm3(instance.reservoirs.get(r)));
        }
        return boundedHm3[t][r];
    }

    private double waterValue(int r) {
        return instance.costWeight * instance.reservoirs.get(r).waterValue();
    }
}
