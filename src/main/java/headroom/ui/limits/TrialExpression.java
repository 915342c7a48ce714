package headroom.ui.limits;

import headroom.expression.Expr;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Linearity;
import headroom.expression.Parser;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.explain.LinearRows;
import headroom.ui.workspace.Formats;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** An expression to try out, apart from the study, with bounds and a value for each of its names. It never changes. */
record TrialExpression(String text, Map<Term, Variable> variables) {
    static final List<TrialExpression> EXAMPLES = List.of(
            new TrialExpression("min(3000, 4000 - 2*x, max(500, 2500 - y))", Map.of()),
            new TrialExpression(
                    "max(1000, min(-Pm + 6000, -2*Pm + 7000, -4*Pm + 11000))",
                    Map.of(Term.bare("Pm"), new Variable(0, 3000, 1500))),
            new TrialExpression(
                    "min(max(min(-50*P1 + 22500, 100), min(-50*P1 + 30000, 50), 0) + (-50*N2 - 100*N3), 0) + 915",
                    Map.of(
                            Term.bare("P1"), new Variable(0, 400, 300),
                            Term.bare("N2"), new Variable(0, 4, 1),
                            Term.bare("N3"), new Variable(0, 4, 2))));

    private static final Variable UNSET = new Variable(0, 1000, 500);

    /** @param at where the operating point is; it is held within the bounds */
    record Variable(double low, double high, double at) {
        Variable {
            at = Math.max(low, Math.min(high, at));
        }

        /** @throws UserException unless the texts are a lower bound, an upper bound and a value */
        static Variable parse(Term term, List<String> texts) {
            double[] numbers = texts.stream().mapToDouble(Formats::parse).toArray();
            if (numbers[0] > numbers[1]) {
                throw new UserException(Message.of("limits.variable.crossed", term));
            }
            return new Variable(numbers[0], numbers[1], numbers[2]);
        }
    }

    Variable variable(Term term) {
        return variables.getOrDefault(term, UNSET);
    }

    TrialExpression with(Term term, Variable variable) {
        Map<Term, Variable> changed = new HashMap<>(variables);
        changed.put(term, variable);
        return new TrialExpression(text, changed);
    }

    /** @throws ExpressionException if the text is not a piecewise linear expression */
    LimitAnalysis analyse() {
        Expr tree = Parser.parse(text);
        Function<Term, Interval> ranges =
                term -> new Interval(variable(term).low(), variable(term).high());
        Function<Term, OptionalDouble> fixed = term ->
                ranges.apply(term).isPoint() ? OptionalDouble.of(variable(term).low()) : OptionalDouble.empty();
        Linearity.check(tree.bind(fixed), term -> true);
        return LimitAnalysis.of(
                tree, true, ranges, term -> variable(term).at(), pruned -> LinearRows.below(pruned, ranges));
    }
}
