package headroom.engineering.draft;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What each parameter of a file stands for, such as {@code P(LG4)}; itself, if it is left out. Any thread. */
public record TermMap(Map<String, Expr> terms) {

    private static final Set<String> NEVER_NEGATIVE = Set.of("N", "Noff", "out", "action");

    public TermMap {
        terms = Map.copyOf(terms);
    }

    /** @throws UserException if the parameter has no term and its own name could not stand in an expression */
    public Expr of(String parameter) {
        Expr mapped = terms.get(parameter);
        if (mapped != null) {
            return mapped;
        }
        Message unfit = Message.of("draft.notAName", parameter);
        try {
            Expr own = Parser.parse(parameter);
            if (own.op() != Expr.Op.TERM) {
                throw new UserException(unfit);
            }
            return own;
        } catch (ExpressionException e) {
            throw new UserException(unfit, e);
        }
    }

    /**
     * The values that a parameter can take whatever the dispatch.
     *
     * @param generators the ids whose {@code P} is never negative, as that of a tie can be
     */
    public Interval range(String parameter, Set<String> generators) {
        Predicate<Term> generates = term -> term.function().equals("P") && generators.contains(term.name());
        Predicate<Term> neverNegative = generates.or(term -> NEVER_NEGATIVE.contains(term.function()));
        Interval fromZero = new Interval(0, Double.POSITIVE_INFINITY);
        return new Bounds(term -> neverNegative.test(term) ? fromZero : Interval.ALL).of(of(parameter));
    }

    /** A drafted tree with terms in place of its parameters. */
    public Expr applyTo(Expr tree) {
        return tree.op() == Expr.Op.TERM ? of(tree.term().name()) : tree.mapChildren(this::applyTo);
    }
}
