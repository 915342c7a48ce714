package headroom.schedule;

import headroom.milp.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each plant one path, near its mixture in a relaxed commitment. Plants take turns, each at the relaxation's
 * prices and paying for the MW by which the grid as a whole is off, so that one's rounding makes up for another's.
 */
final class Rounding {
    private static final int PASSES = 12;

    private final Commitment commitment;
    private final int steps;
    private final double[] gridOffMw;
    /** By plant, step and configuration: how far its output is from the plant's mixture. */
    private final List<double[][]> offMw = new ArrayList<>();

    private final List<int[]> chosen = new ArrayList<>();

    private Rounding(Commitment commitment, Solution relaxed) {
        this.commitment = commitment;
        steps = commitment.rows.window.size();
        gridOffMw = new double[steps + 1];
        for (PlantPaths graph : commitment.paths) {
            double[][] off = new double[steps + 1][];
            for (int s = 1; s <= steps; s++) {
                CompactRows plant = commitment.rows.plant(commitment.rows.window.from() + s - 1, graph.plant);
                double meanMw = relaxed.value(plant.choice().select(plant::baseMw));
                off[s] = IntStream.range(0, plant.choice().size())
                        .mapToDouble(k -> plant.baseMw(k) - meanMw)
                        .toArray();
            }
            offMw.add(off);
            chosen.add(new int[0]);
        }
    }

    /** The relaxation's flows, with whole configurations. */
    static Draft round(Commitment commitment, Solution relaxed) {
        Rounding rounding = new Rounding(commitment, relaxed);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int p = 0; p < commitment.paths.size(); p++) {
                rounding.choose(p);
            }
        }
        Draft draft = ScheduleRows.draft(commitment.rows, relaxed);
        List<Draft.Step> all = new ArrayList<>(draft.steps());
        for (int s = 1; s <= rounding.steps; s++) {
            int t = commitment.rows.window.from() + s - 1;
            Configuration[] configurations = all.get(t).configurations().clone();
            for (int p = 0; p < commitment.paths.size(); p++) {
                PlantPaths graph = commitment.paths.get(p);
                configurations[graph.plant] =
                        graph.choice(s).get(rounding.chosen.get(p)[s]);
            }
            all.set(t, all.get(t).with(configurations));
        }
        return new Draft(all, draft.gainedHm3());
    }

    private void choose(int p) {
        PlantPaths graph = commitment.paths.get(p);
        double[][] off = offMw.get(p);
        shift(p, -1);
        double own = Tune.get("own", 0.3);
        double all = Tune.get("all", 0.5);
        chosen.set(p, graph.cheapest((s, k) -> {
            double mw = off[s][k];
            double hours = commitment
                    .rows
                    .problem
                    .horizon
                    .step(commitment.rows.window.from() + s - 1)
                    .period()
                    .hours();
            return commitment.rows.problem.costScale / 1000 * hours * (own * soft(mw) + all * soft(gridOffMw[s] + mw));
        }));
        shift(p, 1);
    }

    private static double soft(double mw) {
        return mw * mw / (Math.abs(mw) + Tune.get("soft", 200));
    }

    private void shift(int p, int sign) {
        int[] path = chosen.get(p);
        for (int s = 1; s < path.length; s++) {
            gridOffMw[s] += sign * offMw.get(p)[s][path[s]];
        }
    }
}
