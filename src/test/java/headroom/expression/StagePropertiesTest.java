package headroom.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 500)
class StagePropertiesTest {
    @Property(seed = "1")
    void everyStageKeepsTheValueWithinTheBounds(@ForAll long seed, @ForAll boolean gated) {
        RandomLimit limit = RandomLimit.of(seed, 5, gated);
        Stages stages = Stages.of(Parser.parse(limit.text()), limit::range);
        assertKeepsValue(limit, stages.parsed()::evaluate);
        assertKeepsValue(limit, stages.simplified()::evaluate);
        assertKeepsValue(limit, stages.pruned()::evaluate);
        assertKeepsValue(
                limit, point -> stages.shared().root().evaluate(stages.shared().extend(point)));
    }

    @Property(seed = "2")
    void everyStageReadsBackFromItsText(@ForAll long seed, @ForAll boolean gated) {
        RandomLimit limit = RandomLimit.of(seed, 4, gated);
        Stages stages = Stages.of(Parser.parse(limit.text()), limit::range);
        for (Expr tree : List.of(stages.parsed(), stages.simplified(), stages.pruned())) {
            assertKeepsValue(limit, Parser.parse(tree.toString())::evaluate);
        }
    }

    @Property(seed = "3")
    void theBoundsOfATreeHoldEveryValue(@ForAll long seed, @ForAll boolean gated) {
        RandomLimit limit = RandomLimit.of(seed, 4, gated);
        Interval range = new Bounds(limit::range).of(Parser.parse(limit.text()));
        assertThat(limit.grid())
                .as("%s", limit)
                .allMatch(point -> range.excess(limit.value().applyAsDouble(point)) == 0);
    }

    @Property(seed = "4")
    void aWindowKeepsTheValueInsideItAndTheSideOutsideIt(
            @ForAll long seed, @ForAll @IntRange(min = -8, max = 8) int low, @ForAll @IntRange(max = 8) int width) {
        RandomLimit limit = RandomLimit.of(seed, 5, false);
        Expr simplified = Simplifier.simplify(Parser.parse(limit.text()));
        for (Interval window : List.of(
                new Interval(low, low + width),
                new Interval(low, Double.POSITIVE_INFINITY),
                new Interval(Double.NEGATIVE_INFINITY, low))) {
            Expr pruned = Pruner.prune(simplified, limit::range, window);
            assertThat(limit.grid())
                    .as("%s in %s", limit, window)
                    .allMatch(point -> window.clamp(pruned.evaluate(RandomLimit.at(point)))
                            == window.clamp(limit.value().applyAsDouble(point)));
        }
    }

    @Property(seed = "5")
    void pruningReachesAFixedPoint(@ForAll long seed, @ForAll boolean gated) {
        RandomLimit limit = RandomLimit.of(seed, 5, gated);
        Expr pruned = Stages.of(Parser.parse(limit.text()), limit::range).pruned();
        List<Removal> more = new ArrayList<>();
        assertThat(Pruner.prune(Simplifier.simplify(pruned, more::add), limit::range, more::add))
                .as("%s", limit)
                .isEqualTo(pruned);
        assertThat(more).as("%s", limit).isEmpty();
    }

    @Property(seed = "6")
    void aHeldTreeTouchesAtItsPointAndIsNowhereAbove(@ForAll long seed, @ForAll boolean gated) {
        RandomLimit limit = RandomLimit.of(seed, 5, gated);
        int[] touch = limit.grid().get(Math.floorMod(seed, limit.grid().size()));
        Expr held = Branches.holdBelow(Simplifier.simplify(Parser.parse(limit.text())), RandomLimit.at(touch));
        assertThat(held.evaluate(RandomLimit.at(touch)))
                .as("%s", limit)
                .isCloseTo(limit.value().applyAsDouble(touch), within(0.0));
        assertThat(limit.grid())
                .as("%s", limit)
                .allMatch(point ->
                        held.evaluate(RandomLimit.at(point)) <= limit.value().applyAsDouble(point));
        if (!gated) {
            assertThat(Branches.choicesBelow(held)).as("%s", limit).isZero();
        }
    }

    /** The viewer greys the removed branches in the text, so none of them may be needed to explain a value. */
    @Property(seed = "7")
    void noRemovedBranchEverDecidesTheValue(@ForAll long seed) {
        RandomLimit limit = RandomLimit.of(seed, 4, false);
        Stages stages = Stages.of(Parser.parse(limit.text()), limit::range);
        Set<Span> gone = Stream.concat(stages.simplifiedAway().stream(), stages.prunedAway().stream())
                .map(Removal::origin)
                .collect(Collectors.toSet());
        assertThat(limit.grid().stream().allMatch(point -> isExplained(stages.parsed(), gone, RandomLimit.at(point))))
                .as("%s without %s", limit, gone)
                .isTrue();
    }

    @Test
    void aRemovedBranchIsNamedWholeThoughItWasRewritten() {
        String text = "max(x + 1, y/-2)";
        assertThat(Stages.of(Parser.parse(text), term -> new Interval(0, 5)).prunedAway())
                .extracting(removal -> text.substring(
                        removal.origin().start(), removal.origin().end()))
                .containsExactly("y/-2");
    }

    private static boolean isExplained(Expr node, Set<Span> gone, ToDoubleFunction<Term> point) {
        if (gone.contains(node.origin())) {
            return false;
        }
        double value = node.evaluate(point);
        return node.op().isExtremum()
                ? node.children().stream()
                        .anyMatch(child -> child.evaluate(point) == value && isExplained(child, gone, point))
                : node.children().stream().allMatch(child -> isExplained(child, gone, point));
    }

    private static void assertKeepsValue(RandomLimit limit, ToDoubleFunction<ToDoubleFunction<Term>> stage) {
        assertThat(limit.grid())
                .as("%s", limit)
                .allMatch(point -> stage.applyAsDouble(RandomLimit.at(point))
                        == limit.value().applyAsDouble(point));
    }
}
