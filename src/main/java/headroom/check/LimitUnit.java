package headroom.check;

import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.study.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Reads the unit that a limit is written in from the factors of its terms, so that its breach is judged in MW. */
final class LimitUnit {
    private static final double LEAST_PLAIN_FACTOR = 0.1;
    private static final double MOST_PLAIN_FACTOR = 1000;
    private static final double ROUNDING = 1e-15;

    /**
     * One use of a term of the dispatch.
     *
     * @param branches the arguments of min and max that it lies in, outermost first
     */
    private record Use(boolean count, double factor, List<Integer> branches) {
        boolean isAddedTo(Use other) {
            return branches.size() <= other.branches.size()
                    && branches.equals(other.branches.subList(0, branches.size()));
        }
    }

    private final ToDoubleFunction<Term> point;
    private final List<Use> uses = new ArrayList<>();
    private int branchCount;

    private LimitUnit(ToDoubleFunction<Term> point) {
        this.point = point;
    }

    /** What one MW comes to in the limit's own numbers; 1 for a limit that is written in MW. */
    static double perMw(Limit limit, OperatingPoint point) {
        LimitUnit unit = new LimitUnit(point);
        unit.collect(limit.quantity().tree(), 1, List.of());
        if (unit.factor(false).equals(OptionalDouble.of(1))) {
            return 1;
        }
        unit.collect(limit.expression().tree(), 1, List.of());
        double size =
                Math.max(Math.abs(point.evaluate(limit.quantity())), Math.abs(point.evaluate(limit.expression())));
        double ofConstants = size > ROUNDING && size < LEAST_PLAIN_FACTOR ? size / MOST_PLAIN_FACTOR : 1;
        return unit.factor(false).orElseGet(() -> unit.factor(true).orElse(ofConstants));
    }

    /** Of the counts of units, or of the terms in MW. A tiny term sets the unit only if nothing larger is added to it. */
    private OptionalDouble factor(boolean counts) {
        List<Use> sorted = uses.stream()
                .filter(use -> use.count == counts && use.factor > 0)
                .sorted(Comparator.comparingDouble(Use::factor))
                .toList();
        if (sorted.isEmpty()) {
            return OptionalDouble.empty();
        }
        double least = sorted.get(0).factor;
        return OptionalDouble.of(sorted.stream()
                .takeWhile(use -> use.factor < LEAST_PLAIN_FACTOR)
                .filter(use -> sorted.stream().noneMatch(other -> other.factor > use.factor && other.isAddedTo(use)))
                .mapToDouble(Use::factor)
                .findFirst()
                .orElse(least > MOST_PLAIN_FACTOR ? least : 1));
    }

    private void collect(Expr node, double factor, List<Integer> branches) {
        switch (node.op()) {
            case CONSTANT -> {}
            case TERM -> {
                if (!node.term().isStepData()) {
                    uses.add(new Use(node.term().function().startsWith("N"), Math.abs(factor), branches));
                }
            }
            case SUM, NEGATION -> node.children().forEach(child -> collect(child, factor, branches));
            case QUOTIENT -> collect(node.child(0), factor / node.child(1).evaluate(point), branches);
            case PRODUCT -> {
                int varying = node.child(0).hasTerm(term -> !term.isStepData()) ? 0 : 1;
                collect(node.child(varying), factor * node.child(1 - varying).evaluate(point), branches);
            }
            case MIN, MAX -> {
                for (Expr child : node.children()) {
                    List<Integer> deeper = new ArrayList<>(branches);
                    deeper.add(branchCount++);
                    collect(child, factor, deeper);
                }
            }
        }
    }
}
