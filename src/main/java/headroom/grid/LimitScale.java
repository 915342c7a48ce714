package headroom.grid;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.study.Limit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/**
 * How much of a limit's own unit makes one MW. Solvers' tolerances are absolute, so a limit in other units must be
 * divided by this first.
 */
public final class LimitScale {
    /** Factors that need no scaling. */
    static final Interval ORDINARY = new Interval(0.1, 1000);

    /** Below this, two constant sides differ only by rounding. */
    private static final double NOISE = 1e-15;

    private final Predicate<Term> counts;
    private final DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics branchFactors = new DoubleSummaryStatistics();

    private LimitScale(Expr simplified, Predicate<Term> counts) {
        this.counts = counts;
        visit(simplified, 1, 0);
    }

    public static double of(TermRanges ranges, Limit limit) {
        Expr quantity = ranges.simplify(limit.quantity().tree());
        LimitScale own = new LimitScale(quantity, LimitScale::isMw);
        // The usual case, which spares a walk through a large expression.
        if (own.factors.getCount() > 0 && own.scale() == 1) {
            return 1;
        }
        Expr bound = ranges.simplify(limit.expression().tree());
        Expr slack = ranges.simplify(Expr.of(Op.SUM, bound, Expr.of(Op.NEGATION, quantity)));
        // Beside MW, a count of units is a switch, and its factor says nothing of the unit.
        for (Predicate<Term> counts : List.<Predicate<Term>>of(LimitScale::isMw, LimitScale::isCount)) {
            if (slack.hasTerm(counts)) {
                return new LimitScale(slack, counts).scale();
            }
        }
        Interval sides = ranges.of(quantity).hull(ranges.of(bound));
        double size = Math.max(-sides.low(), sides.high());
        return size > NOISE && size < ORDINARY.low() ? size / ORDINARY.high() : 1;
    }

    /** Up until every branch has a term that counts in full, or down as far as every term still does. */
    private double scale() {
        if (branchFactors.getMin() < ORDINARY.low()) {
            return branchFactors.getMin();
        }
        return factors.getMin() > ORDINARY.high() ? factors.getMin() : 1;
    }

    /** @param outer the largest factor in the sums that this one is part of */
    private void visit(Expr node, double factor, double outer) {
        List<Expr> addends = node.op() == Op.SUM ? node.children() : List.of(node);
        double largest = outer;
        for (Expr addend : addends) {
            if (atom(addend).op() == Op.TERM && counts.test(atom(addend).term())) {
                factors.accept(factor * weight(addend));
                largest = Math.max(largest, factor * weight(addend));
            }
        }
        if (largest > 0) {
            branchFactors.accept(largest);
        }
        for (Expr addend : addends) {
            for (Expr child : atom(addend).children()) {
                visit(child, factor * weight(addend), largest);
            }
        }
    }

    private static Expr atom(Expr addend) {
        return addend.isScaled() ? addend.child(1) : addend;
    }

    private static double weight(Expr addend) {
        return addend.isScaled() ? Math.abs(addend.child(0).value()) : 1;
    }

    private static boolean isCount(Term term) {
        return term.function().equals("N") || term.function().equals("Noff");
    }

    private static boolean isMw(Term term) {
        return !term.isStepData() && !isCount(term);
    }

    public static Expr over(Expr tree, double scale) {
        return scale == 1 ? tree : Expr.of(Op.QUOTIENT, tree, Expr.constant(scale));
    }
}
