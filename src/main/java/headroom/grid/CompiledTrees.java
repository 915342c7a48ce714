package headroom.grid;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Pruner;
import headroom.expression.Simplifier;
import headroom.expression.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Remembers simplified and pruned trees, since the reserves of one step mostly share theirs. Any thread. */
public final class CompiledTrees {
    private record BoundTree(Expr tree, Map<Term, Double> known) {}

    private record RangedTree(Expr tree, List<Interval> ranges, Interval window) {}

    private final Map<BoundTree, Expr> simplified = new ConcurrentHashMap<>();
    private final Map<RangedTree, Expr> pruned = new ConcurrentHashMap<>();

    /** @param terms those of the tree */
    Expr compile(Expr tree, Set<Term> terms, Function<Term, Interval> ranges, Interval window) {
        List<Interval> all = terms.stream().map(ranges).toList();
        Expr simple = simplify(tree, terms, ranges);
        return pruned.computeIfAbsent(new RangedTree(tree, all, window), any -> Pruner.prune(simple, ranges, window));
    }

    /** @param terms those to replace by their value, where they have only one */
    Expr simplify(Expr tree, Collection<Term> terms, Function<Term, Interval> ranges) {
        Map<Term, Double> known = new HashMap<>();
        terms.stream()
                .filter(term -> ranges.apply(term).isPoint())
                .forEach(term -> known.put(term, ranges.apply(term).low()));
        return simplified.computeIfAbsent(new BoundTree(tree, known), any -> {
            Expr simple = Simplifier.simplify(tree.bind(
                    term -> known.containsKey(term) ? OptionalDouble.of(known.get(term)) : OptionalDouble.empty()));
            Expr inMw = withFactorsInside(simple, 1);
            return inMw.equals(simple) ? simple : Simplifier.simplify(inMw);
        });
    }

    /** A min or max becomes a variable with rows of its own, so a tiny or huge factor on it goes to its branches. */
    private static Expr withFactorsInside(Expr node, double factor) {
        if (node.isScaled()) {
            double both = factor * node.child(0).value();
            boolean stays =
                    node.child(1).op() == Op.TERM || (factor == 1 && LimitScale.ORDINARY.excess(Math.abs(both)) == 0);
            Expr outside = Expr.constant(stays ? both : Math.signum(both));
            Expr inside = withFactorsInside(node.child(1), stays ? 1 : Math.abs(both));
            return Expr.of(Op.PRODUCT, List.of(outside, inside), node.origin());
        }
        if (node.children().isEmpty()) {
            return factor == 1 ? node : Expr.of(Op.PRODUCT, Expr.constant(factor), node);
        }
        // A product that is left has an open action on one side, and the factor belongs on the other.
        boolean all = node.op() == Op.SUM || node.op().isExtremum();
        int scaled = node.op() == Op.PRODUCT && node.child(1).hasTerm(term -> !term.isStepData()) ? 1 : 0;
        return node.withChildren(IntStream.range(0, node.children().size())
                .mapToObj(i -> withFactorsInside(node.child(i), all || i == scaled ? factor : 1))
                .toList());
    }
}
