package headroom.engineering.lookup;

import headroom.engineering.lookup.LookupTable.LookupCell;
import headroom.expression.Interval;
import headroom.message.UserException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Cuts a table's outer box until each part has one limit, and notes the parts that no cell covers. One thread. */
final class Partition {
    private static final int MOST_PARTS = 300_000;

    private final List<Integer> axisOrder;
    private final double lowestMw;
    private final List<Box> gaps = new ArrayList<>();
    private final StepFunction steps;
    private int parts;

    /** @param through how many cells it passes through */
    private record AxisSplit(int axis, double edge, int through, int largerSide) {}

    /** With the table's own cells or others, cut along the parameters in that order. */
    Partition(LookupTable table, List<LookupCell> cells, List<Integer> axisOrder) {
        this.axisOrder = axisOrder;
        lowestMw = table.lowestMw();
        steps = divide(cells, table.hull());
    }

    /** Beyond the outer box, it goes on as at the box's edge. */
    StepFunction steps() {
        return steps;
    }

    List<Box> gaps() {
        return gaps;
    }

    private StepFunction divide(List<LookupCell> cells, Box box) {
        if (++parts > MOST_PARTS) {
            throw new UserException("lookup.tooIntricate", MOST_PARTS);
        }
        if (cells.isEmpty()) {
            gaps.add(box);
            return StepFunction.constant(lowestMw);
        }
        Optional<LookupCell> cover = cells.stream()
                .filter(cell -> cell.box().covers(box))
                .min(Comparator.comparingDouble(LookupCell::limitMw));
        double coverMw = cover.map(LookupCell::limitMw).orElse(Double.POSITIVE_INFINITY);
        List<LookupCell> lower =
                cells.stream().filter(cell -> cell.limitMw() < coverMw).toList();
        if (lower.isEmpty()) {
            return StepFunction.constant(coverMw);
        }
        List<AxisSplit> cuts = bestCuts(lower, box);
        int axis = cuts.get(0).axis();
        List<Double> edges = cuts.stream().map(AxisSplit::edge).toList();
        List<StepFunction> bands = new ArrayList<>();
        for (int i = 0; i <= edges.size(); i++) {
            Interval band = new Interval(
                    i == 0 ? box.band(axis).low() : edges.get(i - 1),
                    i == edges.size() ? box.band(axis).high() : edges.get(i));
            List<LookupCell> inside = Stream.concat(cover.stream(), lower.stream())
                    .filter(cell -> Box.overlap(cell.box().band(axis), band))
                    .toList();
            bands.add(divide(inside, box.with(axis, band)));
        }
        return StepFunction.of(axis, edges, bands);
    }

    /** Every cut along one parameter that spares all the cells, or else the one cut that does least harm. */
    private List<AxisSplit> bestCuts(List<LookupCell> cells, Box box) {
        List<AxisSplit> all = new ArrayList<>();
        for (int axis : axisOrder) {
            List<AxisSplit> cuts = cuts(cells, axis, box.band(axis));
            List<AxisSplit> clean =
                    cuts.stream().filter(cut -> cut.through() == 0).toList();
            if (!clean.isEmpty()) {
                return clean;
            }
            all.addAll(cuts);
        }
        return List.of(Collections.min(all, Comparator.comparingInt(cut -> cut.largerSide() + 2 * cut.through())));
    }

    private static List<AxisSplit> cuts(List<LookupCell> cells, int axis, Interval span) {
        List<Interval> bands = cells.stream().map(cell -> cell.box().band(axis)).toList();
        double[] lows = bands.stream().mapToDouble(Interval::low).sorted().toArray();
        double[] highs = bands.stream().mapToDouble(Interval::high).sorted().toArray();
        DoubleStream all = DoubleStream.concat(Arrays.stream(lows), Arrays.stream(highs));
        DoubleStream inside = all.filter(edge -> edge > span.low() && edge < span.high());
        double[] edges = inside.distinct().sorted().toArray();
        List<AxisSplit> cuts = new ArrayList<>();
        int begun = 0;
        int ended = 0;
        for (double edge : edges) {
            while (begun < lows.length && lows[begun] < edge) {
                begun++;
            }
            while (ended < highs.length && highs[ended] <= edge) {
                ended++;
            }
            cuts.add(new AxisSplit(axis, edge, begun - ended, Math.max(begun, cells.size() - ended)));
        }
        return cuts;
    }
}
