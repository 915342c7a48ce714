package headroom.engineering.fit;

import headroom.engineering.fit.ScaledPoints.Scale;
import headroom.expression.Interval;
import headroom.expression.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.Precision;

/** Proposes the simulations that would tell most: on the limit, where no stable and unstable pair brackets it. Any thread. */
public final class NextCases {
    public static final int USUAL = 10;
    public static final int MOST = 1000;

    private static final int PROBES = 1024;

    private NextCases() {}

    /**
     * Rows like those of the results' file, the header first, with {@code stable} left to fill in.
     *
     * @param limits with no margin
     * @param count places in each topology; each is listed for every scenario
     */
    public static List<List<String>> table(Simulations all, List<FittedLimit> limits, int count) {
        List<String> header = new ArrayList<>(all.scenarioColumns());
        header.add(Simulations.WHEN_COLUMN);
        header.addAll(all.parameters());
        header.addAll(List.of(Simulations.TRANSFER_COLUMN, Simulations.STABLE_COLUMN));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (FittedLimit limit : limits) {
            Set<List<String>> scenarios =
                    PointSelection.byScenario(limit.points()).keySet();
            for (Simulation next : of(limit, count)) {
                for (List<String> scenario : scenarios) {
                    List<String> row = new ArrayList<>(scenario);
                    row.add(String.join(" ", limit.topology()));
                    Arrays.stream(next.values()).mapToObj(Printer::number).forEach(row::add);
                    row.addAll(List.of(Printer.number(next.transferMw()), ""));
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    /** The least known place first. Their outcome means nothing. */
    public static List<Simulation> of(FittedLimit limit, int count) {
        Scale scale = Scale.of(limit.points());
        List<Simulation> unstable =
                limit.points().stream().filter(point -> !point.stable()).toList();
        // The boundary lies above the limit, about half way to the nearest unstable points.
        double aboveMw = unstable.isEmpty()
                ? 0.2 * Scale.half(scale.transferMw())
                : unstable.stream().mapToDouble(limit::excessMw).min().orElseThrow() / 2;
        boolean[] whole = new boolean[limit.parameters().size()];
        for (int i = 0; i < whole.length; i++) {
            int axis = i;
            whole[axis] = limit.points().stream().allMatch(point -> point.values()[axis] % 1 == 0);
        }
        List<Simulation> probes = new ArrayList<>();
        for (double[] values : scale.probes(Math.max(PROBES, 2 * count))) {
            List<Interval> ranges = scale.ranges();
            Arrays.setAll(values, i -> whole[i] ? Math.rint(values[i]) : rounded(values[i], ranges.get(i)));
            double mw = rounded(limit.limitMwAt(values) + aboveMw, scale.transferMw());
            probes.add(new Simulation(0, values, mw, false, List.of()));
        }
        double[][] spots = spots(probes, scale);
        double[][] stableSpots = spots(limit.attainable(), scale);
        double[][] unstableSpots = spots(unstable, scale);
        double[] doubt = Arrays.stream(spots)
                .mapToDouble(spot -> ScaledPoints.distanceToNearest(spot, stableSpots)
                        + ScaledPoints.distanceToNearest(spot, unstableSpots))
                .toArray();
        List<Simulation> chosen = new ArrayList<>();
        while (chosen.size() < count) {
            int worst = IntStream.range(0, doubt.length)
                    .reduce((one, other) -> doubt[other] > doubt[one] ? other : one)
                    .orElseThrow();
            if (doubt[worst] == 0) {
                break;
            }
            chosen.add(probes.get(worst));
            Arrays.setAll(doubt, i -> Math.min(doubt[i], 2 * MathArrays.distance(spots[i], spots[worst])));
        }
        return chosen;
    }

    private static double rounded(double value, Interval range) {
        return range.isPoint() ? value : Precision.round(value, 3 - (int) Math.floor(Math.log10(range.width())));
    }

    /** Each point's place with its height. */
    private static double[][] spots(List<Simulation> points, Scale scale) {
        ScaledPoints cloud = scale.cloud(points);
        for (int i = 0; i < cloud.size(); i++) {
            cloud.places()[i][cloud.axes()] = cloud.heights()[i];
        }
        return cloud.places();
    }
}
