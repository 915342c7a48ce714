package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.solve.Formulation;
import headroom.table.Sketch;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two plants of two like units in one zone, against a shortest path over all sixteen sets of units. {@code -Dseeds=N}
 * tries more studies.
 */
class BruteForceScheduleTest {
    private static final int STEPS = 4;
    private static final int SETS = 16;

    /** Bit {@code i} of a set is unit {@code i}: A1, A2, B1, B2. */
    private static final class RandomDay {
        private final Sketch sketch = Sketch.city();
        private final int[] maxMw = new int[2];
        private final int[] maneuverCost = new int[2];
        private final int[] changeCost = new int[2];
        private final double[] loadMw = new double[STEPS];
        private final int initial;
        private final int outUnit;
        private final int outStep;
        private final int sfcUpMw;

        RandomDay(long seed) {
            Random random = new Random(seed * 7919);
            initial = random.nextInt(SETS);
            outUnit = random.nextInt(4);
            outStep = random.nextInt(STEPS);
            sfcUpMw = 10 * random.nextInt(3);
            for (int h = 0; h < 2; h++) {
                maxMw[h] = 50 * random.nextInt(1, 4);
                maneuverCost[h] = random.nextInt(40);
                changeCost[h] = random.nextInt(20);
                String id = h == 0 ? "A" : "B";
                sketch.plant(id, "CITY", 2, maxMw[h] / 2 + "," + 0.8 * maxMw[h] + "," + maxMw[h] + "," + maxMw[h])
                        .set("units", id + ".", "maneuver_cost", "" + maneuverCost[h])
                        .set("plants", id, "change_cost", "" + changeCost[h]);
            }
            IntStream.range(0, 4)
                    .filter(i -> has(initial, i))
                    .forEach(i -> sketch.set("units", id(i), "initial_mw", "40"));
            Arrays.setAll(loadMw, t -> random.nextInt(30, 17 * (maxMw[0] + maxMw[1]) / 10));
            sketch.loads(60, loadMw)
                    .setting("yield_cost", 1)
                    .setting("sfc_up_mw", sfcUpMw)
                    .outage("out", id(outUnit), outStep, outStep + 1);
        }

        /** Infinite if no plan holds every rule. */
        double optimum() {
            double[] costs = new double[SETS];
            Arrays.setAll(costs, set -> set == initial ? 0 : Double.POSITIVE_INFINITY);
            for (int t = 0; t < STEPS; t++) {
                double[] next = new double[SETS];
                Arrays.fill(next, Double.POSITIVE_INFINITY);
                for (int set = 0; set < SETS; set++) {
                    for (int before = 0; before < SETS; before++) {
                        next[set] = Math.min(next[set], costs[before] + switching(before ^ set) + running(set, t));
                    }
                }
                costs = next;
            }
            return Arrays.stream(costs).min().orElseThrow();
        }

        private double switching(int switched) {
            return IntStream.range(0, 2)
                    .map(h -> {
                        int count = Integer.bitCount(switched >> 2 * h & 3);
                        return count * maneuverCost[h] + (count > 0 ? changeCost[h] : 0);
                    })
                    .sum();
        }

        private double running(int set, int t) {
            double mostMw = IntStream.range(0, 4)
                    .filter(i -> has(set, i))
                    .map(i -> maxMw[i / 2])
                    .sum();
            boolean legal =
                    !(t == outStep && has(set, outUnit)) && loadMw[t] >= mostMw / 2 && loadMw[t] <= mostMw - sfcUpMw;
            return legal ? Math.abs(loadMw[t] - 0.8 * mostMw) : Double.POSITIVE_INFINITY;
        }

        private static boolean has(int set, int unit) {
            return (set >> unit & 1) == 1;
        }

        private static String id(int unit) {
            return (unit < 2 ? "A" : "B") + (unit % 2 + 1);
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSearchFindsTheOptimumAndBoundsItFromBelow(long seed) {
        RandomDay day = new RandomDay(seed);
        if (Double.isFinite(day.optimum())) {
            Ralph.assertCost(day.sketch, day.optimum());
        } else {
            assertThat(Ralph.solve(Ralph.request(day.sketch)).status()).isEqualTo(ScheduleStatus.VIOLATED);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePapersFormulationFindsTheOptimum(long seed) {
        RandomDay day = new RandomDay(seed);
        Schedule schedule = Ralph.solve(Ralph.request(day.sketch).withFormulation(Formulation.PAPER));
        assertThat(
                        schedule.status() == ScheduleStatus.VIOLATED
                                ? Double.POSITIVE_INFINITY
                                : schedule.assessment().cost())
                .isCloseTo(day.optimum(), within(0.05));
    }
}
