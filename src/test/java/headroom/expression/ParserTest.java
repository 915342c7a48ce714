package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import headroom.message.Message;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3              | 7
            (1 + 2)*3            | 9
            10 - 4 - 3           | 3
            24/4/3               | 2
            -2*-3                | 6
            2 - -x               | 7
            −x + 1.5e2 + .5      | 145.5
            MIN(4, x, 9)         | 4
            max(x)               | 5
            P( Péribonka )/2     | 2.5
            """)
    void readsArithmetic(String text, double value) {
        assertThat(Parser.parse(text).evaluate(term -> 5)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | 0 | but found the end
            1 +             | 3 | but found the end
            1 + * 2         | 4 | but found "*"
            2 x             | 2 | expected + - * or /
            (1 + 2          | 6 | expected ")"
            1 + 2)          | 5 | but found ")"
            min(1; 2)       | 5 | expected "," or ")"
            min()           | 4 | expected a number
            min(1, )        | 7 | expected a number
            P()             | 2 | expected an id
            P(a b)          | 4 | expected ")"
            0,5*x           | 1 | the decimal mark
            1 + 1e999       | 4 | too large
            """)
    void anErrorPointsAtItsCharacter(String text, int offset, String cause) {
        ExpressionException fault = catchThrowableOfType(ExpressionException.class, () -> Parser.parse(text));
        assertThat(fault.offset()).isEqualTo(offset);
        assertThat(fault)
                .hasMessageStartingWith("at character " + (offset + 1) + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void theCaretStandsUnderTheFaultOfALongText() {
        String text = "x + ".repeat(5000) + "? + 1";
        List<String> lines = catchThrowableOfType(ExpressionException.class, () -> Parser.parse(text))
                .pointer(text)
                .lines()
                .toList();
        assertThat(lines.get(0).charAt(lines.get(1).indexOf('^'))).isEqualTo('?');
    }

    @Test
    void endlessNestingIsAnErrorAndNotAStackOverflow() {
        assertThatThrownBy(() -> Parser.parse("min(1, ".repeat(50_000))).hasMessageContaining("levels deep");
        assertThatThrownBy(() -> Parser.parse("x" + "*2".repeat(50_000))).hasMessageContaining("levels deep");
    }

    @Test
    void eachNodeKnowsItsText() {
        String text = "min( 2*P(A) , 7 ) - x";
        List<String> origins = new ArrayList<>();
        Parser.parse(text)
                .forEachNode(node -> origins.add(
                        text.substring(node.origin().start(), node.origin().end())));
        assertThat(origins).containsExactly(text, "min( 2*P(A) , 7 )", "2*P(A)", "2", "P(A)", "7", "- x", "x");
    }

    @ParameterizedTest
    @CsvSource({"1 + P(A)*P(B), 4, both sides", "load(Z)/P(B), 8, divisor varies", "P(A)/(2 - 2), 6, division by zero"})
    void whatIsNotPiecewiseLinearIsPointedAt(String text, int offset, String cause) {
        ExpressionException fault = catchThrowableOfType(
                ExpressionException.class, () -> Linearity.check(Parser.parse(text), term -> !term.isStepData()));
        assertThat(fault.offset()).isEqualTo(offset);
        assertThat(fault).hasMessageContaining(cause);
    }

    @Test
    void stepDataMayDivide() {
        Expr share = Parser.parse("P(A)/load(Z)");

        assertThatNoException().isThrownBy(() -> Linearity.check(share, term -> !term.isStepData()));
    }

    @Test
    void aThousandLevelsAreTheMost() {
        assertThat(Parser.parse("x" + "*2".repeat(999)).depth()).isEqualTo(1000);
        assertThat(Parser.parse("+".repeat(999) + "x")).hasToString("x");
        assertThatThrownBy(() -> Parser.parse("x" + "*2".repeat(1000))).hasMessageContaining("levels deep");
        assertThatThrownBy(() -> Parser.parse("+".repeat(1000) + "x")).hasMessageContaining("levels deep");
    }

    @Test
    void halfAMillionCharactersAreTheMost() {
        assertThat(Parser.parse("x" + " ".repeat(499_999))).hasToString("x");
        assertThatThrownBy(() -> Parser.parse("x" + " ".repeat(500_000))).hasMessageContaining("500,000 characters");
    }

    @Test
    void spaceAfterANodeIsNoPartOfItsText() {
        assertThat(Parser.parse(" x + y  ").origin()).isEqualTo(new Span(1, 6));
    }

    @Test
    void aStoredMessageStillTellsItsCharacter() {
        ExpressionException fault = catchThrowableOfType(ExpressionException.class, () -> Parser.parse("1 + * 2"));

        assertThat(ExpressionException.offsetOf(fault.reason())).isEqualTo(4);
        assertThat(ExpressionException.offsetOf(Message.of("expression.zeroDivisor")))
                .isEqualTo(-1);
    }
}
