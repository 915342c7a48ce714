package headroom.ui.limits;

import static java.util.Objects.requireNonNull;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Removal;
import headroom.expression.SharedForm;
import headroom.expression.Stages;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.run.explain.LinearRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One expression at every stage, ready to draw. It is made off the FX thread, and never changes.
 *
 * @param point absent where there is no operating point
 * @param before the tree as written, with the branches greyed that are gone by each stage
 */
record LimitAnalysis(
        Expr tree,
        Function<Term, Interval> ranges,
        @Nullable ToDoubleFunction<Term> point,
        Map<CompileStage, Forest> before,
        Map<CompileStage, Forest> after,
        LinearRows rows) {

    /** A tree, and any shared subtrees after it. The counts are the expression's, in which a sum is several nodes. */
    record Forest(List<LimitNode> roots, int nodes, int depth, int binaries) {
        String counts() {
            return Messages.text("limits.counts", nodes, depth, binaries);
        }

        List<LimitNode> all() {
            return roots.stream().flatMap(root -> root.all().stream()).toList();
        }
    }

    /**
     * @param upper whether a quantity must stay below the expression
     * @param rows from the pruned tree
     */
    static LimitAnalysis of(
            Expr tree,
            boolean upper,
            Function<Term, Interval> ranges,
            @Nullable ToDoubleFunction<Term> point,
            Function<Expr, LinearRows> rows) {
        Stages stages = Stages.of(tree, ranges);
        Bounds bounds = new Bounds(ranges);
        BiFunction<Expr, List<Removal>, Forest> forest = (root, removals) -> new Forest(
                List.of(LimitNodes.of(root, ranges, point, removals)),
                root.size(),
                root.depth(),
                LinearRows.binaries(root, upper, bounds));

        List<Removal> removed = new ArrayList<>(stages.simplifiedAway());
        removed.addAll(stages.prunedAway());
        Expr held = upper ? stages.pruned() : Expr.of(Expr.Op.NEGATION, stages.pruned());
        SharedForm form = stages.shared();
        IntStream depths = form.definitions().values().stream().mapToInt(Expr::depth);
        int depth = depths.reduce(form.root().depth(), Math::max);
        int binaries = LinearRows.below(held, ranges).binaries();
        Forest shared = new Forest(LimitNodes.of(form, ranges, point), form.size(), depth, binaries);
        Map<CompileStage, Forest> before = new EnumMap<>(CompileStage.class);
        before.put(CompileStage.PARSED, forest.apply(tree, List.of()));
        before.put(CompileStage.SIMPLIFIED, forest.apply(tree, stages.simplifiedAway()));
        before.put(CompileStage.PRUNED, forest.apply(tree, removed));
        Map<CompileStage, Forest> after = new EnumMap<>(before);
        after.put(CompileStage.SIMPLIFIED, forest.apply(stages.simplified(), List.of()));
        after.put(CompileStage.PRUNED, forest.apply(stages.pruned(), List.of()));
        after.put(CompileStage.SHARED, shared);
        return new LimitAnalysis(tree, ranges, point, before, after, rows.apply(stages.pruned()));
    }

    Forest before(CompileStage stage) {
        return requireNonNull(before.getOrDefault(stage, before.get(CompileStage.PRUNED)));
    }

    /** The linear rows come from the shared form. */
    Forest after(CompileStage stage) {
        return requireNonNull(after.getOrDefault(stage, after.get(CompileStage.SHARED)));
    }

    /** Those that can move the limit come first, and first of all those that do so at the operating point. */
    List<Term> variables() {
        List<LimitNode> leaves = after(CompileStage.PRUNED).all().stream()
                .filter(node -> node.children().isEmpty())
                .toList();
        ToIntFunction<Term> rank = term -> leaves.stream()
                .filter(leaf -> leaf.label().contains(term.toString()))
                .mapToInt(leaf -> leaf.active() ? 0 : 1)
                .min()
                .orElse(2);
        Map<Term, Integer> ranks = tree.terms().stream().collect(Collectors.toMap(term -> term, rank::applyAsInt));
        return tree.terms().stream()
                .sorted(Comparator.<Term>comparingInt(term -> ranks.getOrDefault(term, 2))
                        .thenComparing(Term::toString))
                .toList();
    }

    /** At the operating point, or else in the middle of its range. */
    double valueOf(Term term) {
        Interval range = ranges.apply(term);
        return point == null ? (range.low() + range.high()) / 2 : point.applyAsDouble(term);
    }

    /** The steps from a limit's text to its rows in a model. */
    enum CompileStage {
        PARSED,
        SIMPLIFIED,
        PRUNED,
        SHARED,
        ROWS;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        String title() {
            return Messages.text("limits.stage." + id());
        }

        String help() {
            return Messages.text("limits.stage." + id() + ".help");
        }
    }
}
