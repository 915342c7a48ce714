package headroom.reserve;

import headroom.check.DispatchCheck;
import headroom.check.OperatingPoint;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.grid.TermRanges;
import headroom.milp.Budget;
import headroom.result.GeodeAnswer;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Reserve;
import headroom.study.TopologyConstraint;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method that ALFRED replaced: freeze each limit at a number, solve, look the limits up at the answer, and repeat.
 * The first round takes each limit at its most favourable. Any thread.
 */
public final class Geode {
    private static final double HOLDS_MW = 0.01;

    private final MarginSolver solver;
    private final int mostRounds;

    /** One round's answer, with the true limits at its dispatch. */
    private record Round(Margin.Figures figures) {
        @Nullable
        LimitReading broken() {
            return figures.limits().stream()
                    .filter(reading -> reading.slackMw() < -HOLDS_MW)
                    .min(Comparator.comparingDouble(LimitReading::slackMw))
                    .orElse(null);
        }
    }

    public Geode(int mostRounds, Budget budget) {
        this.solver = new MarginSolver(false, budget);
        this.mostRounds = mostRounds;
    }

    /**
     * If it does not settle, the answer is the best that held, or else the last. A round that is unknown leaves
     * nothing to compare, so the margin is given as unknown too. A long step is compared at the true worst hour.
     *
     * @throws CancellationException once the budget is stopped
     */
    public GeodeAnswer solve(StepState step, Reserve reserve, Margin truth) {
        StepState state = step.atHour(truth.hour());
        LimitsInForce rules = state.rules(reserve);
        TermRanges ranges = new TermRanges(state, reserve, Set.of());
        LimitsInForce frozen = freeze(rules, (limit, upper) -> {
            Interval range = ranges.of(ranges.compile(limit, Interval.ALL));
            return upper ? range.high() : range.low();
        });
        List<Round> done = new ArrayList<>();
        int rounds = 0;
        while (rounds < mostRounds) {
            rounds++;
            Margin margin = solver.solve(state.withRules(reserve, frozen), reserve);
            if (margin.status() == MarginStatus.UNKNOWN) {
                return new GeodeAnswer(margin, null, rounds, false, null);
            }
            Margin.Figures found = margin.figures();
            if (found == null) {
                break;
            }
            Round last = done.isEmpty() ? null : done.get(done.size() - 1);
            // Many dispatches give one margin. An answer that is still the best in its own limits need not move.
            if (last != null
                    && last.broken() == null
                    && found.marginMw() <= last.figures.marginMw() + GeodeAnswer.SAME_MW) {
                return new GeodeAnswer(truth, last.figures, rounds, true, null);
            }
            Round round = new Round(
                    DispatchCheck.run(state, reserve, found.dispatch()).figures());
            done.add(round);
            OperatingPoint point = new OperatingPoint(state, found.dispatch(), 0, 0, 0);
            LimitsInForce next = freeze(rules, (limit, upper) -> limit.tree().evaluate(point));
            if (round.broken() == null && areSame(frozen, next, round.figures.limits())) {
                return new GeodeAnswer(truth, round.figures, rounds, true, null);
            }
            frozen = next;
        }
        Round kept = done.stream()
                .filter(round -> round.broken() == null)
                .max(Comparator.comparingDouble(round -> round.figures.marginMw()))
                .orElse(done.isEmpty() ? null : done.get(done.size() - 1));
        return kept == null
                ? new GeodeAnswer(truth, null, rounds, false, null)
                : new GeodeAnswer(truth, kept.figures, rounds, false, kept.broken());
    }

    /** @param lookUp gives the number for a limit's expression, told whether it is an upper limit */
    private static LimitsInForce freeze(LimitsInForce rules, BiFunction<Formula, Boolean, Double> lookUp) {
        BiFunction<Formula, Boolean, Formula> frozen = (limit, upper) ->
                new Formula(limit.text(), Expr.constant(lookUp.apply(limit, upper)), Set.of(), limit.place());
        List<Limit> limits = new ArrayList<>();
        for (Limit row : rules.limits()) {
            Formula number = frozen.apply(row.expression(), row.upper());
            limits.add(new Limit(row.id(), row.quantity(), row.upper(), number, row.condition()));
        }
        List<TopologyConstraint> sets = rules.topology().stream()
                .map(row ->
                        new TopologyConstraint(row.id(), row.units(), frozen.apply(row.limit(), true), row.condition()))
                .toList();
        return new LimitsInForce(limits, sets, rules.contingencies());
    }

    /** @param readings one for each rule, in the same order */
    private static boolean areSame(LimitsInForce one, LimitsInForce other, List<LimitReading> readings) {
        double[] before = numbers(one);
        double[] after = numbers(other);
        return IntStream.range(0, before.length)
                .allMatch(i -> Math.abs(before[i] - after[i])
                        <= HOLDS_MW * readings.get(i).perMw());
    }

    private static double[] numbers(LimitsInForce frozen) {
        return Stream.concat(
                        frozen.limits().stream().map(Limit::expression),
                        frozen.topology().stream().map(TopologyConstraint::limit))
                .mapToDouble(limit -> limit.tree().value())
                .toArray();
    }
}
