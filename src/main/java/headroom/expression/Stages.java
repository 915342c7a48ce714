package headroom.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One expression at each stage of its compilation.
 *
 * @param simplified with the known terms bound to their numbers
 * @param simplifiedAway the branches that simplifying dropped, by their place in the original text
 * @param prunedAway likewise for pruning
 */
public record Stages(
        Expr parsed,
        Expr simplified,
        Expr pruned,
        SharedForm shared,
        List<Removal> simplifiedAway,
        List<Removal> prunedAway) {

    /** @param ranges of each term; a term whose range is one number is known */
    public static Stages of(Expr parsed, Function<Term, Interval> ranges) {
        List<Removal> simplifiedAway = new ArrayList<>();
        List<Removal> prunedAway = new ArrayList<>();
        Expr bound = parsed.bind(term -> {
            Interval range = ranges.apply(term);
            return range.isPoint() ? OptionalDouble.of(range.low()) : OptionalDouble.empty();
        });
        Expr simplified = Simplifier.simplify(bound, simplifiedAway::add);
        Expr pruned = Pruner.prune(simplified, ranges, prunedAway::add);
        SharedForm shared = SharedForm.of(pruned);
        return new Stages(parsed, simplified, pruned, shared, List.copyOf(simplifiedAway), List.copyOf(prunedAway));
    }
}
