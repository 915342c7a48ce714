package headroom.expression;

import headroom.expression.Expr.Op;
import headroom.message.Message;
import java.util.function.Predicate;

/** Checks that an expression is piecewise linear, and which way it moves with a term. */
public final class Linearity {
    private Linearity() {}

    /** @throws ExpressionException at a product of two variables, a variable divisor or a divisor of 0 */
    public static void check(Expr tree, Predicate<Term> isVariable) {
        tree.forEachNode(node -> {
            if (node.op() == Op.PRODUCT
                    && node.child(0).hasTerm(isVariable)
                    && node.child(1).hasTerm(isVariable)) {
                throw fault(node, "expression.product");
            }
            if (node.op() == Op.QUOTIENT) {
                Expr divisor = node.child(1);
                if (divisor.hasTerm(isVariable)) {
                    throw fault(divisor, "expression.variableDivisor");
                }
                if (!divisor.hasTerm(term -> true) && divisor.evaluate(term -> 0) == 0) {
                    throw fault(divisor, "expression.zeroDivisor");
                }
            }
        });
    }

    /** Whether a simplified tree holds the term with a negative factor, so that it may fall as the term rises. */
    public static boolean mayFallWith(Expr simplified, Term term) {
        if (simplified.isScaled() && simplified.child(0).value() < 0) {
            return simplified.hasTerm(term::equals);
        }
        for (Expr child : simplified.children()) {
            if (mayFallWith(child, term)) {
                return true;
            }
        }
        return false;
    }

    private static ExpressionException fault(Expr node, String key) {
        return new ExpressionException(node.origin().start(), Message.of(key));
    }
}
