package headroom.expression;

import headroom.expression.Expr.Op;
import headroom.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Drops the branches that can never decide a tree's value while its terms stay within their bounds.
 *
 * <p>As in alpha-beta search, each node is visited with the window in which its value matters. Under
 * {@code max(100, …)} nothing below 100 does, so a branch can lose to one that stands many levels above it.
 */
public final class Pruner {
    /** Comparing every pair of branches is quadratic, so very wide nodes are judged on their ranges alone. */
    private static final int MAX_PAIRED_BRANCHES = 64;

    private final Bounds bounds;
    private final Consumer<Removal> removals;

    private Pruner(Function<Term, Interval> ranges, Consumer<Removal> removals) {
        this.bounds = new Bounds(ranges);
        this.removals = removals;
    }

    /** Prunes and simplifies in turn until nothing changes. */
    public static Expr prune(Expr simplified, Function<Term, Interval> ranges, Consumer<Removal> removals) {
        return new Pruner(ranges, removals).settle(simplified, Interval.ALL);
    }

    /** As above, but the value is kept only inside the window; outside, it stays on its side of the window. */
    public static Expr prune(Expr simplified, Function<Term, Interval> ranges, Interval window) {
        return new Pruner(ranges, removal -> {}).settle(simplified, window);
    }

    private Expr settle(Expr simplified, Interval window) {
        Expr tree = simplified;
        for (Expr pruned = visit(tree, window); !pruned.equals(tree); pruned = visit(tree, window)) {
            tree = Simplifier.simplify(pruned, removals);
        }
        return tree;
    }

    private Expr visit(Expr node, Interval window) {
        if (node.op() == Op.TERM && bounds.of(node).isPoint()) {
            return Expr.constant(bounds.of(node).low(), node.origin());
        }
        if (node.op().isExtremum()) {
            return extremum(node, window);
        }
        if (node.op() == Op.SUM) {
            return sum(node, window);
        }
        Interval inner = node.isScaled() ? window.times(1 / node.child(0).value()) : Interval.ALL;
        return node.mapChildren(child -> visit(child, inner));
    }

    /** Addends are pruned in order, each against the present ranges of the rest. */
    private Expr sum(Expr node, Interval window) {
        int count = node.children().size();
        Interval[] after = new Interval[count + 1];
        after[count] = Interval.of(0);
        for (int i = count - 1; i >= 0; i--) {
            after[i] = after[i + 1].plus(bounds.of(node.child(i)));
        }
        Interval before = Interval.of(0);
        List<Expr> addends = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Expr addend =
                    visit(node.child(i), window.plus(before.plus(after[i + 1]).times(-1)));
            addends.add(addend);
            before = before.plus(bounds.of(addend));
        }
        return node.withChildren(addends);
    }

    /** A min is handled as the max of the negated values. */
    private Expr extremum(Expr node, Interval window) {
        double sign = node.op() == Op.MAX ? 1 : -1;
        Interval frame = window.times(sign);
        Expr leader = node.child(0);
        for (Expr branch : node.children()) {
            if (bounds.of(branch).times(sign).low()
                    > bounds.of(leader).times(sign).low()) {
                leader = branch;
            }
        }
        // The leader has the highest floor. It is pruned first, so that the rest are judged against what is left of it.
        Expr prunedLeader = visit(leader, window);
        double floor = Math.max(frame.low(), bounds.of(prunedLeader).times(sign).low());
        List<Expr> kept = new ArrayList<>();
        for (Expr branch : node.children()) {
            Interval range = bounds.of(branch);
            if (branch.equals(leader)) {
                kept.add(prunedLeader);
            } else if (floor >= frame.high()) {
                report(branch, Message.of("expression.cappedAbove"));
            } else if (range.times(sign).high() <= floor) {
                String key = sign > 0 ? "expression.neverAbove" : "expression.neverBelow";
                report(branch, Message.of(key, sign > 0 ? range.high() : range.low(), sign * floor + 0.0));
            } else {
                kept.add(visit(branch, new Interval(floor, frame.high()).times(sign)));
            }
        }
        dropLosers(kept, sign, frame.low());
        return kept.size() == 1 ? kept.get(0).standingFor(node.origin()) : node.withChildren(kept);
    }

    /** Ranges may overlap although one branch always wins, since branches share terms: their difference tells. */
    private void dropLosers(List<Expr> branches, double sign, double floor) {
        for (int i = branches.size() - 1; i >= 0 && branches.size() > 1; i--) {
            Expr branch = branches.get(i);
            boolean loses = bounds.of(branch).times(sign).high() <= floor;
            for (int j = 0; j < branches.size() && branches.size() <= MAX_PAIRED_BRANCHES && !loses; j++) {
                loses = j != i && alwaysWins(branches.get(j), branch, sign);
            }
            if (loses) {
                report(branch, Message.of("expression.dominated"));
                branches.remove(i);
            }
        }
    }

    /** A branch that factoring made has no text of its own, so its parts are named. */
    private void report(Expr branch, Message reason) {
        if (branch.origin().equals(Span.NONE) && branch.op().isExtremum()) {
            branch.children().forEach(part -> report(part, Message.of("expression.dominated")));
        } else {
            removals.accept(new Removal(branch.origin(), reason));
        }
    }

    private boolean alwaysWins(Expr winner, Expr loser, double sign) {
        Addends difference = new Addends().add(winner, sign).add(loser, -sign);
        double least = difference.constant;
        for (Map.Entry<Expr, Double> part : difference.factors.entrySet()) {
            least += bounds.of(part.getKey()).times(part.getValue()).low();
        }
        return least >= 0;
    }
}
