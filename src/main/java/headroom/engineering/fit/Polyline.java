package headroom.engineering.fit;

import headroom.engineering.draft.Trees;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A function of one parameter, straight between its corners and beyond the ends. Any thread.
 *
 * @param corners from left to right; at least one
 */
public record Polyline(List<Corner> corners) {
    private static final double STRAIGHT_MW = 1e-6;
    private static final MathContext DIGITS = new MathContext(9);

    public record Corner(double value, double mw) {}

    public Polyline {
        corners = List.copyOf(corners);
    }

    /** A min/max tree over a range of its one free parameter, which {@code mwAt} varies for any of its nodes. */
    static Polyline of(Expr tree, Interval range, ToDoubleBiFunction<Expr, Double> mwAt) {
        return through(kinks(tree, range, mwAt), value -> mwAt.applyAsDouble(tree, value));
    }

    private static TreeSet<Double> kinks(Expr node, Interval range, ToDoubleBiFunction<Expr, Double> mwAt) {
        TreeSet<Double> kinks = new TreeSet<>(List.of(range.low(), range.high()));
        node.children().forEach(child -> kinks.addAll(kinks(child, range, mwAt)));
        List<Double> ends = List.copyOf(kinks);
        for (int i = 1; node.op().isExtremum() && i < ends.size(); i++) {
            double left = ends.get(i - 1);
            double right = ends.get(i);
            for (Expr one : node.children()) {
                for (Expr other : node.children()) {
                    double before = mwAt.applyAsDouble(one, left) - mwAt.applyAsDouble(other, left);
                    double after = mwAt.applyAsDouble(one, right) - mwAt.applyAsDouble(other, right);
                    if (before < -STRAIGHT_MW && after > STRAIGHT_MW) {
                        kinks.add(left + (right - left) * before / (before - after));
                    }
                }
            }
        }
        return kinks;
    }

    /** With a corner at each of some values where the function bends. */
    private static Polyline through(TreeSet<Double> values, DoubleUnaryOperator mwAt) {
        List<Corner> corners = new ArrayList<>();
        for (double value : values) {
            Corner next = new Corner(value, mwAt.applyAsDouble(value));
            int last = corners.size() - 1;
            if (last >= 1) {
                Corner middle = corners.get(last);
                if (Math.abs(onLine(corners.get(last - 1), next, middle.value()) - middle.mw()) < STRAIGHT_MW) {
                    corners.remove(last);
                }
            }
            corners.add(next);
        }
        return new Polyline(corners);
    }

    private static double slope(Corner left, Corner right) {
        return (right.mw() - left.mw()) / (right.value() - left.value());
    }

    private static double onLine(Corner left, Corner right, double value) {
        return left.mw() + slope(left, right) * (value - left.value());
    }

    public double mwAt(double value) {
        int right = 1;
        while (right < corners.size() - 1 && corners.get(right).value() < value) {
            right++;
        }
        return corners.size() == 1 ? corners.get(0).mw() : onLine(corners.get(right - 1), corners.get(right), value);
    }

    /** A corner stays between its neighbours, and an end moves only up and down. */
    public Polyline moved(int index, Corner wanted) {
        double value = corners.get(index).value();
        if (index > 0 && index < corners.size() - 1) {
            double left = corners.get(index - 1).value();
            double right = corners.get(index + 1).value();
            double room = (right - left) / 200;
            value = new Interval(left + room, right - room).clamp(wanted.value());
        }
        List<Corner> changed = new ArrayList<>(corners);
        changed.set(index, new Corner(value, wanted.mw()));
        return new Polyline(changed);
    }

    /** With one more corner, if that lies between the ends and apart from the others. */
    public Polyline with(Corner added) {
        int index = (int) corners.stream()
                .filter(corner -> corner.value() < added.value())
                .count();
        if (index == 0 || index == corners.size()) {
            return this;
        }
        List<Corner> changed = new ArrayList<>(corners);
        changed.add(index, added);
        return new Polyline(changed).moved(index, added);
    }

    /** The ends stay. */
    public Polyline without(int index) {
        List<Corner> changed = new ArrayList<>(corners);
        if (index > 0 && index < corners.size() - 1) {
            changed.remove(index);
        }
        return new Polyline(changed);
    }

    Polyline plus(double factor, Polyline other) {
        TreeSet<Double> values = Stream.concat(corners.stream(), other.corners.stream())
                .map(Corner::value)
                .collect(Collectors.toCollection(TreeSet::new));
        return through(values, value -> mwAt(value) + factor * other.mwAt(value));
    }

    /** A {@code min} of lines for the corners that bend down, plus a {@code max} for those that bend up. */
    Expr toTree(String parameter) {
        Corner first = corners.get(0);
        double slope = corners.size() == 1 ? 0 : slope(first, corners.get(1));
        double[] bends = new double[Math.max(0, corners.size() - 2)];
        Arrays.setAll(
                bends, i -> slope(corners.get(i + 1), corners.get(i + 2)) - slope(corners.get(i), corners.get(i + 1)));
        double constant = first.mw() - slope * first.value();
        boolean down = Arrays.stream(bends).anyMatch(bend -> bend < 0);
        Expr start = lines(parameter, down ? Op.MIN : Op.MAX, bends, slope, constant);
        return down && Arrays.stream(bends).anyMatch(bend -> bend > 0)
                ? Trees.join(Op.SUM, List.of(start, lines(parameter, Op.MAX, bends, 0, 0)))
                : start;
    }

    private Expr lines(String parameter, Op op, double[] bends, double firstSlope, double firstConstant) {
        double slope = firstSlope;
        double constant = firstConstant;
        List<Expr> lines = new ArrayList<>(List.of(line(parameter, slope, constant)));
        for (int i = 0; i < bends.length; i++) {
            if (op == Op.MIN ? bends[i] < 0 : bends[i] > 0) {
                slope += bends[i];
                constant -= bends[i] * corners.get(i + 1).value();
                lines.add(line(parameter, slope, constant));
            }
        }
        return Trees.join(op, lines);
    }

    private Expr line(String parameter, double slope, double constant) {
        double reach = Math.max(
                Math.abs(corners.get(0).value()),
                Math.abs(corners.get(corners.size() - 1).value()));
        return Trees.line(
                parameter,
                Math.abs(slope) * reach < STRAIGHT_MW ? 0 : new BigDecimal(slope, DIGITS).doubleValue(),
                Math.abs(constant) < STRAIGHT_MW ? 0 : new BigDecimal(constant, DIGITS).doubleValue());
    }
}
