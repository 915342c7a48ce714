package headroom.ui.limits;

import static java.util.Objects.requireNonNull;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.expression.Removal;
import headroom.expression.SharedForm;
import headroom.expression.Span;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an expression into the nodes that the viewer shows. One thread at a time. */
final class LimitNodes {
    private static final double TIE_MW = 1e-6;

    private final Bounds bounds;
    private final @Nullable ToDoubleFunction<Term> point;
    private final Map<Span, Message> removed = new HashMap<>();
    private final Set<Term> activeTerms = new HashSet<>();

    private LimitNodes(Function<Term, Interval> ranges, @Nullable ToDoubleFunction<Term> point) {
        this.bounds = new Bounds(ranges);
        this.point = point;
    }

    /** @param removals the branches to grey */
    static LimitNode of(
            Expr tree,
            Function<Term, Interval> ranges,
            @Nullable ToDoubleFunction<Term> point,
            List<Removal> removals) {
        LimitNodes nodes = new LimitNodes(ranges, point);
        removals.forEach(removal -> nodes.removed.putIfAbsent(removal.origin(), removal.reason()));
        return nodes.node("", tree, point != null, false);
    }

    /** The root, then each shared subtree. */
    static List<LimitNode> of(
            SharedForm form, Function<Term, Interval> ranges, @Nullable ToDoubleFunction<Term> point) {
        Map<Term, Interval> shared = new HashMap<>();
        LimitNodes nodes = new LimitNodes(
                term -> shared.containsKey(term) ? shared.get(term) : ranges.apply(term),
                point == null ? null : form.extend(point));
        form.definitions().forEach((name, tree) -> shared.put(name, nodes.bounds.of(tree)));
        List<LimitNode> roots = new ArrayList<>(List.of(nodes.node("", form.root(), point != null, false)));
        List<Term> names = new ArrayList<>(form.definitions().keySet());
        // Last first: a subtree is used only by later ones, which tell whether it is on the active path.
        Collections.reverse(names);
        for (Term name : names) {
            Expr tree = requireNonNull(form.definitions().get(name));
            roots.add(1, nodes.node(name.name(), tree, nodes.activeTerms.contains(name), false));
        }
        return roots;
    }

    private LimitNode node(String name, Expr tree, boolean active, boolean greyedAbove) {
        Message reason = greyedAbove ? null : removed.get(tree.origin());
        boolean greyed = greyedAbove || reason != null;
        double value = value(tree);
        List<LimitNode> children = new ArrayList<>();
        boolean leaf = isLinear(tree);
        if (!leaf) {
            List<Expr> parts = parts(tree);
            int chosen = active && tree.op().isExtremum() ? chosen(parts, value) : -1;
            for (int i = 0; i < parts.size(); i++) {
                children.add(node("", parts.get(i), tree.op().isExtremum() ? i == chosen : active, greyed));
            }
        } else if (active) {
            activeTerms.addAll(tree.terms());
        }
        String label = leaf ? Printer.rounded(tree) : operator(tree);
        return new LimitNode(
                name, label, bounds.of(tree), value, active, greyed, reason, tree.origin(), List.copyOf(children));
    }

    /** The plain addends of a sum stand together, as one leaf. */
    private static List<Expr> parts(Expr tree) {
        List<Expr> plain = tree.children().stream().filter(LimitNodes::isLinear).toList();
        if (tree.op() != Op.SUM || plain.size() < 2) {
            return tree.children();
        }
        Stream<Expr> others = tree.children().stream().filter(child -> !isLinear(child));
        return Stream.concat(others, Stream.of(Expr.of(Op.SUM, plain, Span.NONE)))
                .toList();
    }

    /** Of branches that tie, one that was kept. */
    private int chosen(List<Expr> branches, double value) {
        int chosen = -1;
        for (int i = 0; i < branches.size(); i++) {
            if (Math.abs(value(branches.get(i)) - value) <= TIE_MW
                    && (chosen < 0 || removed.containsKey(branches.get(chosen).origin()))) {
                chosen = i;
            }
        }
        return chosen;
    }

    private double value(Expr tree) {
        return point == null ? Double.NaN : tree.evaluate(point);
    }

    private static boolean isLinear(Expr tree) {
        return !tree.op().isExtremum() && tree.children().stream().allMatch(LimitNodes::isLinear);
    }

    private static String operator(Expr tree) {
        return Messages.text("limits.op." + tree.op().name().toLowerCase(Locale.ROOT));
    }
}
