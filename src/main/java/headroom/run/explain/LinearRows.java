package headroom.run.explain;

import static java.util.Objects.requireNonNull;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.grid.TermRanges;
import headroom.grid.rules.LimitRule;
import headroom.grid.rules.TopologyRule;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.milp.Linear;
import headroom.milp.Lineariser;
import headroom.milp.Model;
import headroom.study.Limit;
import headroom.study.Reserve;
import headroom.study.TopologyConstraint;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A limit in a model, as text: its own row, those of its branches, then the added variables' bounds. Any thread. */
public record LinearRows(List<RowText> lines, int rows, int continuous, int binaries) {
    /** @param role what the line is for */
    public record RowText(Message role, String text) {}

    /** As the models hold it: also without the branches that its quantity cannot reach. */
    public static LinearRows of(StepState step, @Nullable Reserve reserve, Limit limit) {
        TermRanges ranges = ranges(step, reserve);
        return ofSlack(LimitRule.slack(ranges, limit), ranges::of);
    }

    public static LinearRows of(StepState step, @Nullable Reserve reserve, TopologyConstraint constraint) {
        TermRanges ranges = ranges(step, reserve);
        Term output = Term.bare(Messages.text("limits.rows.output"));
        return ofSlack(
                less(TopologyRule.cap(ranges, constraint), output),
                term -> term.equals(output) ? ranges.mw(constraint.units()) : ranges.of(term));
    }

    /** For some quantity that stays below a simplified tree. */
    public static LinearRows below(Expr simplified, Function<Term, Interval> ranges) {
        Term quantity = Term.bare(Messages.text("limits.rows.quantity"));
        return ofSlack(less(simplified, quantity), term -> term.equals(quantity) ? Interval.ALL : ranges.apply(term));
    }

    /** The binaries that staying below a tree, or above it, would take if it were linearised just as it stands. */
    public static int binaries(Expr tree, boolean below, Bounds bounds) {
        int branches = tree.children().size();
        int count = tree.op() == (below ? Op.MAX : Op.MIN) ? (branches > 2 ? branches : branches - 1) : 0;
        for (int i = 0; i < branches; i++) {
            boolean scales = tree.op() == Op.PRODUCT || tree.op() == Op.QUOTIENT;
            boolean flips = tree.op() == Op.NEGATION
                    || (scales && bounds.of(tree.child(1 - i)).high() < 0);
            count += binaries(tree.child(i), below != flips, bounds);
        }
        return count;
    }

    static TermRanges ranges(StepState step, @Nullable Reserve reserve) {
        return new TermRanges(reserve == null ? step : step.forReserve(reserve), reserve, Set.of());
    }

    private static Expr less(Expr tree, Term term) {
        return Expr.of(Op.SUM, tree, Expr.of(Op.NEGATION, Expr.of(term)));
    }

    private static LinearRows ofSlack(Expr slack, Function<Term, Interval> ranges) {
        Model model = new Model();
        Map<Term, Linear> forms = new HashMap<>();
        slack.terms().forEach(term -> forms.put(term, model.quantity(term.toString(), ranges.apply(term))));
        int firstAdded = model.variableCount();
        Lineariser lineariser = new Lineariser(model, new Lineariser.Terms() {
            @Override
            public Linear form(Term term) {
                return requireNonNull(forms.get(term));
            }

            @Override
            public Interval range(Term term) {
                return ranges.apply(term);
            }
        });
        model.row("limit", lineariser.below(slack), Model.NON_NEGATIVE);
        IntFunction<String> name =
                variable -> model.name(variable) + (variable < firstAdded ? "" : "_" + (variable - firstAdded + 1));
        List<RowText> lines = new ArrayList<>();
        model.rows().forEach(row -> lines.add(new RowText(Message.of("limits.rows." + row.label()), text(row, name))));
        // A tree's rows are made from the leaves up, and are best read from the root down.
        Collections.reverse(lines);
        for (int variable = firstAdded; variable < model.variableCount(); variable++) {
            Interval range = model.range(variable);
            String added = name.apply(variable);
            String bounded = Printer.rounded(range.low()) + " ≤ " + added + " ≤ " + Printer.rounded(range.high());
            boolean binary = model.isInteger(variable);
            Message role = Message.of(binary ? "limits.rows.binary" : "limits.rows.bounds");
            lines.add(new RowText(role, binary ? added + " ∈ {0, 1}" : bounded));
        }
        Model.Size size = model.size();
        return new LinearRows(List.copyOf(lines), size.rows(), size.continuous() - firstAdded, size.integer());
    }

    /** What has a minus sign goes to the left, so that each row reads "this is at most that". */
    private static String text(Model.Constraint row, IntFunction<String> name) {
        StringJoiner left = new StringJoiner(" + ").setEmptyValue("0");
        StringJoiner right = new StringJoiner(" + ").setEmptyValue("0");
        for (int i = 0; i < row.form().size(); i++) {
            double factor = row.form().factor(i);
            String scale = Math.abs(factor) == 1 ? "" : Printer.rounded(Math.abs(factor)) + "*";
            (factor < 0 ? left : right).add(scale + name.apply(row.form().variable(i)));
        }
        double constant = row.range().low();
        if (constant != 0) {
            (constant > 0 ? left : right).add(Printer.rounded(Math.abs(constant)));
        }
        return left + (row.range().isPoint() ? " = " : " ≤ ") + right;
    }
}
