package headroom.engineering.fit;

import headroom.expression.Expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tree of planes under {@code min}, {@code max} and sums. A sum is a shape plus hinges, each the {@code min} or
 * {@code max} of zero and a shape. It never changes.
 */
final class PiecewiseLinear {
    private final Op op;
    private final PiecewiseLinear[] children;
    private final double[] weights;
    private final boolean[] free;
    private final int planeCount;

    private PiecewiseLinear(Op op, List<PiecewiseLinear> children, double[] weights, boolean[] free) {
        this.op = op;
        this.children = children.toArray(PiecewiseLinear[]::new);
        this.weights = weights;
        this.free = free;
        int below = children.stream().mapToInt(child -> child.planeCount).sum();
        planeCount = Math.max(1, below);
    }

    /** @param weights a slope for each parameter, then the constant */
    static PiecewiseLinear plane(double[] weights) {
        boolean[] free = new boolean[weights.length];
        Arrays.fill(free, true);
        return new PiecewiseLinear(Op.TERM, List.of(), weights, free);
    }

    /** The plane that stays zero. */
    static PiecewiseLinear zero(int axes) {
        return new PiecewiseLinear(Op.TERM, List.of(), new double[axes + 1], new boolean[axes + 1]);
    }

    static PiecewiseLinear join(Op op, List<PiecewiseLinear> parts) {
        List<PiecewiseLinear> children = parts.stream()
                .flatMap(part -> part.op == op ? part.children().stream() : Stream.of(part))
                .filter(part -> op != Op.SUM || !part.isZero())
                .toList();
        return children.size() == 1
                ? children.get(0)
                : new PiecewiseLinear(op, children, new double[0], new boolean[0]);
    }

    Op op() {
        return op;
    }

    List<PiecewiseLinear> children() {
        return List.of(children);
    }

    boolean isPlane() {
        return children.length == 0;
    }

    boolean isZero() {
        return isPlane() && !free[free.length - 1];
    }

    /** Of a plane. */
    double[] weights() {
        return weights.clone();
    }

    /** Of a plane: whether fitting may change a weight from zero. */
    boolean isFree(int index) {
        return free[index];
    }

    /** This plane, level along one parameter for good. */
    PiecewiseLinear without(int axis) {
        PiecewiseLinear level = new PiecewiseLinear(op, List.of(), weights.clone(), free.clone());
        level.weights[axis] = 0;
        level.free[axis] = false;
        return level;
    }

    /** In the order of {@link #activePlanes}' numbers. */
    List<PiecewiseLinear> planes() {
        return nodes().filter(PiecewiseLinear::isPlane).toList();
    }

    Stream<PiecewiseLinear> nodes() {
        return Stream.concat(Stream.of(this), Arrays.stream(children).flatMap(PiecewiseLinear::nodes));
    }

    /** The planes that are not fixed at zero. */
    int pieces() {
        return (int) planes().stream().filter(plane -> !plane.isZero()).count();
    }

    int freeWeights() {
        int own = (int) IntStream.range(0, free.length).filter(this::isFree).count();
        return own
                + Arrays.stream(children).mapToInt(PiecewiseLinear::freeWeights).sum();
    }

    double at(double[] place) {
        if (children.length == 0) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * place[i];
            }
            return sum;
        }
        double value = children[0].at(place);
        for (int i = 1; i < children.length; i++) {
            double next = children[i].at(place);
            value = op == Op.SUM ? value + next : (op == Op.MIN) == (next < value) ? next : value;
        }
        return value;
    }

    /** The numbers of the planes that add up to the value at a place. */
    int[] activePlanes(double[] place) {
        int[] found = new int[planeCount];
        return Arrays.copyOf(found, findActive(place, 0, found, 0));
    }

    private int findActive(double[] place, int firstPlane, int[] found, int count) {
        if (children.length == 0) {
            found[count] = firstPlane;
            return count + 1;
        }
        double value = op == Op.SUM ? 0 : at(place);
        int first = firstPlane;
        int total = count;
        for (PiecewiseLinear child : children) {
            if (op == Op.SUM) {
                total = child.findActive(place, first, found, total);
            } else if (child.at(place) == value) {
                return child.findActive(place, first, found, total);
            }
            first += child.planeCount;
        }
        return total;
    }

    /** With other weights, given for each plane in turn. */
    PiecewiseLinear withWeights(Iterator<double[]> others) {
        if (isPlane()) {
            return new PiecewiseLinear(op, List.of(), others.next(), free);
        }
        List<PiecewiseLinear> changed = new ArrayList<>();
        for (PiecewiseLinear child : children) {
            changed.add(child.withWeights(others));
        }
        return new PiecewiseLinear(op, changed, weights, free);
    }

    /** With another node in place of one of its own. */
    PiecewiseLinear replace(PiecewiseLinear node, PiecewiseLinear other) {
        if (equals(node)) {
            return other;
        }
        Stream<PiecewiseLinear> changed = Arrays.stream(children).map(child -> child.replace(node, other));
        return isPlane() ? this : join(op, changed.toList());
    }

    /** Each shape that is this one less a branch. What a sum starts with stays, and so does a hinge's zero. */
    List<PiecewiseLinear> prunings() {
        List<PiecewiseLinear> smaller = new ArrayList<>();
        nodes().forEach(node -> {
            for (int i = node.op == Op.SUM ? 1 : 0; i < node.children.length; i++) {
                List<PiecewiseLinear> rest = new ArrayList<>(node.children());
                if (!rest.remove(i).isZero()) {
                    smaller.add(replace(node, join(node.op, rest)));
                }
            }
        });
        return smaller;
    }
}
