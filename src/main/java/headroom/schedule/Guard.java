package headroom.schedule;

import headroom.expression.Branches;
import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.grid.GridRows;
import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A rule of one step: a form plus a tree must be 0 or more. Most rules do not bind in most steps, so one enters a
 * linear program only once it is broken, and then held to the branches that are active, which takes no binary.
 */
final class Guard {
    private static final double TOLERANCE_MW = 1e-4;

    private static final double NEAR_MW = 20;

final int step;

    private final Violation.Rule rule;
    private final Object key;
private final Linear form;
    private final Expr tree;
    private final GridRows grid;
    private final Set<Expr> tried = new HashSet<>();
    private @Nullable Expr held;
    private int row = -1;

    Guard(int step, Violation.Rule rule, Object key, Linear form, Expr tree, GridRows grid) {
        this.step = step;
        this.rule = rule;
this.key = key;
        this.form = form;
        this.tree = tree;
        this.grid = grid;
    }

    boolean isHeld() {
        return held != null;
    }

    boolean isConvex() {
        return Branches.choicesBelow(tree) == 0;
    }

    /** Puts the whole rule in the model, with a binary for each choice of branch. */
    void holdExactly(Model model, @Nullable GrowingLp lp) {
        if (!tree.equals(held)) {
            hold(tree, model, lp);
        }
    }

    /** Starts from the branches that an earlier model left it on, if it was near to binding there. */
void resume(Map<Object, Expr> earlier, Model model) {
Expr branches = earlier.get(key);
if (branches != null) { hold(branches, model, null); }
}

void remember(Solution solution, Map<Object, Expr> later) {
if (held != null) {
ToDoubleFunction<Term> point = point(solution);
if (solution.value(form) + tree.evaluate(point) < NEAR_MW) { later.put(key, Branches.holdBelow(tree, point)); }
}
}

    /** Brings the rule in if it is broken, or moves it to other branches if those give more room. */
    boolean follow(Solution solution, Model model, GrowingLp lp) {
        ToDoubleFunction<Term> point = point(solution);
        double own = solution.value(form);
        double slack = own + tree.evaluate(point);
        double heldSlack = held == null ? slack : own + held.evaluate(point);
        if (held == null ? slack >= -TOLERANCE_MW : heldSlack > TOLERANCE_MW || slack <= heldSlack + TOLERANCE_MW) {
            return false;
        }
        Expr next = Branches.holdBelow(tree, point);
        if (!tried.add(next)) {
            return false;
        }
        hold(next, model, lp);
        return true;
    }

    private ToDoubleFunction<Term> point(Solution solution) {
        Map<Term, Double> values = new HashMap<>();
        return term -> values.computeIfAbsent(term, any -> solution.value(grid.form(term)));
    }

    private void hold(Expr next, Model model, @Nullable GrowingLp lp) {
        if (row >= 0 && lp != null) {
            lp.release(row);
        }
        int before = model.rows().size();
        grid.hold(rule, form, next);
        int last = model.rows().size() - 1;
        row = last >= before && model.rows().get(last).label().equals(rule.id()) ? last : -1;
        held = next;
    }
}
