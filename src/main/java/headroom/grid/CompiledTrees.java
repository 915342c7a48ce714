package headroom.grid;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Pruner;
import headroom.expression.Simplifier;
import headroom.expression.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers simplified and pruned trees, since the reserves of one step mostly share theirs. Any thread. */
public final class CompiledTrees {
    private final Map<List<Object>, Expr> simplified = new ConcurrentHashMap<>();
    private final Map<List<Object>, Expr> pruned = new ConcurrentHashMap<>();

    /** @param terms those of the tree */
    Expr compile(Expr tree, Set<Term> terms, Function<Term, Interval> ranges, Interval window) {
        Map<Term, Double> known = new HashMap<>();
        List<Interval> all = terms.stream().map(ranges).toList();
        terms.stream()
                .filter(term -> ranges.apply(term).isPoint())
                .forEach(term -> known.put(term, ranges.apply(term).low()));
        Expr simple = simplified.computeIfAbsent(
                List.of(tree, known),
                any -> Simplifier.simplify(tree.bind(term ->
                        known.containsKey(term) ? OptionalDouble.of(known.get(term)) : OptionalDouble.empty())));
        return pruned.computeIfAbsent(List.of(tree, all, window), any -> Pruner.prune(simple, ranges, window));
    }
}
