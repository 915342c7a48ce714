package headroom.milp;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Simplifier;
import headroom.expression.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * Turns simplified min/max trees into rows of a model.
 *
 * <p>A tree is only ever needed from one side. Staying below a min, or above a max, takes a row for each branch and no
 * binary. The other two cases pick one branch with binaries, and each big-M comes from that node's own bounds. A
 * repeated subtree gets one variable for each side that it is needed from. One thread at a time.
 */
public final class Lineariser {
    /** The terms of the trees, in a model. */
    public interface Terms {
        /** Callers do not change the form. */
        Linear form(Term term);

        /** Finite wherever a binary depends on it. */
        Interval range(Term term);
    }

    private record Side(Expr node, boolean below) {}

    private final Model model;
    private final Terms terms;
    private final Bounds bounds;

    private final Map<Side, Linear> built;

    public Lineariser(Model model, Terms terms) {
        this(model, terms, new Bounds(terms::range), new HashMap<>());
    }

    private Lineariser(Model model, Terms terms, Bounds bounds, Map<Side, Linear> built) {
        this.model = model;
        this.terms = terms;
        this.bounds = bounds;
        this.built = built;
    }

    /** A view of this same lineariser, whose new rows are named after the object. */
    public Lineariser about(String object) {
        return new Lineariser(model.about(object), terms, bounds, built);
    }

    /** A form that can reach the tree's value but never exceed it. */
    public Linear below(Expr tree) {
        return form(tree, true);
    }

    /** A form that can come down to the tree's value but never below it. */
    public Linear above(Expr tree) {
        return form(tree, false);
    }

    private Linear form(Expr node, boolean below) {
        Linear sum = new Linear();
        add(sum, node, 1, below);
        return sum;
    }

    private void add(Linear sum, Expr node, double factor, boolean below) {
        switch (node.op()) {
            case CONSTANT -> sum.add(factor * node.value());
            case TERM -> sum.add(terms.form(node.term()), factor);
            case NEGATION -> add(sum, node.child(0), -factor, below);
            case SUM -> node.children().forEach(child -> add(sum, child, factor, below));
            case PRODUCT, QUOTIENT -> {
                if (node.isScaled()) {
                    add(sum, node.child(1), factor * node.child(0).value(), below);
                } else {
                    add(sum, byCases(node), factor, below);
                }
            }
            case MIN, MAX -> {
                Side side = new Side(node, below == (factor > 0));
                Linear value = built.get(side);
                if (value == null) {
                    value = extremum(node, side.below);
                    built.put(side, value);
                }
                sum.add(value, factor);
            }
        }
    }

    private Linear extremum(Expr node, boolean below) {
        boolean choice = (node.op() == Op.MAX) == below;

        // In terms of sign × value, the variable is always to stay below its branches.
        double sign = below ? 1 : -1;
        Interval range = bounds.of(node).times(sign);

        int value = model.continuous(node.op() == Op.MIN ? "min" : "max", bounds.of(node));
        if (choice && model.isTextbook()) {
            chooseByTheBook(node, value, sign, range.high());
        } else if (choice) {
            choose(node, value, sign, range.high());
        } else {
            for (Expr branch : node.children()) {
                if (!branch.isConstant()) {
                    model.row("branch", form(branch, below).times(sign).add(value, -sign), Model.NON_NEGATIVE);
                }
            }
        }
        return Linear.of(value);
    }

    private void choose(Expr node, int value, double sign, double ceiling) {
        List<Linear> picks = picks(node.children().size());
        double[] highs = node.children().stream()
                .mapToDouble(branch -> bounds.of(branch).times(sign).high())
                .toArray();
        hint(picks, highs);
        Linear cap = new Linear().add(value, -sign);
        for (int i = 0; i < highs.length; i++) {
            cap.add(picks.get(i), highs[i]);
        }
        // The picked branch's ceiling: all that a constant branch needs, and much tighter than a big-M for the rest.
        model.row("ceiling", cap, Model.NON_NEGATIVE);
        for (int i = 0; i < highs.length; i++) {
            Expr branch = node.child(i);
            if (!branch.isConstant()) {
                double low = bounds.of(branch).times(sign).low();
                if (!Double.isFinite(ceiling - low)) {
                    throw new IllegalArgumentException("no big-M for an unbounded branch: " + branch);
                }
                Linear slack = new Linear().add(form(branch, sign > 0), sign).add(value, -sign);
                for (int other = 0; other < highs.length; other++) {
                    slack.add(picks.get(other), other == i ? 0 : highs[other] - low);
                }
                model.row("picked_branch", slack, Model.NON_NEGATIVE);
            }
        }
    }

    /** The branch with the lower ceiling is the one that asks less of the dispatch. */
    private void hint(List<Linear> picks, double[] highs) {
        double lowest = Arrays.stream(highs).min().orElseThrow();
        double priority = 1 + Arrays.stream(highs).max().orElseThrow() - lowest;
        if (highs.length == 2) {
            model.guideBranching(picks.get(0).variable(0), priority, highs[0] == lowest ? 1 : -1);
        } else {
            picks.forEach(pick -> model.guideBranching(pick.variable(0), priority / highs.length, 0));
        }
    }

    /** The paper's rows: a binary and a big-M row for every branch. */
    private void chooseByTheBook(Expr node, int value, double sign, double ceiling) {
        List<Linear> picks = picks(node.children().size());
        for (int i = 0; i < picks.size(); i++) {
            double bigM = ceiling - bounds.of(node.child(i)).times(sign).low();
            Linear slack = Linear.constant(bigM).add(picks.get(i), -bigM).add(form(node.child(i), sign > 0), sign);
            model.row("picked_branch", slack.add(value, -sign), Model.NON_NEGATIVE);
        }
    }

    /** Forms that are 0 or 1 and add up to 1. Two branches need one binary only. */
    private List<Linear> picks(int count) {
        if (count == 2 && !model.isTextbook()) {
            int first = model.binary("pick");
            return List.of(Linear.of(first), Linear.constant(1).add(first, -1));
        }
        List<Linear> picks = new ArrayList<>();
        Linear total = new Linear();
        for (int i = 0; i < count; i++) {
            picks.add(Linear.of(model.binary("pick")));
            total.add(picks.get(i));
        }
        model.row("one_branch", total, Interval.of(1));
        return picks;
    }

    /** A product with an action still to be decided is one tree if it is taken and another if not. */
    private Expr byCases(Expr node) {
        Term action = node.terms().stream()
                .filter(term -> term.function().equals("action"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("not linear: " + node));
        DoubleFunction<Expr> given = value -> Simplifier.simplify(
                node.bind(term -> term.equals(action) ? OptionalDouble.of(value) : OptionalDouble.empty()));
        Expr taken = given.apply(1);
        Expr left = given.apply(0);
        Expr reach = Expr.constant(bounds.of(taken).hull(bounds.of(left)).width());
        Expr gate = Expr.of(Op.PRODUCT, reach, Expr.of(action));
        return Simplifier.simplify(Expr.of(
                Op.MIN, Expr.of(Op.SUM, left, gate), Expr.of(Op.SUM, taken, reach, Expr.of(Op.NEGATION, gate))));
    }
}
