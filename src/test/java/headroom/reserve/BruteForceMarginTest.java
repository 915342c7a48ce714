package headroom.reserve;

import static headroom.reserve.Alfred.MW;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepReserves;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An answer is held from both sides: no dispatch in steps of 10 MW beats it, and its own dispatch reaches it by the
 * test's arithmetic. {@code -Dseeds=N} tries more studies.
 */
class BruteForceMarginTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void marginsAndActionsAreTheBestThereAre(long seed) {
        assertBestAnswers(new RandomGrid(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soTheyAreWithPondsPumpsAndBatteries(long seed) {
        assertBestAnswers(new RandomStorage(seed));
    }

    private static void assertBestAnswers(EnumeratedGrid grid) {
        ReserveRequest request = grid.request();
        StepReserves tuned = Alfred.solve(request).get(0);
        StepReserves paper =
                Alfred.solve(request.withFormulation(Formulation.PAPER)).get(0);
        double leastPriority = leastPriority(grid);
        for (StepReserves step : List.of(tuned, paper)) {
            step.margins().forEach(margin -> assertBest(grid, Set.of(), margin));
            Restoration restoration = requireNonNull(step.restoration());
            Set<String> taken = Set.copyOf(restoration.actions());
            assertThat(restoration.status()).as("%s", grid.sketch()).isNotEqualTo(RestorationStatus.UNKNOWN);
            if (restoration.status() == RestorationStatus.IMPOSSIBLE) {
                assertThat(leastPriority).as("%s", grid.sketch()).isInfinite();
            } else {
                assertThat(restoration.totalPriority())
                        .as("%s", grid.sketch())
                        .isEqualTo(grid.priority(taken))
                        .isLessThanOrEqualTo(leastPriority);
                assertThat(taken.isEmpty() ? step.margins() : restoration.marginsAfter())
                        .hasSize(2)
                        .allMatch(margin -> margin.status() == MarginStatus.OK)
                        .allSatisfy(margin -> assertBest(grid, taken, margin));
            }
        }
        for (Margin margin : tuned.margins()) {
            assertThat(paper.margin(margin.reserve()).orElseThrow().marginMw().orElse(-1e6))
                    .as("%s", grid.sketch())
                    .isCloseTo(margin.marginMw().orElse(-1e6), within(MW));
        }
    }

    private static void assertBest(EnumeratedGrid grid, Set<String> actions, Margin margin) {
        double bestMw = grid.bestMarginMw(margin.reserve(), actions);
        Margin.Figures figures = margin.figures();
        if (figures == null) {
            assertThat(margin.status()).as("%s", grid.sketch()).isEqualTo(MarginStatus.INFEASIBLE);
            assertThat(bestMw).as("%s", grid.sketch()).isInfinite();
        } else {
            assertThat(figures.marginMw())
                    .as("%s of%n%s", margin, grid.sketch())
                    .isGreaterThan(bestMw - MW)
                    .isCloseTo(grid.marginMw(margin.reserve(), actions, figures.dispatch()), within(MW));
        }
    }

    private static double leastPriority(EnumeratedGrid grid) {
        return IntStream.range(0, 8)
                .mapToObj(bits -> IntStream.range(0, 3)
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(EnumeratedGrid.ACTIONS::get)
                        .collect(Collectors.toSet()))
                .filter(actions ->
                        grid.bestMarginMw("UP", actions) > -1e-9 && grid.bestMarginMw("DOWN", actions) > -1e-9)
                .mapToDouble(grid::priority)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
