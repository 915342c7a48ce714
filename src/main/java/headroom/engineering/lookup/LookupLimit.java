package headroom.engineering.lookup;

import headroom.engineering.draft.Trees;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A look-up table as an expression, which never exceeds it and equals it except on a ramp beside a step. Any thread.
 *
 * @param expression in the table's parameters
 * @param notes how wide the ramps are, and what holds beyond the table
 */
public record LookupLimit(Expr expression, List<Message> notes, List<Message> warnings) {
    private static final double BAND_SHARE = 0.01;
    private static final double LEAST_RAMP = 1e-30;

    /**
     * @param ramps the widest ramp along a parameter, in place of {@link #defaultRamp}
     * @param possible the values that a parameter can take; an outer edge that it cannot pass gets no ramp
     */
    public static LookupLimit of(LookupTable table, Map<String, Double> ramps, Function<String, Interval> possible) {
        List<String> parameters = table.parameters();
        double usual = defaultRamp(table);
        double[] widths = parameters.stream()
                .mapToDouble(name -> ramps.getOrDefault(name, usual))
                .toArray();
        RampWriter writer = new RampWriter(parameters, widths);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, parameters.size()).boxed().toList());
        Partition partition = new Partition(table, table.cells(), List.copyOf(order));
        Expr inside = writer.write(partition.steps());
        for (int turn = 1; turn < order.size(); turn++) {
            Collections.rotate(order, 1);
            Expr other = writer.write(new Partition(table, table.cells(), List.copyOf(order)).steps());
            inside = other.size() < inside.size() ? other : inside;
        }
        List<Message> overlaps = CoverageWarnings.overlaps(table);
        if (!overlaps.isEmpty()) {
            Expr other =
                    new CellWriter(table, writer, partition.steps().rangeMw().high()).write(order);
            inside = other.size() < inside.size() ? other : inside;
        }
        List<Expr> fences = fences(table, partition.steps(), writer, possible);
        List<Message> notes = new ArrayList<>();
        if (!inside.isConstant()) {
            Stream<String> each = IntStream.range(0, widths.length)
                    .mapToObj(axis -> parameters.get(axis) + " " + Printer.rounded(widths[axis]));
            notes.add(Message.of("lookup.ramps", each.collect(Collectors.joining(", "))));
        }
        Expr whole = inside;
        if (!fences.isEmpty()) {
            Message hull = Trees.describe(parameters, table.hull().bands());
            notes.add(Message.of("lookup.outside", hull, Printer.number(table.lowestMw())));
            Expr fence = Expr.of(Op.MAX, Expr.constant(table.lowestMw()), Trees.join(Op.MIN, fences));
            whole = Trees.join(Op.MIN, List.of(inside, fence));
        }
        List<Message> warnings = new ArrayList<>(table.warnings());
        warnings.addAll(overlaps);
        warnings.addAll(CoverageWarnings.gaps(table, partition.gaps()));
        return new LookupLimit(whole, List.copyOf(notes), List.copyOf(warnings));
    }

    /** A ramp's width as it is typed. */
    public static double rampWidth(String text) {
        double width = Cells.number(text);
        if (width < LEAST_RAMP) {
            throw new UserException("study.notPositive", text.strip());
        }
        return width;
    }

    /** 1 % of the narrowest band of any parameter. One with a lone edge counts as a band from 0 to it, of 100 at most. */
    public static double defaultRamp(LookupTable table) {
        BigDecimal narrowest = BigDecimal.valueOf(Double.MAX_VALUE);
        for (int axis = 0; axis < table.parameters().size(); axis++) {
            double[] edges = table.edges(axis);
            if (edges.length == 1) {
                narrowest = narrowest.min(BigDecimal.valueOf(edges[0] == 0 ? 100 : Math.min(100, Math.abs(edges[0]))));
            }
            for (int i = 1; i < edges.length; i++) {
                narrowest = narrowest.min(BigDecimal.valueOf(edges[i]).subtract(BigDecimal.valueOf(edges[i - 1])));
            }
        }
        return narrowest.multiply(BigDecimal.valueOf(BAND_SHARE)).doubleValue();
    }

    /** A line at each outer edge that can be passed, which brings the limit down to the table's lowest there. */
    private static List<Expr> fences(
            LookupTable table, StepFunction steps, RampWriter writer, Function<String, Interval> possible) {
        StepFunction lowest = StepFunction.constant(table.lowestMw());
        Box hull = table.hull();
        List<Expr> fences = new ArrayList<>();
        for (int axis = 0; axis < table.parameters().size(); axis++) {
            Interval band = hull.band(axis);
            Interval range = possible.apply(table.parameters().get(axis));
            for (int side : new int[] {1, -1}) {
                double edge = side > 0 ? band.low() : band.high();
                Interval beyond = side > 0
                        ? new Interval(Double.NEGATIVE_INFINITY, edge)
                        : new Interval(edge, Double.POSITIVE_INFINITY);
                if (Box.overlap(range, beyond) && !steps.isAtMost(lowest, hull.with(axis, beyond))) {
                    double riseMw = steps.rangeMw().high() - table.lowestMw();
                    fences.add(writer.gate(axis, edge, side, table.lowestMw(), riseMw));
                }
            }
        }
        return fences;
    }
}
