package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant as the paper has it: each super-generator is a weighted mean of six vertices, three yields at two heads, for
 * each configuration. With one configuration this is exact, and linear but for the choice of tetrahedron.
 */
public final class TetrahedraRows extends VertexRows implements PlantRows.Dispatchable {
    private final ConfigurationChoice choice;

    public TetrahedraRows(
            Model model,
            PlantStep at,
            ConfigurationChoice choice,
            Linear levelM,
            LinearHead line,
            Enforcement enforcement) {
        super(model, at, enforcement);
        this.choice = choice;
        addUnitCount();
        for (List<Unit> group : at.superGenerators) {
            List<List<Vertex>> vertices = weigh(group, at.height(levelM), line);
            for (Unit unit : group) {
                int index = at.plant.units().indexOf(unit);
                IntStream running = IntStream.range(0, choice.size())
                        .filter(k -> choice.get(k).runs(index));
                addUnit(
                        unit,
                        running.mapToObj(vertices::get).flatMap(List::stream).toList());
            }
        }
    }

    @Override
    public ConfigurationChoice choice() {
        return choice;
    }

    /** Returns the super-generator's vertices, by configuration. */
    private List<List<Vertex>> weigh(List<Unit> group, Linear height, LinearHead line) {
        List<List<Vertex>> vertices = Stream.<List<Vertex>>generate(ArrayList::new)
                .limit(choice.size())
                .toList();
        double[] levelsM = line.vertexLevelsM();
        Linear running = new Linear();
        Linear high = new Linear();
        ComplementaryPair ends = new ComplementaryPair(new Linear(), new Linear());
        for (int k = 0; k < choice.size(); k++) {
            List<Unit> units = choice.get(k).units(at.plant).stream()
                    .filter(group::contains)
                    .toList();
            if (units.isEmpty()) {
                continue;
            }
            running.add(choice.shares().get(k));
            double[] referenceRatios = at.headRatios(choice.get(k), line.referenceM());
            Linear total = new Linear();
            for (int head = 0; head < levelsM.length; head++) {
                double[] ratios = at.headRatios(choice.get(k), levelsM[head]);
                Linear offOptimum = new Linear();
                for (Yield end : List.of(Yield.MIN, Yield.MAX)) {
                    if (units.stream().allMatch(unit -> at.canLeaveOptimum(unit, end))) {
                        Linear weight = model.quantity("weight", new Interval(0, 1));
                        vertices.get(k).add(new Vertex(end, ratios, referenceRatios, weight));
                        offOptimum.add(weight);
                        (end == Yield.MIN ? ends.first() : ends.second()).add(weight);
                    }
                }
                Linear optimum;
                if (choice.size() == 1) {
                    // The level settles each head's total weight, so the optimum's weight is what is left of that.
                    optimum =
                            Linear.constant(1 - head).add(height, 2 * head - 1).add(offOptimum, -1);
                    model.row("weights", optimum, Model.NON_NEGATIVE);
                } else {
                    optimum = model.quantity("weight", new Interval(0, 1));
                }
                vertices.get(k).add(new Vertex(Yield.OPT, ratios, referenceRatios, optimum));
                total.add(offOptimum).add(optimum);
                high.add(offOptimum, head).add(optimum, head);
            }
            if (choice.size() > 1) {
                model.equal("weights", total, choice.shares().get(k));
            }
        }
        if (choice.size() > 1 && levelsM.length > 1) {
            // A stopped super-generator says nothing about the level.
            model.atMost("head", high, height);
            model.atMost("head", Linear.constant(-1).add(height).add(running), high);
        }
        if (ends.first().size() > 0 && ends.second().size() > 0) {
            addMoves(group, ends);
        }
        return vertices;
    }
}
