package headroom.expression;

import headroom.expression.Expr.Op;
import headroom.message.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The paper's six simplifications: operands are put in one order; minus signs move to the leaves, turning min into max
 * and back on their way; constants merge; redundant subtrees go; and what all branches share is factored out.
 *
 * <p>The result is a sum of scaled terms, of minima and maxima with positive factors, and of a constant.
 */
public final class Simplifier {
    private final Consumer<Removal> removals;

    private Simplifier(Consumer<Removal> removals) {
        this.removals = removals;
    }

    public static Expr simplify(Expr tree) {
        return simplify(tree, removal -> {});
    }

    public static Expr simplify(Expr tree, Consumer<Removal> removals) {
        return new Simplifier(removals).visit(tree);
    }

    private Expr visit(Expr node) {
        if (node.children().isEmpty()) {
            return node;
        }
        List<Expr> children = new ArrayList<>(node.children().size());
        for (Expr child : node.children()) {
            children.add(visit(child));
        }
        if (node.op().isExtremum()) {
            return extremum(node.op(), children, node).standingFor(node.origin());
        }
        Addends sum = new Addends();
        Expr first = children.get(0);
        Expr last = children.get(children.size() - 1);
        if (node.op() == Op.SUM) {
            children.forEach(child -> sum.add(child, 1));
        } else if (node.op() == Op.NEGATION) {
            sum.add(first, -1);
        } else if (node.op() == Op.PRODUCT && (first.isConstant() || last.isConstant())) {
            sum.add(first.isConstant() ? last : first, first.isConstant() ? first.value() : last.value());
        } else if (node.op() == Op.QUOTIENT && last.isConstant() && last.value() != 0) {
            sum.add(first, 1);
            sum.constant /= last.value();
            sum.factors.replaceAll((atom, factor) -> factor / last.value());
        } else {
            // Neither side is a number yet: it holds step data that is still to be bound.
            if (node.op() == Op.PRODUCT) {
                children.sort(Addends::compare);
            }
            return node.withChildren(children);
        }
        return withSignsAtLeaves(sum, node.origin());
    }

    private Expr withSignsAtLeaves(Addends sum, Span origin) {
        Addends result = new Addends();
        result.constant = sum.constant;
        sum.factors.forEach((atom, factor) -> {
            boolean flip = factor < 0 && atom.op().isExtremum();
            result.add(flip ? negated(atom) : atom, flip ? -factor : factor);
        });
        return result.toExpr(origin);
    }

    private Expr negated(Expr extremum) {
        List<Expr> children = new ArrayList<>();
        for (Expr child : extremum.children()) {
            children.add(withSignsAtLeaves(new Addends().add(child, -1), child.origin()));
        }
        children.sort(Addends::compare);
        return Expr.of(extremum.op().opposite(), children, extremum.origin());
    }

    /** @param source the node as it was written, whose children match {@code arguments} if it is an extremum */
    private Expr extremum(Op op, List<Expr> arguments, Expr source) {
        List<Expr> branches = unabsorbed(op, distinct(op, arguments, source));
        if (branches.size() == 1) {
            return branches.get(0);
        }
        branches.sort(Addends::compare);
        Expr node = Expr.of(op, branches, source.origin());
        return withCommonAddendsOut(node).or(() -> withCommonBranchesOut(node)).orElse(node);
    }

    /** Flattens nested nodes of one kind. Of branches that differ by a constant, only the winner stays. */
    private List<Expr> distinct(Op op, List<Expr> arguments, Expr source) {
        record Operand(Expr tree, double constant, Span origin) {}
        Map<Map<Expr, Double>, Operand> byShape = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            boolean nested = argument.op() == op;
            for (Expr tree : nested ? argument.children() : List.of(argument)) {
                Addends parts = Addends.of(tree);
                boolean whole = nested || source.children().isEmpty();
                Span origin = whole ? tree.origin() : source.child(i).origin();
                Operand branch = new Operand(tree, parts.constant, origin);
                Operand rival = byShape.putIfAbsent(parts.factors, branch);
                if (rival != null) {
                    boolean wins = op == Op.MIN ? branch.constant < rival.constant : branch.constant > rival.constant;
                    byShape.put(parts.factors, wins ? branch : rival);
                    double gap = Math.abs(branch.constant - rival.constant);
                    String key =
                            gap == 0 ? "expression.repeated" : op == Op.MIN ? "expression.above" : "expression.below";
                    removals.accept(new Removal((wins ? rival : branch).origin, Message.of(key, gap)));
                }
            }
        }
        return byShape.values().stream().map(Operand::tree).toList();
    }

    /** max(a, min(a, b)) is a. */
    private List<Expr> unabsorbed(Op op, List<Expr> branches) {
        Set<Expr> all = new HashSet<>(branches);
        List<Expr> kept = new ArrayList<>();
        for (Expr branch : branches) {
            if (branch.op() == op.opposite() && !Collections.disjoint(all, branch.children())) {
                removals.accept(new Removal(branch.origin(), Message.of("expression.absorbed")));
            } else {
                kept.add(branch);
            }
        }
        return kept;
    }

    /** min(x + a, x + b) is x + min(a, b). */
    private Optional<Expr> withCommonAddendsOut(Expr node) {
        Addends common = Addends.of(node.child(0));
        common.constant = 0;
        for (int i = 1; i < node.children().size() && !common.factors.isEmpty(); i++) {
            common.factors
                    .entrySet()
                    .retainAll(Addends.of(node.child(i)).factors.entrySet());
        }
        if (common.factors.isEmpty()) {
            return Optional.empty();
        }
        List<Expr> rests = new ArrayList<>();
        for (Expr branch : node.children()) {
            Addends rest = Addends.of(branch);
            rest.factors.keySet().removeAll(common.factors.keySet());
            rests.add(rest.toExpr(branch.origin()));
        }
        return Optional.of(common.add(extremum(node.op(), rests, node), 1).toExpr(node.origin()));
    }

    /** max(min(a, b), min(a, c)) is min(a, max(b, c)). */
    private Optional<Expr> withCommonBranchesOut(Expr node) {
        Op inner = node.op().opposite();
        List<Expr> common = new ArrayList<>(node.child(0).children());
        for (Expr branch : node.children()) {
            common.retainAll(branch.op() == inner ? new HashSet<>(branch.children()) : Set.of());
        }
        if (common.isEmpty()) {
            return Optional.empty();
        }
        // What is left of the branches was never written as such, so it has no origin.
        Expr unwritten = Expr.ZERO;
        List<Expr> rests = new ArrayList<>();
        for (Expr branch : node.children()) {
            List<Expr> rest = new ArrayList<>(branch.children());
            rest.removeAll(new HashSet<>(common));
            if (rest.isEmpty()) {
                return Optional.of(branch);
            }
            rests.add(rest.size() == 1 ? rest.get(0) : Expr.of(inner, rest, Span.NONE));
        }
        common.add(extremum(node.op(), rests, unwritten));
        return Optional.of(extremum(inner, common, unwritten));
    }
}
