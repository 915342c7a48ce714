package headroom.schedule.instance;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Study;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What the rivers and inflows of a horizon do, whatever the plan. Reservoirs are known by their index. Any thread. */
public final class RiverRouting {
    private final Map<String, double[][]> shares = new HashMap<>();
    private final double[][] unmanagedHm3;
    private final Interval[][] reachHm3;

    RiverRouting(Horizon horizon, List<Reservoir> reservoirs) {
        Study study = horizon.study();
        for (River river : study.rivers().values()) {
            shares.put(river.id(), new double[horizon.size()][]);
            Arrays.setAll(shares.get(river.id()), t -> shares(horizon, river, t));
        }
        unmanagedHm3 = new double[horizon.size()][reservoirs.size()];
        reachHm3 = new Interval[horizon.size()][reservoirs.size()];
        for (int r = 0; r < reservoirs.size(); r++) {
            Reservoir reservoir = reservoirs.get(r);
            List<River> feeding = study.rivers().values().stream()
                    .filter(river -> river.to().equals(reservoir.id()))
                    .toList();
            Predicate<String> feeds =
                    id -> feeding.stream().anyMatch(river -> river.id().equals(id));
            Interval reach = Interval.of(0);
            for (int t = 0; t < horizon.size(); t++) {
                StepState step = horizon.step(t);
                double arrivingHm3 = feeding.stream()
                        .mapToDouble(river -> horizon.initial().arrivingHm3(river, step.period()))
                        .sum();
                unmanagedHm3[t][r] =
                        step.of(reservoir.inflowM3s()) * step.period().hm3PerM3s() + arrivingHm3;
                Interval m3s = new Interval(
                        -mostM3s(step, (from, into) -> from.equals(reservoir.id())),
                        mostM3s(step, (from, into) -> feeds.test(into)));
                for (Pump pump : study.pumps().values()) {
                    double sign =
                            pump.to().equals(reservoir.id()) ? 1 : pump.from().equals(reservoir.id()) ? -1 : 0;
                    m3s = m3s.plus(new Interval(0, step.pumpM3s(pump).high()).times(sign));
                }
                reach = reach.plus(m3s.times(step.period().hm3PerM3s())).plus(Interval.of(unmanagedHm3[t][r]));
                reachHm3[t][r] = reach;
            }
        }
    }

    /** Of what enters a river in a step, the share that leaves in that step, in the next, and so on. */
    public double[] shares(River river, int t) {
        return requireNonNull(shares.get(river.id()))[t];
    }

    /** Natural inflow, and water that was on its way at the start. */
    public double unmanagedHm3(int t, int r) {
        return unmanagedHm3[t][r];
    }

    /** The gains since the start that some plan could have at a step's end, and perhaps more. */
    Interval reachHm3(int t, int r) {
        return reachHm3[t][r];
    }

    public boolean mayLeave(int t, int r, Interval gainHm3) {
        return reachHm3[t][r].low() < gainHm3.low() || reachHm3[t][r].high() > gainHm3.high();
    }

    private static double mostM3s(StepState step, BiPredicate<String, String> fromInto) {
        Study study = step.study();
        return study.plants().values().stream()
                        .filter(plant -> fromInto.test(plant.reservoir(), plant.river()))
                        .mapToDouble(Plant::fullM3s)
                        .sum()
                + study.spillways().values().stream()
                        .filter(each -> fromInto.test(each.reservoir(), each.river()))
                        .mapToDouble(each -> step.spillM3s(each).high())
                        .sum();
    }

    private static double[] shares(Horizon horizon, River river, int t) {
        Period entering = horizon.step(t).period();
        Instant latest = entering.end().plus(river.hydrograph().longestDelay());
        return horizon.steps().subList(t, horizon.size()).stream()
                .map(StepState::period)
                .takeWhile(period -> period.start().isBefore(latest))
                .mapToDouble(period -> river.hydrograph().share(entering, period))
                .toArray();
    }
}
