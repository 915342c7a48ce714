package headroom.risk.screen;

import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.SmallLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What is left of an expression within the bounds of a linear program: sums, minimums and maximums of linear forms, with
 * no factor on a nested node. A minimum gives valid rows at once. A maximum counts as its ceiling until it is branched on.
 */
final class SlackTree {
    private static final SlackTree[] NONE = {};
    private static final Linear ZERO = new Linear();

    /** Relative to a node's size, below which two figures count as equal. */
    private static final double TIE = 1e-11;

    final Op op;
    final double floor;
    final double ceiling;

    /** Of a sum, beside its children. */
    final Linear form;

    final SlackTree[] children;

    /** Has a bit for each variable below it, modulo 64, so that a change of bounds can skip most nodes. */
    private final long uses;

    private SlackTree(Op op, Linear form, SlackTree[] children, double floor, double ceiling) {
        this.op = op;
        this.form = form;
        this.children = children;
        this.floor = floor;
        this.ceiling = ceiling;
        long bits = 0;
        for (int at = 0; at < form.size(); at++) {
            bits |= 1L << form.variable(at);
        }
        for (SlackTree child : children) {
            bits |= child.uses;
        }
        uses = bits;
    }

    /**
     * A tree times a factor.
     *
     * @param terms the form of each term
     */
    static SlackTree of(IndexedTree tree, double factor, Linear[] terms, SmallLp lp) {
        if (tree.op == Op.SUM) {
            Linear form = Linear.constant(factor * tree.constant);
            for (int at = 0; at < tree.terms.length; at++) {
                form.add(terms[tree.terms[at]], factor * tree.factors[at]);
            }
            SlackTree[] nested = new SlackTree[tree.children.length];
            Arrays.setAll(
                    nested, at -> of(tree.children[at], factor * tree.factors[tree.terms.length + at], terms, lp));
            return sum(form, nested, lp);
        }
        if (!tree.op.isExtremum()) {
            // Data alone stand on one side of a product, and below a quotient's line.
            SlackTree right = of(tree.children[1], 1, terms, lp);
            if (tree.op == Op.QUOTIENT || right.floor == right.ceiling) {
                return of(
                        tree.children[0],
                        tree.op == Op.QUOTIENT ? factor / right.floor : factor * right.floor,
                        terms,
                        lp);
            }
            return of(tree.children[1], of(tree.children[0], factor, terms, lp).floor, terms, lp);
        }
        boolean max = (tree.op == Op.MAX) == (factor > 0);
        List<SlackTree> branches = new ArrayList<>(tree.children.length);
        double assured = Double.NEGATIVE_INFINITY;
        for (IndexedTree child : tree.children) {
            // With the sign of a maximum: a branch that can never beat an earlier one is not even built.
            double best = Math.abs(factor) * (tree.op == Op.MAX ? child.ceiling : -child.floor);
            if (branches.isEmpty() || !(best <= assured)) {
                SlackTree branch = of(child, factor, terms, lp);
                branches.add(branch);
                assured = Math.max(assured, max ? branch.floor : -branch.ceiling);
            }
        }
        return extremum(max ? Op.MAX : Op.MIN, branches.toArray(NONE));
    }

    static SlackTree sum(Linear form, SlackTree[] addends, SmallLp lp) {
        Linear all = addends.length == 0 ? form : new Linear().add(form);
        List<SlackTree> nested = new ArrayList<>(addends.length);
        for (SlackTree addend : addends) {
            all.add(addend.form);
            Collections.addAll(nested, addend.op == Op.SUM ? addend.children : new SlackTree[] {addend});
        }
        all = all.size() > 1 ? all.merged() : all;
        if (all.size() == 0 && all.offset() == 0 && nested.size() == 1) {
            return nested.get(0);
        }
        double floor = all.offset();
        double ceiling = all.offset();
        for (int at = 0; at < all.size(); at++) {
            double factor = all.factor(at);
            floor += factor * (factor > 0 ? lp.low(all.variable(at)) : lp.high(all.variable(at)));
            ceiling += factor * (factor > 0 ? lp.high(all.variable(at)) : lp.low(all.variable(at)));
        }
        for (SlackTree child : nested) {
            floor += child.floor;
            ceiling += child.ceiling;
        }
        return new SlackTree(Op.SUM, all, nested.toArray(NONE), floor, ceiling);
    }

    /** Without the branches that can never beat the surest one. */
    static SlackTree extremum(Op op, SlackTree[] branches) {
        boolean max = op == Op.MAX;
        SlackTree surest = branches[0];
        for (SlackTree branch : branches) {
            double lead = max ? branch.floor - surest.floor : surest.ceiling - branch.ceiling;
            double reach = max ? branch.ceiling - surest.ceiling : surest.floor - branch.floor;
            surest = lead > surest.tie() || (lead >= -surest.tie() && reach > 0) ? branch : surest;
        }
        List<SlackTree> kept = new ArrayList<>(List.of(surest));
        double floor = surest.floor;
        double ceiling = surest.ceiling;
        for (SlackTree branch : branches) {
            double gain = max ? branch.ceiling - surest.floor : surest.ceiling - branch.floor;
            if (!branch.equals(surest) && !(gain <= Math.max(branch.tie(), surest.tie()))) {
                kept.add(branch);
                floor = max ? Math.max(floor, branch.floor) : Math.min(floor, branch.floor);
                ceiling = max ? Math.max(ceiling, branch.ceiling) : Math.min(ceiling, branch.ceiling);
            }
        }
        return kept.size() == 1 ? surest : new SlackTree(op, ZERO, kept.toArray(NONE), floor, ceiling);
    }

    /** The rounding that its bounds may carry. */
    double tie() {
        return TIE * Math.abs(op == Op.SUM ? form.offset() : op == Op.MAX ? floor : ceiling);
    }

    /** After a variable's bounds have been tightened. */
    SlackTree narrowed(int variable, SmallLp lp) {
        return (uses & 1L << variable) == 0 ? this : rebuilt(child -> child.narrowed(variable, lp), lp);
    }

    SlackTree replaced(SlackTree node, SlackTree by, SmallLp lp) {
        if (equals(node)) {
            return by;
        }
        return children.length == 0 || (node.uses & ~uses) != 0
                ? this
                : rebuilt(child -> child.replaced(node, by, lp), lp);
    }

    /** At the program's solution: its true value, or with each maximum at its ceiling. */
    double value(SmallLp lp, boolean relaxed) {
        if (op == Op.MAX && relaxed) {
            return ceiling;
        }
        double result = op == Op.SUM ? lp.value(form) : op == Op.MAX ? floor : ceiling;
        for (SlackTree child : children) {
            if (op == Op.SUM) {
                result += child.value(lp, relaxed);
            } else if (op == Op.MAX ? child.ceiling > result : child.floor < result) {
                result = op == Op.MAX
                        ? Math.max(result, child.value(lp, false))
                        : Math.min(result, child.value(lp, relaxed));
            }
        }
        return result;
    }

    /** Adds a form that is nowhere below this tree, and has its relaxed value at the program's solution. */
    void addTangent(SmallLp lp, Linear tangent) {
        if (op == Op.SUM) {
            tangent.add(form);
            for (SlackTree child : children) {
                child.addTangent(lp, tangent);
            }
        } else if (op == Op.MIN) {
            lowest(lp, true).addTangent(lp, tangent);
        } else {
            tangent.add(ceiling);
        }
    }

    SlackTree lowest(SmallLp lp, boolean relaxed) {
        SlackTree lowest = children[0];
        double least = lowest.value(lp, relaxed);
        for (int at = 1; at < children.length; at++) {
            double value = children[at].floor < least ? children[at].value(lp, relaxed) : least;
            lowest = value < least ? children[at] : lowest;
            least = Math.min(least, value);
        }
        return lowest;
    }

    /** The smallest and the largest size of a variable's factor; infinite and 0 if it has no variable. */
    Interval factors() {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int at = 0; at < form.size(); at++) {
            double size = Math.abs(form.factor(at));
            least = size > 0 ? Math.min(least, size) : least;
            most = Math.max(most, size);
        }
        for (SlackTree child : children) {
            Interval below = child.factors();
            least = Math.min(least, below.low());
            most = Math.max(most, below.high());
        }
        return new Interval(least, most);
    }

    private SlackTree rebuilt(UnaryOperator<SlackTree> change, SmallLp lp) {
        SlackTree[] changed = children.length == 0 ? NONE : new SlackTree[children.length];
        for (int at = 0; at < changed.length; at++) {
            changed[at] = change.apply(children[at]);
        }
        return op == Op.SUM ? sum(form, changed, lp) : extremum(op, changed);
    }
}
