package headroom.reserve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.GeodeAnswer;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeodeTest {
    private static GeodeAnswer answer(Sketch sketch, int rounds) {
        try (Solver solver = new Solver(1)) {
            return solver.geode(ReserveRequest.of(sketch.study()), rounds, () -> {})
                    .await()
                    .get(0)
                    .answers()
                    .get(0);
        }
    }

    private static Sketch limited(String expression) {
        return Alfred.remote("ac,0,0,1000").limit("X", "flow(L)", "<=", expression);
    }

    private static double mw(GeodeAnswer answer) {
        return requireNonNull(answer.figures()).marginMw();
    }

    @Test
    void aLimitThatIsANumberSettlesAtOnceOnTheTrueMargin() {
        GeodeAnswer answer = answer(limited("250"), 5);
        assertThat(List.of(answer.rounds(), answer.settled(), answer.holds(), answer.unusedMw()))
                .containsExactly(1, true, true, 0.0);
        assertThat(mw(answer)).isCloseTo(150, within(Alfred.MW));
    }

    @Test
    void itSettlesBelowTheTrueMarginWhereHoldingOnePlantBackWouldRaiseTheLimit() {
        // Frozen, B always runs at 100 MW, which leaves 100 for A. Stopping B would let A give 300.
        GeodeAnswer answer = answer(limited("300 - 2*P(B)").plant("B", "CITY", 1, "0,100,100,100"), 5);
        assertThat(List.of(answer.rounds(), answer.settled(), answer.holds())).containsExactly(2, true, true);
        assertThat(mw(answer)).isCloseTo(100, within(Alfred.MW));
        assertThat(answer.unusedMw()).isCloseTo(100, within(Alfred.MW));
    }

    @Test
    void aLimitThatSwingsNeverSettlesAndKeepsTheBestAnswerThatHeld() {
        // The flow goes 300, 100, 300, and so on. The true best is 200.
        GeodeAnswer answer = answer(limited("400 - flow(L)"), 5);
        assertThat(List.of(answer.rounds(), answer.settled(), answer.holds())).containsExactly(5, false, true);
        assertThat(answer.unusedMw()).isCloseTo(100, within(Alfred.MW));
    }

    @Test
    void aLimitThatSinksWithTheFlowIsOverpromised() {
        // The flow goes 300, 230, 195, towards the true 160.
        GeodeAnswer answer = answer(limited("80 + 0.5*flow(L)").set("units", "A.", "min_mw", "0"), 3);
        assertThat(List.of(answer.settled(), answer.holds())).containsExactly(false, false);
        assertThat(answer.overpromisedMw()).isCloseTo(35, within(Alfred.MW));
        assertThat(requireNonNull(answer.broken()).slackMw()).isCloseTo(-17.5, within(Alfred.MW));
    }

    @Test
    void aStepWithNoDispatchHasNoAnswer() {
        GeodeAnswer answer = answer(limited("10").override("A", "A1"), 5);
        assertThat(answer.figures()).isNull();
        assertThat(List.of(answer.settled(), answer.holds(), answer.isComparable()))
                .containsOnly(false);
    }
}
