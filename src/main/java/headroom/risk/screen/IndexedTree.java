package headroom.risk.screen;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * An expression whose terms are places in an array. It has the value of the original, but skips the branches that cannot
 * decide it, as alpha-beta search does. Any thread.
 */
final class IndexedTree {
    final Op op;
    final double floor;
    final double ceiling;
    final IndexedTree[] children;

    /** A sum is this constant, plus a factor times each of its terms, and then times each of its children. */
    final double constant;

    final int[] terms;
    final double[] factors;

    /** Of a sum: the least that its children from each one on can add. */
    private final double[] restFloor;

    IndexedTree(Expr node, ToIntFunction<Term> index, Bounds bounds) {
        floor = bounds.of(node).low();
        ceiling = bounds.of(node).high();
        Map<Expr, Double> addends = new LinkedHashMap<>();
        boolean isSum = !isOpaque(node);
        op = isSum ? Op.SUM : node.op();
        constant = isSum ? collect(node, 1, addends) : 0;
        List<Expr> plain =
                addends.keySet().stream().filter(each -> each.op() == Op.TERM).toList();
        List<Expr> nested =
                isSum ? addends.keySet().stream().filter(IndexedTree::isOpaque).toList() : node.children();
        terms = plain.stream().map(Expr::term).mapToInt(index).toArray();
        factors = Stream.concat(plain.stream(), nested.stream())
                .mapToDouble(each -> addends.getOrDefault(each, 1.0))
                .toArray();
        children = nested.stream()
                .map(child -> new IndexedTree(child, index, bounds))
                .toArray(IndexedTree[]::new);
        restFloor = new double[children.length + 1];
        for (int i = children.length - 1; i >= 0; i--) {
            restFloor[i] = restFloor[i + 1]
                    + bounds.of(nested.get(i)).times(factors[terms.length + i]).low();
        }
    }

    double value(double[] values) {
        return value(values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Exact between {@code low} and {@code high}. Outside them it only stays on its side. */
    double value(double[] values, double low, double high) {
        if (op == Op.SUM) {
            return sum(values, high);
        }
        if (op == Op.MAX) {
            double best = floor;
            for (int i = 0; i < children.length && best < high; i++) {
                double toBeat = best > low ? best : low;
                if (children[i].ceiling > toBeat) {
                    best = Math.max(best, children[i].value(values, toBeat, high));
                }
            }
            return best;
        }
        if (op == Op.MIN) {
            double best = ceiling;
            for (int i = 0; i < children.length && best > low; i++) {
                double toBeat = best < high ? best : high;
                if (children[i].floor < toBeat) {
                    best = Math.min(best, children[i].value(values, low, toBeat));
                }
            }
            return best;
        }
        double left = children[0].value(values);
        double right = children[1].value(values);
        return op == Op.PRODUCT ? left * right : right == 0 ? Double.NaN : left / right;
    }

    /** It stops once the addends so far, with the floors of the rest, reach {@code high}. */
    private double sum(double[] values, double high) {
        double sum = constant;
        for (int i = 0; i < terms.length; i++) {
            sum += factors[i] * values[terms[i]];
        }
        for (int i = 0; i < children.length; i++) {
            if (sum + restFloor[i] >= high) {
                return sum + restFloor[i];
            }
            double factor = factors[terms.length + i];
            double enough = factor > 0 ? (high - sum - restFloor[i + 1]) / factor : Double.POSITIVE_INFINITY;
            double value = children[i].value(values, Double.NEGATIVE_INFINITY, enough);
            if (value >= enough) {
                return high;
            }
            sum += factor * value;
        }
        return sum;
    }

    /** Whether it cannot be spread out as a sum. */
    private static boolean isOpaque(Expr node) {
        return node.op().isExtremum()
                || node.op() == Op.QUOTIENT
                || (node.op() == Op.PRODUCT && !isNumber(node.child(0)));
    }

    private static boolean isNumber(Expr node) {
        return !node.hasTerm(any -> true);
    }

    /** Returns the constant part. */
    private static double collect(Expr node, double factor, Map<Expr, Double> addends) {
        if (node.op() == Op.TERM || isOpaque(node)) {
            addends.merge(node, factor, Double::sum);
            return 0;
        }
        return switch (node.op()) {
            case CONSTANT -> factor * node.value();
            case NEGATION -> collect(node.child(0), -factor, addends);
            case PRODUCT -> collect(node.child(1), factor * node.child(0).evaluate(none -> 0), addends);
            default ->
                node.children().stream()
                        .mapToDouble(child -> collect(child, factor, addends))
                        .sum();
        };
    }
}
