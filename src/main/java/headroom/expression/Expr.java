package headroom.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable expression tree. Two trees of the same shape are equal, whatever text they came from. */
public final class Expr {
    public enum Op {
        CONSTANT,
        TERM,
        SUM,
        NEGATION,
        PRODUCT,
        QUOTIENT,
        MIN,
        MAX;

        public boolean isExtremum() {
            return this == MIN || this == MAX;
        }

        Op opposite() {
            return this == MIN ? MAX : MIN;
        }
    }

    public static final Expr ZERO = constant(0);

    private final Op op;
    private final double value;
    private final @Nullable Term term;
    private final List<Expr> children;
    private final Span origin;
    private final int hash;
    private final int size;
    private final int depth;

    private Expr(Op op, double value, @Nullable Term term, List<Expr> children, Span origin) {
        this.op = op;
        this.value = value + 0.0; // no negative zero
        this.term = term;
        this.children = List.copyOf(children);
        this.origin = origin;
        // Built from names alone, so that the order of sorted sums is the same in every run.
        int mixed = op.name().hashCode() * 31 + Double.hashCode(this.value);
        mixed = term == null
                ? mixed
                : (mixed * 31 + term.function().hashCode()) * 31 + term.name().hashCode();
        int nodes = 1;
        int deepest = 0;
        for (Expr child : children) {
            mixed = Integer.rotateLeft(mixed, 5) * 0x9E3779B1 + child.hash;
            nodes += child.size;
            deepest = Math.max(deepest, child.depth);
        }
        hash = mixed;
        size = nodes;
        depth = deepest + 1;
    }

    public static Expr constant(double value) {
        return constant(value, Span.NONE);
    }

    public static Expr constant(double value, Span origin) {
        return new Expr(Op.CONSTANT, value, null, List.of(), origin);
    }

    public static Expr of(Term term) {
        return of(term, Span.NONE);
    }

    public static Expr of(Term term, Span origin) {
        return new Expr(Op.TERM, 0, term, List.of(), origin);
    }

    public static Expr of(Op op, List<Expr> children, Span origin) {
        return new Expr(op, 0, null, children, origin);
    }

    public static Expr of(Op op, Expr... children) {
        return of(op, List.of(children), Span.NONE);
    }

    public Op op() {
        return op;
    }

    /** Of a {@code CONSTANT}. */
    public double value() {
        return value;
    }

    /** Of a {@code TERM}. */
    public Term term() {
        return requireNonNull(term);
    }

    public List<Expr> children() {
        return children;
    }

    public Expr child(int index) {
        return children.get(index);
    }

    public Span origin() {
        return origin;
    }

    /** The number of nodes. */
    public int size() {
        return size;
    }

    public int depth() {
        return depth;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Whether this is a number times something, as simplifying writes it. */
    public boolean isScaled() {
        return op == Op.PRODUCT && child(0).isConstant();
    }

    public Expr withChildren(List<Expr> others) {
        return new Expr(op, value, term, others, origin);
    }

    /** With each child changed; a leaf as it is. */
    public Expr mapChildren(UnaryOperator<Expr> change) {
        List<Expr> changed = new ArrayList<>(children.size());
        for (Expr child : children) {
            changed.add(change.apply(child));
        }
        return changed.isEmpty() ? this : withChildren(changed);
    }

    /** This tree as all that is left of a stretch of text, so that removing it names the whole stretch. */
    Expr standingFor(Span text) {
        return text.equals(origin) || text.equals(Span.NONE) ? this : new Expr(op, value, term, children, text);
    }

    public double evaluate(ToDoubleFunction<Term> values) {
        return switch (op) {
            case CONSTANT -> value;
            case TERM -> values.applyAsDouble(term());
            case NEGATION -> -child(0).evaluate(values);
            case PRODUCT -> child(0).evaluate(values) * child(1).evaluate(values);
            case QUOTIENT -> divide(child(0).evaluate(values), child(1).evaluate(values));
            case SUM, MIN, MAX -> {
                double result = child(0).evaluate(values);
                for (int i = 1; i < children.size(); i++) {
                    double next = child(i).evaluate(values);
                    result = op == Op.SUM
                            ? result + next
                            : op == Op.MIN ? Math.min(result, next) : Math.max(result, next);
                }
                yield result;
            }
        };
    }

    /** The index of the child that gives a {@code MIN} or {@code MAX} its value; the first of several. */
    public int activeChild(ToDoubleFunction<Term> values) {
        int active = 0;
        double best = child(0).evaluate(values);
        for (int i = 1; i < children.size(); i++) {
            double next = child(i).evaluate(values);
            if (op == Op.MIN ? next < best : next > best) {
                best = next;
                active = i;
            }
        }
        return active;
    }

    /** This tree with a number in place of each term that has one. */
    public Expr bind(Function<Term, OptionalDouble> known) {
        if (op == Op.TERM) {
            OptionalDouble number = known.apply(term());
            return number.isPresent() ? constant(number.getAsDouble(), origin) : this;
        }
        return mapChildren(child -> child.bind(known));
    }

    /** Visits every node, parents first. */
    public void forEachNode(Consumer<Expr> visitor) {
        visitor.accept(this);
        for (Expr child : children) {
            child.forEachNode(visitor);
        }
    }

    /** Its terms, in order of first use. */
    public Set<Term> terms() {
        Set<Term> found = new LinkedHashSet<>();
        forEachNode(node -> {
            if (node.op == Op.TERM) {
                found.add(node.term());
            }
        });
        return found;
    }

    public boolean hasTerm(Predicate<Term> test) {
        if (op == Op.TERM) {
            return test.test(term());
        }
        for (Expr child : children) {
            if (child.hasTerm(test)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expr that
                        && hash == that.hash
                        && op == that.op
                        && Double.compare(value, that.value) == 0
                        && Objects.equals(term, that.term)
                        && children.equals(that.children));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Text that parses back to the same value, at full precision. */
    @Override
    public String toString() {
        return Printer.print(this);
    }

    /** Not infinity, which a surrounding min or max would hide. */
    private static double divide(double dividend, double divisor) {
        return divisor == 0 ? Double.NaN : dividend / divisor;
    }
}
