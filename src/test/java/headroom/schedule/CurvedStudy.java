package headroom.schedule;

import headroom.table.Sketch;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random plant of two units with both curves, for three hours, beside gas that serves the rest of the load. Its cheapest plan
 * with flows in whole tens of m³/s is found by dynamic programming, in arithmetic of its own.
 */
final class CurvedStudy {
    private static final int STEPS = 3;
    private static final double LOAD_MW = 400;
    /** An hour of 10 m³/s. */
    private static final double PARCEL_HM3 = 0.036;

    final Sketch sketch = Sketch.city();

    private final int capacity;
    private final int start;
    private final int inflow;
    private final int leastRiver;
    private final double[] prices = new double[STEPS];
    private final double[][] ratedMw = new double[2][];
    private final double[] levelsM;
    private final double[] tailwatersM;
    private final double headLoss;
    private final double waterValue;
    private final double maneuverCost;
    private final double zoneMw;

    CurvedStudy(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        capacity = 2 * (2 + random.nextInt(20));
        start = random.nextInt(capacity + 1);
        inflow = random.nextInt(28);
        leastRiver = random.nextBoolean() ? random.nextInt(Math.min(inflow, 9) + 1) : 0;
        Arrays.setAll(prices, t -> 20 + random.nextInt(40));
        Arrays.setAll(
                ratedMw, u -> new double[] {30 + random.nextInt(10), 76 + random.nextInt(5), 88 + random.nextInt(12)});
        double depthM = 1 + random.nextInt(12);
        levelsM = new double[] {105 - depthM, 105 - depthM * (0.2 + 0.3 * random.nextDouble()), 105};
        double riseM = random.nextInt(15);
        tailwatersM = new double[] {5, 5 + riseM * (0.4 + 0.4 * random.nextDouble()), 5 + riseM};
        headLoss = 5e-5 * random.nextInt(3);
        waterValue = 1000 * random.nextInt(16);
        maneuverCost = 100 * random.nextInt(4);
        zoneMw = random.nextBoolean() ? 40 + random.nextInt(30) : Double.POSITIVE_INFINITY;
        write();
    }

    private void write() {
        sketch.replace("steps", "start,minutes,count", "@0,60," + STEPS)
                .set("zones", "CITY", "load_mw", "" + LOAD_MW)
                .add("resources", "id,zone,kind,max_mw,price,dispatch", "GAS,CITY,gas,400,fuel,yes")
                .add(
                        "plants",
                        "id,zone,kind,reservoir,river,rated_head_m,head_loss",
                        Sketch.row("A,CITY,controllable,L,R,100", headLoss))
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,level_m,inflow_m3s,water_value",
                        Sketch.row(
                                "L", levelsM[0], 105, along(levelsM, 2.0 * start / capacity), 10 * inflow, waterValue))
                .add("rivers", "id,min_m3s", "R," + 10 * leastRiver)
                .add("spillways", "id,reservoir,river", "GATE,L,R");
        for (int i = 0; i < 3; i++) {
            sketch.add("series", "time,fuel", Sketch.row("@" + i, prices[i]))
                    .add(
                            "level_curves",
                            "reservoir,level_m,hm3",
                            Sketch.row("L", levelsM[i], PARCEL_HM3 * capacity * i / 2))
                    .add("tailwater_curves", "plant,m3s,level_m", Sketch.row("A", 150 * i, tailwatersM[i]));
        }
        for (int u = 0; u < 2; u++) {
            String zone = Double.isFinite(zoneMw) ? Sketch.row(zoneMw) + ".." + Sketch.row(zoneMw + 20) : "";
            sketch.add(
                    "units",
                    "id,plant,min_m3s,opt_m3s,max_m3s,min_mw,opt_mw,max_mw,maneuver_cost,forbidden_mw",
                    Sketch.row(
                            "A" + u, "A,40,80,100", ratedMw[u][0], ratedMw[u][1], ratedMw[u][2], maneuverCost, zone));
        }
    }

    /** By the parcels in the lake and the units that run, as two bits. */
    double optimum() {
        double[][] least = unreached();
        least[start][0] = 0;
        for (int t = 0; t < STEPS; t++) {
            double[][] next = unreached();
            for (int before = 0; before <= capacity; before++) {
                for (int flows = 0; flows < 121; flows++) {
                    step(t, before, flows / 11, flows % 11, least[before], next);
                }
            }
            least = next;
        }
        return Arrays.stream(least).flatMapToDouble(Arrays::stream).min().orElseThrow();
    }

    private void step(int t, int before, int first, int second, double[] least, double[][] next) {
        int running = (first > 0 ? 1 : 0) + (second > 0 ? 2 : 0);
        double reached = IntStream.range(0, 4)
                .mapToDouble(ran -> least[ran] + maneuverCost * Integer.bitCount(ran ^ running))
                .min()
                .orElseThrow();
        for (int after = 0; after <= capacity && Double.isFinite(reached); after++) {
            int released = before + inflow - after;
            double m3s = 10.0 * (first + second);
            double headM = along(levelsM, (double) (before + after) / capacity)
                    - along(tailwatersM, released / 15.0)
                    - headLoss * m3s * m3s;
            double mw = mw(0, first, headM) + mw(1, second, headM);
            if (released >= Math.max(first + second, leastRiver) && !Double.isNaN(mw)) {
                double cost = reached + prices[t] * (LOAD_MW - mw) + waterValue * PARCEL_HM3 * (before - after);
                next[after][running] = Math.min(next[after][running], cost);
            }
        }
    }

    /** Not a number where the unit cannot run so. */
    private double mw(int unit, int tens, double headM) {
        double mw = tens == 0 ? 0 : headM / 100 * along(ratedMw[unit], tens <= 8 ? (tens - 4) / 4.0 : tens / 2.0 - 3);
        return (tens > 0 && tens < 4) || (mw > zoneMw && mw < zoneMw + 20) ? Double.NaN : mw;
    }

    /** Between three points that stand at 0, 1 and 2. */
    private static double along(double[] points, double position) {
        double at = Math.max(0, Math.min(2, position));
        return at <= 1 ? points[0] + at * (points[1] - points[0]) : points[1] + (at - 1) * (points[2] - points[1]);
    }

    private double[][] unreached() {
        double[][] costs = new double[capacity + 1][4];
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        return costs;
    }
}
