package headroom.schedule.model;

import headroom.expression.Branches;
import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.grid.RuleKey;
import headroom.milp.Linear;
import headroom.milp.Lineariser;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.ActiveSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A rule of one step: a form plus a tree must be 0 or more. Most rules do not bind in most steps, so one enters a
 * linear program only once it is broken, and then held to the branches that are active, which takes no binary.
 */
public final class LazyConstraint {
    private static final double TOLERANCE_MW = 1e-4;
    private static final double NEAR_MW = 20;

    private final RuleKey key;
    private final Linear form;
    private final Expr tree;
    private final Lineariser.Terms terms;
    private final ToIntFunction<Expr> addRow;
    private final Set<Expr> tried = new HashSet<>();
    private @Nullable Expr held;
    private int row = -1;

    /** @param addRow puts the rule in the model with the given tree, and returns its row or -1 */
    LazyConstraint(RuleKey key, Linear form, Expr tree, Lineariser.Terms terms, ToIntFunction<Expr> addRow) {

        this.key = key;
        this.form = form;
        this.tree = tree;
        this.terms = terms;
        this.addRow = addRow;
    }

    /** Puts the whole rule in the model, with a binary for each choice of branch. */
    void holdExactly() {
        hold(tree);
    }

    /** Puts the whole rule in the model once a solution breaks it. */
    public boolean holdIfBroken(Solution solution) {
        boolean broken = held == null && solution.value(form) + tree.evaluate(point(solution)) < -TOLERANCE_MW;
        if (broken) {
            holdExactly();
        }
        return broken;
    }

    /** Starts from the branches that an earlier model left it on, if it was near to binding there. */
    void resume(ActiveSet earlier) {
        Expr branches = earlier.branches().get(key);
        if (branches != null) {
            hold(branches);
        }
    }

    void remember(Solution solution, ActiveSet later) {
        ToDoubleFunction<Term> point = point(solution);
        // A rule with branches is kept however slack, or the next model might bring it in on worse ones.
        if (held != null
                && (solution.value(form) + tree.evaluate(point) < NEAR_MW || Branches.choicesBelow(tree) > 0)) {
            later.branches().put(key, Branches.holdBelow(tree, point));
        }
    }

    /** Brings the rule in if it is broken, or moves it to other branches if those give more room. */
    boolean separate(Solution solution, RestrictedMasterLp lp) {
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
        if (row >= 0) {
            lp.release(row);
        }
        hold(next);
        return true;
    }

    private ToDoubleFunction<Term> point(Solution solution) {
        Map<Term, Double> values = new HashMap<>();
        return term -> values.computeIfAbsent(term, any -> solution.value(terms.form(term)));
    }

    private void hold(Expr branches) {
        row = addRow.applyAsInt(branches);
        held = branches;
    }
}
