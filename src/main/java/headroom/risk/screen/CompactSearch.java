package headroom.risk.screen;

import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.SmallLp;
import headroom.milp.SmallLp.LpEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut on a {@link CompactModel}. A limit enters the program only as the rows that solutions break. Where its
 * maximums hide a breach, the search splits the range of the term that decides one, and so settles that term in every
 * limit at once. One thread.
 */
final class CompactSearch {
    /** In MW, or in what one MW comes to in a limit. */
    static final double TOLERANCE = 1e-6;

    private static final double GAP_MW = 1e-4;
    private static final int MOST_NODES = 5000;
    private static final int MOST_ROUNDS = 200;

    /** Beyond this ratio of a limit's factors, rounding could cut valid dispatches off. */
    private static final double WIDEST_FACTORS = 1e6;

    private final CompactModel model;
    private final double[] perMw;
    private @Nullable SmallLp best;
    private int nodes;
    private boolean givenUp;

    /** A program with its own bounds, and what those leave of the limits. */
    private final class CompactNode {
        final SmallLp lp;
        final SlackTree[] slacks;

        /** The limit that the solution breaks; -1 for none. */
        int broken = -1;

        boolean open = true;

        CompactNode(SmallLp lp, SlackTree[] slacks) {
            this.lp = lp;
            this.slacks = slacks;
            givenUp |= ++nodes > MOST_NODES;
        }

        CompactNode within(int variable, double least, double most) {
            CompactNode child = new CompactNode(new SmallLp(lp), slacks.clone());
            child.open = child.lp.narrow(variable, least, most) && child.lp.solve(cutoff()) != LpEnd.CUT_OFF;
            for (int row = 0; child.open && row < slacks.length; row++) {
                child.slacks[row] = slacks[row].narrowed(variable, child.lp);
            }
            return child;
        }

        CompactNode choosing(SlackTree maximum, SlackTree branch) {
            CompactNode child = new CompactNode(new SmallLp(lp), slacks.clone());
            child.slacks[broken] = slacks[broken].replaced(maximum, branch, lp);
            return child;
        }
    }

    CompactSearch(CompactModel model) {
        this.model = model;
        perMw = new double[model.slacks.size()];
        for (int row = 0; row < perMw.length; row++) {
            SlackTree slack = model.slacks.get(row);
            Interval factors = slack.factors();
            perMw[row] = factors.high() == 0 ? 1 : factors.low();
            boolean unsure = factors.high() == 0 ? slack.floor < 0 : factors.high() > WIDEST_FACTORS * factors.low();
            givenUp |= unsure || !Double.isFinite(slack.ceiling - slack.floor);
        }
    }

    /** The optimal solution. Empty if there is none, or if the search gave up. */
    Optional<SmallLp> run() {
        CompactNode root = new CompactNode(model.lp, model.slacks.toArray(SlackTree[]::new));
        givenUp |= model.units.impossible;
        settle(root);
        explore(root);
        return givenUp ? Optional.empty() : Optional.ofNullable(best);
    }

    private double cutoff() {
        return best == null ? Double.NEGATIVE_INFINITY : best.objective() + GAP_MW;
    }

    private void explore(CompactNode node) {
        if (givenUp || !node.open || node.lp.objective() <= cutoff()) {
            return;
        }
        List<CompactNode> children;
        if (node.broken >= 0) {
            children = branchOnLimit(node);
        } else {
            int count = model.units.fractionalCount(node.lp);
            if (count < 0) {
                best = node.lp;
                return;
            }
            children = split(node, count, Math.floor(node.lp.value(count)), Math.floor(node.lp.value(count)) + 1);
        }
        children.forEach(this::settle);
        boolean inOrder = children.get(0).lp.objective() >= children.get(1).lp.objective();
        explore(children.get(inOrder ? 0 : 1));
        explore(children.get(inOrder ? 1 : 0));
    }

    /** Solves and adds broken rows until only branching can go further. */
    private void settle(CompactNode node) {
        for (int round = 0; node.open && !givenUp; round++) {
            LpEnd end = node.lp.solve(cutoff());
            givenUp = end == LpEnd.STALLED || round > MOST_ROUNDS;
            node.open = end == LpEnd.OPTIMAL;
            if (node.open && !addBrokenRows(node)) {
                node.broken = mostBroken(node);
                return;
            }
        }
    }

    private boolean addBrokenRows(CompactNode node) {
        List<Linear> rows = new ArrayList<>();
        model.brokenLossRow(node.lp).ifPresent(rows::add);
        for (int row = 0; row < perMw.length; row++) {
            SlackTree slack = node.slacks[row];
            if (slack.floor < 0 && slack.value(node.lp, true) < -TOLERANCE * perMw[row]) {
                Linear tangent = new Linear();
                slack.addTangent(node.lp, tangent);
                rows.add(tangent.times(1 / perMw[row]));
            }
        }
        rows.forEach(form -> node.lp.addRow(form, -form.offset(), Double.POSITIVE_INFINITY));
        return !rows.isEmpty();
    }

    private int mostBroken(CompactNode node) {
        int worst = -1;
        double leastMw = -10 * TOLERANCE;
        for (int row = 0; row < perMw.length; row++) {
            double slackMw = node.slacks[row].floor < 0 ? node.slacks[row].value(node.lp, false) / perMw[row] : 0;
            worst = slackMw < leastMw ? row : worst;
            leastMw = Math.min(leastMw, slackMw);
        }
        return worst;
    }

    /** Follows what the relaxation overrates down to the form that holds it back. */
    private List<CompactNode> branchOnLimit(CompactNode node) {
        SlackTree tree = node.slacks[node.broken];
        SlackTree topmost = null;
        double level = Double.NEGATIVE_INFINITY;
        while (tree.children.length > 0) {
            if (tree.op == Op.MAX) {
                topmost = topmost == null ? tree : topmost;
                level = Math.max(level, tree.floor);
                tree = highest(tree);
            } else if (tree.op == Op.MIN) {
                tree = tree.lowest(node.lp, false);
            } else {
                level = Double.NEGATIVE_INFINITY;
                tree = mostOverrated(tree, node.lp);
            }
        }
        double clear = 10 * tree.tie() + TOLERANCE * perMw[node.broken];
        if (tree.form.size() == 1 && tree.floor < level - clear && tree.ceiling > level + clear) {
            int variable = tree.form.variable(0);
            double threshold = (level - tree.form.offset()) / tree.form.factor(0);
            boolean whole = model.units.isCount(variable);
            return split(
                    node,
                    variable,
                    whole ? Math.floor(threshold) : threshold,
                    whole ? Math.floor(threshold) + 1 : threshold);
        }
        if (topmost == null) {
            givenUp = true;
            return List.of(node, node);
        }
        SlackTree first = highest(topmost);
        SlackTree[] rest = Stream.of(topmost.children)
                .filter(other -> !other.equals(first))
                .toArray(SlackTree[]::new);
        return List.of(node.choosing(topmost, first), node.choosing(topmost, SlackTree.extremum(Op.MAX, rest)));
    }

    private static List<CompactNode> split(CompactNode node, int variable, double below, double above) {
        return List.of(
                node.within(variable, above, Double.POSITIVE_INFINITY),
                node.within(variable, Double.NEGATIVE_INFINITY, below));
    }

    private static SlackTree highest(SlackTree maximum) {
        SlackTree highest = maximum.children[0];
        for (SlackTree child : maximum.children) {
            highest = child.ceiling > highest.ceiling ? child : highest;
        }
        return highest;
    }

    private static SlackTree mostOverrated(SlackTree sum, SmallLp lp) {
        SlackTree worst = sum.children[0];
        double most = 0;
        for (SlackTree child : sum.children) {
            double excess = child.value(lp, true) - child.value(lp, false);
            worst = excess > most ? child : worst;
            most = Math.max(most, excess);
        }
        return worst;
    }
}
