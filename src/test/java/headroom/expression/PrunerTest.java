package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrunerTest {
    private static final Map<String, Interval> RANGES =
            Map.of("x", new Interval(0, 10), "y", new Interval(5, 20), "big", new Interval(15, 20));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(x, 12)  | 12  | x | It is at most 10, and another branch is at least 12
            max(x, 10)  | 10  | x | It is at most 10, and another branch is at least 10
            min(y, 3)   | 3   | y | It is at least 5, and another branch is at most 3
            min(y, 0)   | 0   | y | It is at least 5, and another branch is at most 0
            max(x, 2*x) | 2*x | x | Another branch beats it everywhere within the bounds
            """)
    void aBranchThatCannotWinGoesWithItsReason(String text, String result, String gone, String reason) {
        List<Removal> removals = new ArrayList<>();

        assertThat(pruned(text, removals)).hasToString(result);
        assertThat(removals).map(removal -> textOf(removal, text)).containsExactly(gone);
        assertThat(removals.get(0).reason()).hasToString(reason);
    }

    /** Factoring gives min(x, max(big, y)), and no stretch of the text is that max. */
    @Test
    void aBranchThatFactoringMadeIsNamedByItsParts() {
        String text = "max(min(x, big), min(x, y))";
        List<Removal> removals = new ArrayList<>();

        assertThat(pruned(text, removals)).hasToString("x");
        assertThat(removals).map(removal -> textOf(removal, text)).containsExactly("big", "y");
    }

    @Test
    void whatLiesAboveTheWindowNeedNotBeToldApart() {
        Expr tree = Parser.parse("max(x, y)");

        assertThat(Pruner.prune(tree, PrunerTest::range, new Interval(0, 5))).hasToString("y");
        assertThat(Pruner.prune(tree, PrunerTest::range, new Interval(0, 6))).hasToString("max(x, y)");
    }

    @Test
    void branchesAreComparedInPairsUpToSixtyFour() {
        assertThat(pruned(multiples(64), new ArrayList<>())).hasToString("64*x");
        assertThat(pruned(multiples(65), new ArrayList<>()).children()).hasSize(65);
    }

    private static String multiples(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(factor -> factor + "*x")
                .collect(Collectors.joining(", ", "max(", ")"));
    }

    private static Expr pruned(String text, List<Removal> removals) {
        return Pruner.prune(Simplifier.simplify(Parser.parse(text)), PrunerTest::range, removals::add);
    }

    private static Interval range(Term term) {
        return RANGES.getOrDefault(term.name(), Interval.ALL);
    }

    private static String textOf(Removal removal, String text) {
        return text.substring(removal.origin().start(), removal.origin().end());
    }
}
