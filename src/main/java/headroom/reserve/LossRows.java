package headroom.reserve;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The worst and second contingency losses in a model. A requirement never falls as they rise, so it is enough to keep
 * each at or above its true value.
 */
final class LossRows {
    record EventLoss(String contingency, Linear mw) {}

    private final Model model;
    private final List<EventLoss> losses;
    private final Interval range;

    LossRows(Model model, List<EventLoss> losses, Interval range) {
        this.model = model;
        this.losses = losses;
        this.range = range;
    }

    /** With as few binaries as the requirement allows: none, for the usual ones. */
    Map<Term, Linear> forRequirement(Expr requirement) {
        Linear worst = model.quantity("worst", range);
        if (requirement.hasTerm(term -> term.equals(Term.WORST) || term.equals(Term.SECOND))) {
            losses.forEach(loss -> model.about(loss.contingency).atMost("worst", loss.mw, worst));
        }
        if (losses.size() < 2 || !requirement.hasTerm(Term.SECOND::equals)) {
            return Map.of(Term.WORST, worst, Term.SECOND, Linear.constant(0));
        }
        Linear second = model.quantity("second", range);
        if (weighsWorstMore(requirement)) {
            // The sum of the two largest is convex: the least, over any level, of twice the level plus every excess.
            Linear level = model.quantity("loss_level", range);
            Linear twoLargest = new Linear().add(level, 2);
            for (EventLoss loss : losses) {
                Linear excess = model.quantity("loss_excess", range);
                model.about(loss.contingency).atMost("loss_excess", Linear.difference(loss.mw, level), excess);
                twoLargest.add(excess);
            }
            model.atMost("two_largest", twoLargest, new Linear().add(worst).add(second));
        } else {
            aboveAllBut(pickOne(), second);
        }
        return Map.of(Term.WORST, worst, Term.SECOND, second);
    }

    /** As the paper has them: each is picked by binaries, and held to its pick from both sides. */
    Map<Term, Linear> picked() {
        if (losses.size() < 2) {
            return Map.of(Term.WORST, Linear.sum(losses, EventLoss::mw), Term.SECOND, new Linear());
        }
        Linear worst = model.quantity("worst", range);
        Linear second = model.quantity("second", range);
        int[] isWorst = pickOne();
        int[] isSecond = pickOne();
        aboveAllBut(isWorst, second);
        for (int i = 0; i < losses.size(); i++) {
            Model rows = model.about(losses.get(i).contingency);
            Linear loose = Linear.constant(range.high()).add(losses.get(i).mw);
            rows.atMost("worst", losses.get(i).mw, worst);
            rows.atMost("worst", new Linear().add(worst).add(isWorst[i], range.high()), loose);
            rows.atMost("second", new Linear().add(second).add(isSecond[i], range.high()), loose);
            rows.atMost("two_losses", Linear.of(isWorst[i]).add(isSecond[i], 1), Linear.constant(1));
        }
        return Map.of(Term.WORST, worst, Term.SECOND, second);
    }

    private int[] pickOne() {
        int[] picks = IntStream.range(0, losses.size())
                .map(i -> model.binary("pick_loss"))
                .toArray();
        Linear total = new Linear();
        Arrays.stream(picks).forEach(pick -> total.add(pick, 1));
        model.row("one_loss", total, Interval.of(1));
        return picks;
    }

    private void aboveAllBut(int[] isWorst, Linear second) {
        for (int i = 0; i < losses.size(); i++) {
            model.about(losses.get(i).contingency)
                    .atMost("second", losses.get(i).mw, new Linear().add(second).add(isWorst[i], range.high()));
        }
    }

    /** Whether moving MW from {@code second} to {@code worst} can never lower a simplified tree. */
    private static boolean weighsWorstMore(Expr tree) {
        double lead = 0;
        for (Expr addend : tree.op() == Op.SUM ? tree.children() : List.of(tree)) {
            Expr atom = addend.isScaled() ? addend.child(1) : addend;
            double factor = addend.isScaled() ? addend.child(0).value() : 1;
            if (atom.op() == Op.TERM) {
                lead += atom.term().equals(Term.WORST) ? factor : atom.term().equals(Term.SECOND) ? -factor : 0;
            } else if (atom.hasTerm(Term.SECOND::equals)
                    && !(atom.op().isExtremum() && atom.children().stream().allMatch(LossRows::weighsWorstMore))) {
                return false;
            }
        }
        return lead >= 0;
    }
}
