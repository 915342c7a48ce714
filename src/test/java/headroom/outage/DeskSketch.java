package headroom.outage;

import headroom.result.Margin;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import java.util.function.Function;

/** Three units of 100 MW and a restored reserve of 50 MW: the margin is 250 MW less the load, and 100 less for each unit out. */
public final class DeskSketch {
    private DeskSketch() {}

    public static Sketch hours(double... loadsMw) {
        return steps(60, loadsMw);
    }

    public static Sketch steps(int minutes, double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(minutes, loadsMw)
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes");
    }

    public static <T> T solve(Function<MarginBatchSolver, T> work) {
        try (Solver solver = new Solver(1)) {
            return solver.marginBatches(0, () -> {}, work).await().orElseThrow();
        }
    }

    public static long mw(Margin margin) {
        return Math.round(margin.marginOrLeastMw());
    }
}
