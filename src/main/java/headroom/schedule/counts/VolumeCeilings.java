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
import headroom.study.Spillway;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How far each reservoir can rise and fall if no spillway passes more than its minimum. A spillway with no maximum could fill or
 * empty any reservoir in one step, so the rest of the spill is counted apart, as a variable of the model.
 */
final class VolumeCeilings {
    private final Model model;
    private final Instance instance;
    /** By reservoir and step: the gain since the start, at the step's end. */
    private final Interval[][] gainHm3;

    /** By reservoir and step: the most that flows in. */
    private final double[][] inflowHm3;

    /** By river: the reservoirs whose water enters it. */
    private final Map<String, Set<String>> sources = new HashMap<>();

    private final Map<List<Integer>, Linear> spilledHm3 = new HashMap<>();

    VolumeCeilings(Model model, Instance instance) {
        this.model = model;
        this.instance = instance;
        BiConsumer<String, String> note = (river, from) ->
                sources.computeIfAbsent(river, id -> new HashSet<>()).add(from);
        instance.study.plants().values().forEach(plant -> note.accept(plant.river(), plant.reservoir()));
        instance.spillways.forEach(spillway -> note.accept(spillway.river(), spillway.reservoir()));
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
        Linear m3s = new Linear();
        for (int s = 0; s < instance.spillways.size(); s++) {
            String river = instance.spillways.get(s).river();
            for (int u = 0; u <= t && feeds(river, instance.reservoirs.get(r)); u++) {
                double[] shares = instance.rivers.shares(
                        Objects.requireNonNull(instance.study.rivers().get(river)), u);
                double share = t - u < shares.length ? shares[t - u] : 0;
                m3s.add(
                        water.spillM3s(u, s),
                        share
                                * instance.period(u).seconds()
                                / instance.period(t).seconds());
            }
        }
        return m3s;
    }

    /** All that is spilled towards a reservoir over the horizon, beyond the spillways' minimums. */
    Linear spilledInHm3(int r, WaterFlows water) {
        return spilledHm3(water, spillway -> feeds(spillway.river(), instance.reservoirs.get(r)));
    }

    Linear spilledOutHm3(int r, WaterFlows water) {
        return spilledHm3(
                water,
                spillway ->
                        spillway.reservoir().equals(instance.reservoirs.get(r).id()));
    }

    private Linear spilledHm3(WaterFlows water, Predicate<Spillway> counts) {
        List<Integer> chosen = IntStream.range(0, instance.spillways.size())
                .filter(s -> counts.test(instance.spillways.get(s)))
                .boxed()
                .toList();
        return spilledHm3.computeIfAbsent(chosen, any -> {
            Linear sum = new Linear();
            for (int t = 0; t < instance.stepCount(); t++) {
                for (int s : chosen) {
                    double leastM3s = instance.horizon
                            .step(t)
                            .spillM3s(instance.spillways.get(s))
                            .low();
                    sum.add(
                            Linear.constant(-leastM3s).add(water.spillM3s(t, s)),
                            instance.period(t).hm3PerM3s());
                }
            }
            Linear total = model.quantity("spilled", Model.NON_NEGATIVE);
            model.equal("spilled", total, sum);
            return total;
        });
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
