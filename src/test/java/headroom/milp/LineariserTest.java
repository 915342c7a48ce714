package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.RandomLimit;
import headroom.expression.Simplifier;
import headroom.expression.Stages;
import headroom.expression.Term;
import headroom.milp.Solution.SolutionStatus;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineariserTest {
    /** A model with a whole-numbered variable for each of the three terms. */
    private static final class Rows implements Lineariser.Terms {
        final Model model = new Model();
        final List<Interval> ranges;
        final Lineariser lineariser;

        Rows(List<Interval> ranges) {
            this.ranges = ranges;
            ranges.forEach(range -> model.integer("term", range.low(), range.high()));
            lineariser = new Lineariser(model, this);
        }

        Rows() {
            this(List.of(new Interval(0, 10), new Interval(0, 10), new Interval(0, 1)));
        }

        @Override
        public Linear form(Term term) {
            return Linear.of(RandomLimit.VARIABLES.indexOf(term));
        }

        @Override
        public Interval range(Term term) {
            return ranges.get(RandomLimit.VARIABLES.indexOf(term));
        }

        int binaries() {
            return model.size().integer() - ranges.size();
        }

        double least(Linear cost) {
            model.addCost(cost, 1);
            Solution solution = SolverChoice.current()
                    .solve(model, new MilpSettings(MilpSettings.Tuning.QUICK, 0), Budget.unlimited());
            assertThat(solution.status()).isEqualTo(SolutionStatus.OPTIMAL);
            return solution.objective();
        }
    }

    /** The tilt moves the optimum about the grid, so that it is not always at a corner. */
    @Property(seed = "1", tries = 100)
    void theModelReachesTheOptimumOfBruteForce(@ForAll long seed, @ForAll boolean gated, @ForAll boolean pruned) {
        RandomLimit limit = RandomLimit.of(seed, 4, gated);
        Stages stages = Stages.of(Parser.parse(limit.text()), limit::range);
        Expr tree = pruned ? stages.pruned() : stages.simplified();
        int[] tilt = new SplittableRandom(seed).ints(3, -2, 3).toArray();
        for (int sign : new int[] {1, -1}) {
            Rows rows = new Rows(limit.ranges());
            Linear cost = new Linear().add(sign > 0 ? rows.lineariser.above(tree) : rows.lineariser.below(tree), sign);
            cost.add(0, tilt[0]).add(1, tilt[1]).add(2, tilt[2]);
            double best = limit.grid().stream()
                    .mapToDouble(point -> sign * limit.value().applyAsDouble(point)
                            + tilt[0] * point[0]
                            + tilt[1] * point[1]
                            + tilt[2] * point[2])
                    .min()
                    .orElseThrow();
            assertThat(rows.least(cost)).as("%s", limit).isCloseTo(best, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2*x - y + 3                 | 0 | 0
            min(x, y, 4)                | 0 | 3
            max(x, y)                   | 1 | 0
            -max(x, y)                  | 0 | 1
            max(2, min(9 - x, 12 - 2*x, y)) | 1 | 3
            """)
    void binariesStandOnlyWhereTheDirectionNeedsThem(String text, int below, int above) {
        Rows under = new Rows();
        under.lineariser.below(simplified(text));
        Rows over = new Rows();
        over.lineariser.above(simplified(text));
        assertThat(List.of(under.binaries(), over.binaries())).containsExactly(below, above);
    }

    @Test
    void aRepeatedSubtreeIsBuiltOnceForEachDirection() {
        Rows rows = new Rows();
        Expr tree = simplified("max(x, y)");
        Linear below = rows.lineariser.below(tree);
        rows.lineariser.below(simplified("3*max(y, x) + 1"));
        Linear above = rows.lineariser.above(tree);
        assertThat(rows.binaries()).isEqualTo(1);
        // Both directions at once pin max(x, y) to 7, where x + y is least at 7 + 0 and x - y at 0 - 7.
        rows.model.atMost("reach", Linear.constant(7), below);
        rows.model.atMost("cap", above, Linear.constant(7));
        assertThat(rows.least(new Linear().add(0, 1).add(1, -1))).isCloseTo(-7, within(1e-6));
        assertThat(rows.least(new Linear().add(1, 2))).isCloseTo(7, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 8"})
    void aProductWithAnActionFollowsTheAction(int taken, double most) {
        Rows rows = new Rows();
        rows.model.row("taken", Linear.of(2), Interval.of(taken));
        Linear value = rows.lineariser.below(simplified("2 + action(a)*min(x, 6)"));
        assertThat(-rows.least(new Linear().add(value, -1))).isCloseTo(most, within(1e-6));
    }

    @Test
    void aSteepGateNeitherCutsOffNorLetsThrough() {
        for (int x : new int[] {1799, 1800}) {
            Rows rows = new Rows(List.of(new Interval(0, 6000), new Interval(0, 1), new Interval(0, 1)));
            rows.model.row("given", Linear.of(0), Interval.of(x));
            Linear value = rows.lineariser.below(simplified("max(min(-5000*x + 9000000, 300), 100)"));
            assertThat(-rows.least(new Linear().add(value, -1))).isCloseTo(x < 1800 ? 300 : 100, within(1e-4));
        }
    }

    private static Expr simplified(String text) {
        return Simplifier.simplify(Parser.parse(text));
    }
}
