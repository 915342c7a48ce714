package headroom.expression;

import headroom.expression.Expr.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sum being gathered: a constant, and a factor for each distinct simplified subtree. */
final class Addends {
    private static final Comparator<Expr> ORDER = Comparator.comparing(Expr::op)
            .thenComparing(node -> node.op() == Op.TERM ? node.term().toString() : "")
            .thenComparingInt(Expr::hashCode);

    final Map<Expr, Double> factors = new LinkedHashMap<>();
    double constant;

    static Addends of(Expr simplified) {
        return new Addends().add(simplified, 1);
    }

    /** The one order in which commutative operands are written, so that equal sums look alike. */
    static int compare(Expr a, Expr b) {
        return a.isConstant() != b.isConstant() ? (a.isConstant() ? 1 : -1) : ORDER.compare(a, b);
    }

    Addends add(Expr simplified, double factor) {
        if (simplified.isConstant()) {
            constant += factor * simplified.value();
        } else if (simplified.op() == Op.SUM) {
            for (Expr child : simplified.children()) {
                add(child, factor);
            }
        } else if (simplified.isScaled()) {
            add(simplified.child(1), factor * simplified.child(0).value());
        } else if (factors.merge(simplified, factor, Double::sum) == 0) {
            factors.remove(simplified);
        }
        return this;
    }

    Expr toExpr(Span origin) {
        List<Expr> atoms = new ArrayList<>(factors.keySet());
        atoms.sort(Addends::compare);
        List<Expr> parts = new ArrayList<>();
        for (Expr atom : atoms) {
            double factor = factors.getOrDefault(atom, 0.0);
            Span span = atom.origin();
            parts.add(factor == 1 ? atom : Expr.of(Op.PRODUCT, List.of(Expr.constant(factor, span), atom), span));
        }
        if (constant != 0 || parts.isEmpty()) {
            parts.add(Expr.constant(constant, origin));
        }
        return parts.size() == 1 ? parts.get(0).standingFor(origin) : Expr.of(Op.SUM, parts, origin);
    }
}
