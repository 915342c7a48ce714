package headroom.expression;

import headroom.expression.Expr.Op;
import java.util.IdentityHashMap;
import java.util.function.Function;

/** The range of each node, by interval arithmetic from the ranges of the terms. One thread at a time. */
public final class Bounds {
    private final Function<Term, Interval> ofTerm;
    private final IdentityHashMap<Expr, Interval> known = new IdentityHashMap<>();

    public Bounds(Function<Term, Interval> ofTerm) {
        this.ofTerm = ofTerm;
    }

    public Interval of(Expr node) {
        if (node.isConstant()) {
            return Interval.of(node.value());
        }
        Interval range = known.get(node);
        if (range == null) {
            range = compute(node);
            known.put(node, range);
        }
        return range;
    }

    private Interval compute(Expr node) {
        return switch (node.op()) {
            case CONSTANT -> Interval.of(node.value());
            case TERM -> ofTerm.apply(node.term());
            case NEGATION -> of(node.child(0)).times(-1);
            case PRODUCT -> of(node.child(0)).times(of(node.child(1)));
            case QUOTIENT -> of(node.child(0)).over(of(node.child(1)));
            case SUM, MIN, MAX -> {
                Interval range = of(node.child(0));
                for (int i = 1; i < node.children().size(); i++) {
                    range = combine(node.op(), range, of(node.child(i)));
                }
                yield range;
            }
        };
    }

    private static Interval combine(Op op, Interval a, Interval b) {
        return switch (op) {
            case MIN -> new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case MAX -> new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
            default -> a.plus(b);
        };
    }
}
