package headroom.expression;

import headroom.expression.Expr.Op;
import java.util.function.ToDoubleFunction;

/** Holds a tree to the branches that are active at one point. */
public final class Branches {
    private Branches() {}

    /** A concave tree that equals this one at the point and exceeds it nowhere. Staying below it takes no binary. */
    public static Expr holdBelow(Expr simplified, ToDoubleFunction<Term> point) {
        return Simplifier.simplify(hold(simplified, true, point));
    }

    /** How many of a tree's nodes would have to pick a branch, to stay below it. */
    public static int choicesBelow(Expr simplified) {
        return choices(simplified, true);
    }

    private static Expr hold(Expr node, boolean below, ToDoubleFunction<Term> point) {
        if (isChoice(node, below)) {
            return hold(node.child(node.activeChild(point)), below, point);
        }
        return node.mapChildren(child -> hold(child, below != flips(node), point));
    }

    private static int choices(Expr node, boolean below) {
        int count = isChoice(node, below) ? 1 : 0;
        for (Expr child : node.children()) {
            count += choices(child, below != flips(node));
        }
        return count;
    }

    private static boolean isChoice(Expr node, boolean below) {
        return node.op() == (below ? Op.MAX : Op.MIN);
    }

    private static boolean flips(Expr node) {
        return node.op() == Op.NEGATION || (node.isScaled() && node.child(0).value() < 0);
    }
}
