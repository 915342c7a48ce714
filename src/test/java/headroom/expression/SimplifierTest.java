package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's six simplifications, each by hand. */
class SimplifierTest {
    @Test
    void operandsArePutInOneOrder() {
        assertThat(simplified("3 + y*2 + x")).hasToString("x + 2*y + 3");
        assertThat(simplified("max(7, y, x)")).hasToString("max(x, y, 7)");
    }

    @Test
    void minusSignsMoveToTheLeaves() {
        assertThat(simplified("-(x - (2*y - 3))")).hasToString("-x + 2*y - 3");
    }

    @Test
    void aMinusTurnsMinIntoMaxAndBack() {
        assertThat(simplified("-min(x, 5)")).hasToString("max(-x, -5)");
        assertThat(simplified("-2*max(x, 5)")).hasToString("2*min(-x, -5)");
    }

    @Test
    void constantsMerge() {
        assertThat(simplified("1 + x + 2*3 - 8/4")).hasToString("x + 5");
        assertThat(simplified("min(9, x, min(4, 6))")).hasToString("min(x, 4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(x, x)             | x     | x         | It repeats another branch
            min(x + 3, x + 1)     | x + 1 | x + 3     | It is always 2 above another branch of a min
            max(x, min(x, y))     | x     | min(x, y) | It holds a sibling branch, so it can never beat that one
            """)
    void redundantSubtreesGoWithTheirReason(String text, String result, String gone, String reason) {
        List<Removal> removals = new ArrayList<>();
        assertThat(Simplifier.simplify(Parser.parse(text), removals::add)).hasToString(result);
        assertThat(removals).singleElement().satisfies(removal -> {
            assertThat(text.substring(removal.origin().start(), removal.origin().end()))
                    .isEqualTo(gone);
            assertThat(removal.reason()).hasToString(reason);
        });
    }

    @Test
    void whatAllBranchesShareIsFactoredOut() {
        assertThat(simplified("min(x + y, x + 4)")).hasToString("x + min(y, 4)");
        assertThat(simplified("max(min(x, y), min(x, 4))")).hasToString("min(x, max(y, 4))");
    }

    @Test
    void aDivisionByZeroIsNotHiddenByAMin() {
        assertThat(simplified("min(5, x/0)").evaluate(term -> 1)).isNaN();
    }

    @Test
    void onlyAProductOfUnknownsIsPutInOrder() {
        assertThat(simplified("y*x")).hasToString("x*y");
        assertThat(simplified("y/x")).hasToString("y/x");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"min(x, x)", "max(x, x)"})
    void ofTwoEqualBranchesTheLaterGoes(String text) {
        List<Removal> removals = new ArrayList<>();
        Simplifier.simplify(Parser.parse(text), removals::add);

        assertThat(removals).map(Removal::origin).containsExactly(new Span(7, 8));
    }

    @Test
    void aBranchThatIsAllSharedIsTheAnswer() {
        assertThat(simplified("max(min(x, y), min(x, y, z))")).hasToString("min(x, y)");
    }

    private static Expr simplified(String text) {
        return Simplifier.simplify(Parser.parse(text));
    }
}
