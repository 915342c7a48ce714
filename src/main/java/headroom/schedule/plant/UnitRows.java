package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.PlantStep;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.List;

/**
 * A plant with a binary for each unit, so that every set of units is open however many there are. A super-generator has
 * one set of weights on the paper's vertices, which each running unit takes whole. It is exact but for
 * the head loss, which is that of a reference set of units.
 */
public final class UnitRows extends VertexRows {
    private final Linear[] runs;

    public UnitRows(
            Model model,
            PlantStep at,
            Configuration reference,
            Linear levelM,
            LinearHead line,
            Enforcement enforcement) {
        super(model, at, enforcement);
        runs = at.plant.units().stream()
                .map(unit -> at.state.mustRun(unit) == at.state.mayRun(unit)
                        ? Linear.constant(at.state.mustRun(unit) ? 1 : 0)
                        : Linear.of(model.binary("running")))
                .toArray(Linear[]::new);
        addUnitCount();
        for (List<Unit> group : at.superGenerators) {
            List<Vertex> shared = weigh(group, reference, levelM, line);
            group.forEach(unit -> addUnit(unit, follow(unit, shared)));
        }
    }

    @Override
    public Linear runs(int unit) {
        return runs[unit];
    }

    @Override
    public Linear running() {
        return Linear.sum(List.of(runs), unit -> unit);
    }

    @Override
    public Configuration configuration(Solution solution) {
        return Configuration.of(
                at.plant, unit -> solution.value(runs[at.plant.units().indexOf(unit)]) > 0.5);
    }

    private List<Vertex> weigh(List<Unit> group, Configuration reference, Linear levelM, LinearHead line) {
        List<Vertex> shared = new ArrayList<>();
        ComplementaryPair ends = new ComplementaryPair(new Linear(), new Linear());
        double[] levelsM = line.vertexLevelsM();
        for (int head = 0; head < levelsM.length; head++) {
            double[] ratios = at.headRatios(reference, levelsM[head]);
            Linear total = new Linear();
            for (Yield point : List.of(Yield.MIN, Yield.OPT, Yield.MAX)) {
                Linear weight = model.quantity("weight", new Interval(0, 1));
                shared.add(new Vertex(point, ratios, at.headRatios(reference, line.referenceM()), weight));
                total.add(weight);
                ends.first().add(weight, point == Yield.MIN ? 1 : 0);
                ends.second().add(weight, point == Yield.MAX ? 1 : 0);
            }
            model.equal("weights", total, Linear.constant(1 - head).add(at.height(levelM), 2 * head - 1));
        }
        addMoves(group, ends);
        return shared;
    }

    /** Weights that add up to 1 and exceed none of the shared ones are equal to them. */
    private List<Vertex> follow(Unit unit, List<Vertex> shared) {
        List<Vertex> own = new ArrayList<>();
        Linear total = new Linear();
        for (Vertex vertex : shared) {
            if (vertex.point() == Yield.OPT || at.canLeaveOptimum(unit, vertex.point())) {
                Linear weight = model.quantity("weight", new Interval(0, 1));
                model.atMost("same_share", weight, vertex.weight());
                own.add(new Vertex(vertex.point(), vertex.ratios(), vertex.referenceRatios(), weight));
                total.add(weight);
            }
        }
        model.equal("weights", total, runs(at.plant.units().indexOf(unit)));
        return own;
    }
}
