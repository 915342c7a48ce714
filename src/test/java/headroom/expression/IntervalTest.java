package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    private static final Interval TWO_TO_SIX = new Interval(2, 6);

    @Test
    void itsWidthIsTheDistanceBetweenItsEnds() {
        assertThat(TWO_TO_SIX.width()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"-1, 2, 3", "2, 2, 0", "5, 5, 0", "10, 6, 4"})
    void aValueOutsideIsBroughtToTheNearestEnd(double value, double clamped, double excess) {
        assertThat(TWO_TO_SIX.clamp(value)).isEqualTo(clamped);
        assertThat(TWO_TO_SIX.excess(value)).isEqualTo(excess);
    }

    @ParameterizedTest
    @CsvSource({"-5, -1, 3", "1, 2, 0", "3, 4, 0", "11, 20, 5"})
    void theGapIsZeroWhereTwoMeet(double low, double high, double gap) {
        assertThat(TWO_TO_SIX.gap(new Interval(low, high))).isEqualTo(gap);
    }

    @Test
    void aQuotientSpansTheRatiosOfTheEnds() {
        assertThat(TWO_TO_SIX.over(new Interval(2, 4))).isEqualTo(new Interval(0.5, 3));
        assertThat(TWO_TO_SIX.over(new Interval(-4, -2))).isEqualTo(new Interval(-3, -0.5));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "-2, 0", "-1, 1"})
    void aDivisorThatCanBeZeroLeavesNoBound(double low, double high) {
        assertThat(TWO_TO_SIX.over(new Interval(low, high))).isEqualTo(Interval.ALL);
    }
}
