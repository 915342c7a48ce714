package headroom.expression;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A tree whose repeated subtrees each stand once, under a name. A definition uses only the names before it. */
public record SharedForm(Expr root, Map<Term, Expr> definitions) {
    public SharedForm {
        definitions = Collections.unmodifiableMap(new LinkedHashMap<>(definitions));
    }

    public static SharedForm of(Expr tree) {
        Map<Expr, Integer> uses = new HashMap<>();
        count(tree, uses);
        Map<Term, Expr> definitions = new LinkedHashMap<>();
        return new SharedForm(extract(tree, uses, new HashMap<>(), definitions), definitions);
    }

    /** The given values, with one for each shared name. */
    public ToDoubleFunction<Term> extend(ToDoubleFunction<Term> values) {
        Map<Term, Double> shared = new HashMap<>();
        ToDoubleFunction<Term> all = term -> shared.containsKey(term) ? shared.get(term) : values.applyAsDouble(term);
        definitions.forEach((name, tree) -> shared.put(name, tree.evaluate(all)));
        return all;
    }

    public int size() {
        return root.size() + definitions.values().stream().mapToInt(Expr::size).sum();
    }

    private static void count(Expr node, Map<Expr, Integer> uses) {
        if (uses.merge(node, 1, Integer::sum) == 1) {
            for (Expr child : node.children()) {
                count(child, uses);
            }
        }
    }

    private static Expr extract(
            Expr node, Map<Expr, Integer> uses, Map<Expr, Term> names, Map<Term, Expr> definitions) {
        if (node.children().isEmpty()) {
            return node;
        }
        Term name = names.get(node);
        if (name == null) {
            Expr shared = node.mapChildren(child -> extract(child, uses, names, definitions));
            if (uses.getOrDefault(node, 0) < 2) {
                return shared;
            }
            // No id can start with #.
            name = Term.bare("#" + (definitions.size() + 1));
            names.put(node, name);
            definitions.put(name, shared);
        }
        return Expr.of(name, node.origin());
    }
}
