package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.Instance;
import headroom.schedule.model.WaterFlows;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far each reservoir can rise and fall if no spillway passes more than its minimum. A spillway with no maximum could fill or
 * empty any reservoir in one step, so the rest of the spill is counted apart, in the model's own variables.
 */
final class VolumeCeilings {
    private static final int BLOCKS = 6;

    private final Model model;
    private final Instance instance;
    private final int blockSteps;
    /** By reservoir and step: the gain since the start, at the step's end. */
    private final Interval[][] gainHm3;

    /** By reservoir and step: the most that flows in. */
    private final double[][] inflowHm3;

    /** By river: the reservoirs whose water enters it. */
    private final Map<String, Set<String>> sources = new HashMap<>();

    /** By reservoir and block of steps, as far as they have been asked for. */
    private final @Nullable Linear[][] spilledInHm3;

    private final @Nullable Linear[][] spilledOutHm3;

    VolumeCeilings(Model model, Instance instance) {
        this.model = model;
        blockSteps = (instance.stepCount() + BLOCKS - 1) / BLOCKS;
        this.instance = instance;
        BiConsumer<String, String> note = (river, from) ->
                sources.computeIfAbsent(river, id -> new HashSet<>()).add(from);
        instance.study.plants().values().forEach(plant -> note.accept(plant.river(), plant.reservoir()));
        instance.spillways.forEach(spillway -> note.accept(spillway.river(), spillway.reservoir()));
        spilledInHm3 = new Linear[instance.reservoirs.size()][BLOCKS];
        spilledOutHm3 = new Linear[instance.reservoirs.size()][BLOCKS];
        inflowHm3 = new double[instance.reservoirs.size()][instance.stepCount()];
        gainHm3 = new Interval[instance.reservoirs.size()][];
        Arrays.setAll(gainHm3, this::follow);
    }

    /** The most that a valid plan has gained over a step, less what is {@linkplain #spilledInHm3 spilled in}. */
    double meanGainHm3(int t, int r) {
        return (gainHm3[r][t].high() + (t == 0 ? 0 : gainHm3[r][t - 1].high())) / 2;
    }

    /** The least, less what it {@linkplain #spilledOutHm3 spills}. */
    double leastMeanGainHm3(int t, int r) {
        return (gainHm3[r][t].low() + (t == 0 ? 0 : gainHm3[r][t - 1].low())) / 2;
    }

    /** The most that a reservoir can spill in a step, less the {@linkplain #spillArrivingM3s spill that arrives}. */
    double mostSpillM3s(int t, int r) {
        Reservoir reservoir = instance.reservoirs.get(r);
        double gatesM3s = instance.study.spillwaysOf(reservoir.id()).stream()
                .mapToDouble(
                        spillway -> instance.horizon.step(t).spillM3s(spillway).high())
                .sum();
        return Math.min(
                gatesM3s,
                (reservoir.volumeHm3() + inflowHm3[r][t]) / instance.period(t).hm3PerM3s());
    }

    /** What reaches a reservoir in a step from the spillways upstream. */
    Linear spillArrivingM3s(int t, int r, WaterFlows water) {
        return arrivingM3s(t, r, (s, from) -> water.spillM3s(from, s));
    }

    /** @param spillM3s by spillway and step */
    private Linear arrivingM3s(int t, int r, BiFunction<Integer, Integer, Linear> spillM3s) {
        Linear m3s = new Linear();
        for (int s = 0; s < instance.spillways.size(); s++) {
            String river = instance.spillways.get(s).river();
            for (int u = 0; u <= t && feeds(river, instance.reservoirs.get(r)); u++) {
                double[] shares = instance.rivers.shares(
                        Objects.requireNonNull(instance.study.rivers().get(river)), u);
                double share = t - u < shares.length ? shares[t - u] : 0;
                m3s.add(
                        spillM3s.apply(s, u),
                        share
                                * instance.period(u).seconds()
                                / instance.period(t).seconds());
            }
        }
        return m3s;
    }

    /** At least the spill that has reached a reservoir by the end of a step, beyond the spillways' minimums. */
    Linear spilledInHm3(int t, int r, WaterFlows water) {
        return cumulative(spilledInHm3[r], t, u -> arrivingM3s(u, r, (s, from) -> beyondMinimumM3s(from, s, water)));
    }

    /** The same of its own spill. */
    Linear spilledOutHm3(int t, int r, WaterFlows water) {
        List<Integer> own = instance
                .study
                .spillwaysOf(instance.reservoirs.get(r).id())
                .stream()
                .map(instance.spillways::indexOf)
                .toList();
        return cumulative(spilledOutHm3[r], t, u -> Linear.sum(own, s -> beyondMinimumM3s(u, s, water)));
    }

    /** Up to the end of the step's block, as one variable: a sum of its own for each step would make the program dense. */
    private Linear cumulative(@Nullable Linear[] known, int t, IntFunction<Linear> m3s) {
        int block = t / blockSteps;
        Linear hm3 = known[block];
        if (hm3 == null) {
            Linear sum = block == 0
                    ? new Linear()
                    : cumulative(known, t - blockSteps, m3s).times(1);
            for (int u = block * blockSteps; u < Math.min(instance.stepCount(), (block + 1) * blockSteps); u++) {
                sum.add(m3s.apply(u), instance.period(u).hm3PerM3s());
            }
            hm3 = model.quantity("spilled", Model.NON_NEGATIVE);
            model.equal("spilled", hm3, sum);
            known[block] = hm3;
        }
        return hm3;
    }

    private Linear beyondMinimumM3s(int t, int s, WaterFlows water) {
        return Linear.constant(-instance.horizon
                        .step(t)
                        .spillM3s(instance.spillways.get(s))
                        .low())
                .add(water.spillM3s(t, s));
    }

    private Interval[] follow(int r) {
        Reservoir reservoir = instance.reservoirs.get(r);
        Interval[] changeHm3 = new Interval[instance.stepCount()];
        Arrays.setAll(changeHm3, t -> Interval.of(instance.rivers.unmanagedHm3(t, r)));
        for (int t = 0; t < changeHm3.length; t++) {
            StepState state = instance.horizon.step(t);
            double hm3PerM3s = state.period().hm3PerM3s();
            Interval outM3s = releasedM3s(state, (from, river) -> from.equals(reservoir.id()));
            double leastOutM3s = 0;
            for (River river : instance.study.rivers().values()) {
                if (feeds(river.id(), reservoir)) {
                    Interval hm3 = releasedM3s(state, (from, into) -> into.equals(river.id()))
                            .times(hm3PerM3s);
                    double[] shares = instance.rivers.shares(river, t);
                    for (int delay = 0; delay < shares.length; delay++) {
                        changeHm3[t + delay] = changeHm3[t + delay].plus(hm3.times(shares[delay]));
                    }
                }
                leastOutM3s +=
                        isFedOnlyBy(river, reservoir) ? state.riverM3s(river).low() : 0;
            }
            Interval m3s = new Interval(-outM3s.high(), -Math.max(outM3s.low(), leastOutM3s));
            for (Pump pump : instance.pumps) {
                double sign = pump.to().equals(reservoir.id()) ? 1 : pump.from().equals(reservoir.id()) ? -1 : 0;
                m3s = m3s.plus(new Interval(0, state.pumpM3s(pump).high()).times(sign));
            }
            inflowHm3[r][t] = changeHm3[t].high() + (m3s.high() + Math.max(outM3s.low(), leastOutM3s)) * hm3PerM3s;
            changeHm3[t] = changeHm3[t].plus(new Interval(m3s.low() * hm3PerM3s, m3s.high() * hm3PerM3s));
        }
        Interval hardHm3 = instance.hardGainHm3(reservoir);
        Interval gained = Interval.of(0);
        for (int t = 0; t < changeHm3.length; t++) {
            gained = gained.plus(changeHm3[t]).within(hardHm3);
            changeHm3[t] = gained;
        }
        return changeHm3;
    }

    /** What some plants can turbine, plus what their spillways must pass. */
    private Interval releasedM3s(StepState state, BiPredicate<String, String> fromInto) {
        double turbinedM3s = instance.study.plants().values().stream()
                .filter(plant -> fromInto.test(plant.reservoir(), plant.river()))
                .mapToDouble(Plant::fullM3s)
                .sum();
        double spilledM3s = instance.spillways.stream()
                .filter(each -> fromInto.test(each.reservoir(), each.river()))
                .mapToDouble(each -> state.spillM3s(each).low())
                .sum();
        return new Interval(spilledM3s, spilledM3s + turbinedM3s);
    }

    private boolean isFedOnlyBy(River river, Reservoir reservoir) {
        return sources.getOrDefault(river.id(), Set.of()).equals(Set.of(reservoir.id()));
    }

    private boolean feeds(String river, Reservoir reservoir) {
        River into = instance.study.rivers().get(river);
        return into != null && into.to().equals(reservoir.id());
    }
}
