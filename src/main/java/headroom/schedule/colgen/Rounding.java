package headroom.schedule.colgen;

import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.CompactRows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each plant one path, near its mixture in a relaxed master. Plants take turns, each at the relaxation's
 * prices and paying for the MW by which the grid as a whole is off, so that one's rounding makes up for another's.
 */
public final class Rounding {
    /** How much a plant minds leaving its own mixture. Where most mixtures are whole already, the closer does better. */
    public static final double LOOSE = 0.3;

    public static final double CLOSE = 3;

    private static final double GRID_WEIGHT = 0.5;
    /** Sizes are in largest units: so many hours of one cost as much as the dearest change. */
    private static final double HOURS_PER_CHANGE = 2;

    /** Being off by less than this is cheap. */
    private static final double SLIGHT = 0.4;

    private static final int PASSES = 12;

    private final double ownWeight;

    private final CommitmentMaster master;
    private final int steps;
    private final double unitMw;
    private final double[] gridOffMw;
    /** By plant, step and configuration: how far its output is from the plant's mixture. */
    private final List<double[][]> offMw = new ArrayList<>();

    private final List<int[]> chosen = new ArrayList<>();

    private Rounding(CommitmentMaster master, Solution relaxed, double ownWeight) {
        this.ownWeight = ownWeight;
        this.master = master;
        steps = master.rows.window.size();
        gridOffMw = new double[steps + 1];
        Instance instance = master.rows.instance;
        unitMw = instance.plants.stream()
                .flatMap(plant -> plant.units().stream())
                .mapToDouble(unit -> instance.horizon.step(0).of(unit.maxMw()))
                .reduce(1, Math::max);
        for (PlantColumns graph : master.columns) {
            double[][] off = new double[steps + 1][];
            for (int s = 1; s <= steps; s++) {
                CompactRows plant = master.rows.plant(master.rows.window.from() + s - 1, graph.plant);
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
    public static Draft round(CommitmentMaster master, Solution relaxed, double ownWeight) {
        Rounding rounding = new Rounding(master, relaxed, ownWeight);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int p = 0; p < master.columns.size(); p++) {
                rounding.choose(p);
            }
        }
        Draft draft = ScheduleRows.draft(master.rows, relaxed);
        List<DraftStep> all = new ArrayList<>(draft.steps());
        for (int s = 1; s <= rounding.steps; s++) {
            int t = master.rows.window.from() + s - 1;
            Configuration[] configurations = all.get(t).configurations().clone();
            for (int p = 0; p < master.columns.size(); p++) {
                PlantColumns graph = master.columns.get(p);
                configurations[graph.plant] =
                        graph.choice(s).get(rounding.chosen.get(p)[s]);
            }
            all.set(t, all.get(t).with(configurations));
        }
        return new Draft(all, draft.gainedHm3());
    }

    private void choose(int p) {
        PlantColumns graph = master.columns.get(p);
        double[][] off = offMw.get(p);
        Instance instance = master.rows.instance;
        shift(p, -1);

        chosen.set(p, graph.cheapest((s, k) -> {
            double mw = off[s][k];
            double hours = instance.period(master.rows.window.from() + s - 1).hours();
            double size = ownWeight * soft(mw) + GRID_WEIGHT * soft(gridOffMw[s] + mw);
            return instance.costScale / HOURS_PER_CHANGE * hours * size;
        }));
        shift(p, 1);
    }

    private double soft(double mw) {
        double size = mw / unitMw;
        return size * size / (Math.abs(size) + SLIGHT);
    }

    private void shift(int p, int sign) {
        int[] path = chosen.get(p);
        for (int s = 1; s < path.length; s++) {
            gridOffMw[s] += sign * offMw.get(p)[s][path[s]];
        }
    }
}
