package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Interval;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmallLpTest {
    @Test
    void itAgreesWithTheSolverAsRowsAreAddedAndBoundsTightened() {
        int feasible = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Model model = new Model();
            List<Interval> columns = Stream.generate(() -> new Interval(-random.nextInt(5), random.nextInt(20)))
                    .limit(8)
                    .toList();
            columns.forEach(range -> model.continuous("x", range));
            SmallLp lp = new SmallLp(columns);
            Linear objective = form(random);
            model.addCost(objective, -1);
            lp.maximise(objective);
            for (int round = 0; round < 6; round++) {
                SmallLp parent = lp;
                double parentBound = parent.objective();
                lp = new SmallLp(parent);
                Linear row = form(random);
                Interval range = new Interval(-random.nextInt(30), random.nextInt(3) * 10);
                model.row("row", row, range);
                lp.addRow(row, range.low(), range.high());
                Interval narrower = new Interval(random.nextInt(3), 4 + random.nextInt(9)).within(columns.get(round));
                model.narrow(round, narrower);
                lp.narrow(round, narrower.low(), narrower.high());
                try (LpSolver solver = SolverChoice.current().relaxation(model)) {
                    Solution expected = solver.solve(LpSolver.LpMethod.DUAL, Budget.unlimited());
                    assertThat(lp.solve(Double.NEGATIVE_INFINITY))
                            .isEqualTo(expected.exists() ? SmallLp.LpEnd.OPTIMAL : SmallLp.LpEnd.CUT_OFF);
                    if (expected.exists()) {
                        assertThat(lp.objective())
                                .isCloseTo(-expected.objective(), within(1e-6))
                                .isCloseTo(lp.value(objective), within(1e-6));
                        feasible++;
                    }
                }
                assertThat(parent.value(objective))
                        .as("a copy leaves its source alone")
                        .isCloseTo(parentBound, within(1e-6));
            }
        }
        assertThat(feasible).isBetween(200, 359);
    }

    private static Linear form(Random random) {
        Linear form = new Linear();
        IntStream.range(0, 8).forEach(column -> form.add(column, random.nextBoolean() ? 0 : random.nextInt(7) - 3));
        return form;
    }
}
