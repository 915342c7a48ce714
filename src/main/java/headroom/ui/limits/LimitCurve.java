package headroom.ui.limits;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Stages;
import headroom.expression.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** A limit against one variable, the others held: its exact corners, so that no narrow step is missed. */
record LimitCurve(Term variable, double[] xs, double[] limitsMw) {
    /** How far either way step data, which has one value, is varied. */
    private static final double DATA_SPREAD = 0.25;

    /** @param easingMw what actions add to the limit */
    static LimitCurve of(LimitAnalysis analysis, Term variable, double easingMw) {
        Interval span = span(variable, analysis.ranges().apply(variable));
        Expr tree = Stages.of(
                        analysis.tree(), term -> term.equals(variable) ? span : Interval.of(analysis.valueOf(term)))
                .pruned();
        double[] xs =
                corners(tree, span).stream().mapToDouble(Double::doubleValue).toArray();
        return new LimitCurve(
                variable, xs, Arrays.stream(xs).map(x -> at(tree, x) + easingMw).toArray());
    }

    private static Interval span(Term variable, Interval range) {
        if (!range.isPoint()) {
            return range;
        }
        if (Set.of("out", "action").contains(variable.function())) {
            return new Interval(0, 1);
        }
        double spread = Math.max(1, DATA_SPREAD * Math.abs(range.low()));
        return new Interval(range.low() - spread, range.high() + spread);
    }

    private static TreeSet<Double> corners(Expr tree, Interval span) {
        TreeSet<Double> corners = new TreeSet<>(List.of(span.low(), span.high()));
        tree.children().forEach(child -> corners.addAll(corners(child, span)));
        if (tree.op().isExtremum()) {
            List<Double> ends = List.copyOf(corners);
            for (int i = 1; i < ends.size(); i++) {
                addCrossings(tree, ends.get(i - 1), ends.get(i), corners);
            }
        }
        return corners;
    }

    /** Between two corners every branch is straight, so the value turns only where two of them cross. */
    private static void addCrossings(Expr extremum, double from, double to, Set<Double> corners) {
        ToDoubleFunction<Expr> atStart = branch -> at(branch, from);
        double[] starts = extremum.children().stream().mapToDouble(atStart).toArray();
        ToDoubleFunction<Expr> atEnd = branch -> at(branch, to);
        double[] ends = extremum.children().stream().mapToDouble(atEnd).toArray();
        for (int a = 0; a < starts.length; a++) {
            for (int b = 0; b < a; b++) {
                double before = starts[a] - starts[b];
                double after = ends[a] - ends[b];
                if (before * after < 0) {
                    double share = before / (before - after);
                    double x = from + share * (to - from);
                    if (Math.abs(at(extremum, x) - starts[a] - share * (ends[a] - starts[a])) < 1e-4) {
                        corners.add(x);
                    }
                }
            }
        }
    }

    private static double at(Expr tree, double x) {
        return tree.evaluate(term -> x);
    }
}
