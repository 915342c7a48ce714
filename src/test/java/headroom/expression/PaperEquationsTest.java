package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperEquationsTest {
    private static final String EQUATION_1 = "max(1000, min(-Pm + 6000, -2*Pm + 7000, -4*Pm + 11000))";
    private static final String EQUATION_2 =
            "min(max(min(-50*P1 + 22500, 100), min(-50*P1 + 30000, 50), 0) + (-50*N2 + -100*N3), 0) + 915";

    @ParameterizedTest
    @CsvSource({"0, 6000", "1000, 5000", "1500, 4000", "2000, 3000", "2250, 2000", "2500, 1000", "4000, 1000"})
    void equationOneHasItsCornersWhereTheLinesCross(double transferMw, double limitMw) {
        assertThat(stages(EQUATION_1, 4000).pruned().evaluate(term -> transferMw))
                .isEqualTo(limitMw);
    }

    @Test
    void equationOneIsOneLineBelowItsFirstCorner() {
        assertThat(stages(EQUATION_1, 1000).pruned()).hasToString("-Pm + 6000");
    }

    @Test
    void equationTwoLosesItsFirstPlantBelow400Mw() {
        Stages stages = stages(EQUATION_2, 400);
        assertThat(stages.pruned()).hasToString("min(-50*N2 - 100*N3 + 100, 0) + 915");
        assertThat(stages.prunedAway()).anySatisfy(removal -> {
            assertThat(EQUATION_2.substring(
                            removal.origin().start(), removal.origin().end()))
                    .isEqualTo("-50*P1 + 22500");
            assertThat(removal.reason()).hasToString("It is at least 2,500, and another branch is at most 100");
        });
    }

    @Test
    void equationTwoNamesItsRepeatedProductOnceWhereNothingIsPruned() {
        Stages stages = stages(EQUATION_2, 1000);
        assertThat(stages.prunedAway()).isEmpty();
        assertThat(stages.shared().definitions().values()).singleElement().hasToString("-50*P1");
        // At 500 MW the second step holds: 915 + 50 - 50 - 100.
        assertThat(stages.pruned().evaluate(term -> term.name().equals("P1") ? 500 : 1))
                .isEqualTo(815);
    }

    private static Stages stages(String text, double mostMw) {
        return Stages.of(Parser.parse(text), term -> new Interval(0, term.name().startsWith("P") ? mostMw : 4));
    }
}
