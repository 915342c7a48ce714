package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExprTest {
    private static final Term X = Term.bare("x");
    private static final Term Y = Term.bare("y");

    @Test
    void itCountsItsNodesAndLevels() {
        Expr tree = Parser.parse("min(x + 1, 2*y)");

        assertThat(tree.size()).isEqualTo(7);
        assertThat(tree.depth()).isEqualTo(3);
    }

    @Test
    void itListsEachTermOnceInOrderOfUse() {
        Expr tree = Parser.parse("y + min(P(A), 2*y, x)");

        assertThat(tree.terms()).containsExactly(Y, new Term("P", "A"), X);
        assertThat(tree.hasTerm(X::equals)).isTrue();
        assertThat(tree.hasTerm(Term.WORST::equals)).isFalse();
    }

    @Test
    void bindingReplacesOnlyTheKnownTerms() {
        Expr bound = Parser.parse("min(x, y + x)")
                .bind(term -> term.equals(X) ? OptionalDouble.of(3) : OptionalDouble.empty());

        assertThat(bound).hasToString("min(3, y + 3)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"min(9, 4, 7, 4) | 1", "max(1, 8, 2, 8) | 1"})
    void theActiveBranchIsTheFirstOfThoseThatGiveTheValue(String text, int index) {
        assertThat(Parser.parse(text).activeChild(term -> 0)).isEqualTo(index);
    }

    @Test
    void minusZeroIsZero() {
        assertThat(Parser.parse("-0")).isEqualTo(Expr.ZERO);
    }

    @Test
    void roundedTextHasEightDigits() {
        assertThat(Printer.rounded(Parser.parse("0.123456789*x + 1234.567891"))).isEqualTo("0.12345679*x + 1234.5679");
        assertThat(Printer.rounded(Double.NEGATIVE_INFINITY)).isEqualTo("-Infinity");
    }

    @Test
    void aRepeatedSubtreeStandsOnce() {
        SharedForm shared = SharedForm.of(Parser.parse("max(x + y, 1) + min(x + y, 2)"));

        assertThat(shared.root()).hasToString("max(#1, 1) + min(#1, 2)");
        assertThat(shared.definitions()).isEqualTo(Map.of(Term.bare("#1"), Parser.parse("x + y")));
        assertThat(shared.size()).isEqualTo(7 + 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + 5                   | false
            2*x - y                 | false
            5 - x                   | true
            y + max(1, 3 - 2*x)     | true
            y - min(x, 4)           | true
            """)
    void aNegativeFactorAnywhereMayMakeItFall(String text, boolean falls) {
        assertThat(Linearity.mayFallWith(Simplifier.simplify(Parser.parse(text)), X))
                .isEqualTo(falls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(x, 1)                           | 0
            max(x, 1) + max(y, 2) + min(x, 3)   | 2
            max(x, min(y, max(x, 2)))           | 2
            -min(x, 1)                          | 1
            -2*max(x, 1)                        | 0
            """)
    void stayingBelowTakesAChoiceAtEachMaximum(String text, int choices) {
        assertThat(Branches.choicesBelow(Parser.parse(text))).isEqualTo(choices);
    }
}
