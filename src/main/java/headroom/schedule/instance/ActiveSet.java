package headroom.schedule.instance;

import headroom.expression.Expr;
import headroom.grid.AcCycles;
import headroom.grid.OnOff;
import headroom.grid.RuleKey;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How the rules of one step that are not convex were last held, so that the next model of the step starts from there.
 *
 * @param branches the branches to which each min/max rule was held
 * @param sides of each complementary pair, whether it is the first side that stays at 0
 * @param flowing the directions that carried power, of the links that could form a cycle
 * @param choices whether each pump ran, and whether each unit was above each of its forbidden zones
 */
public record ActiveSet(
        Map<RuleKey, Expr> branches,
        Map<PairKey, Boolean> sides,
        Set<AcCycles.Arc> flowing,
        Map<OnOff.OnOffKey, Boolean> choices) {
    public static final ActiveSet NONE = new ActiveSet(Map.of(), Map.of(), Set.of(), Map.of());

    /** @param ids the link's or the battery's, or those of the units that move together */
    public record PairKey(PairKind kind, List<String> ids) {}

    public enum PairKind {
        LINK_DIRECTIONS,
        BATTERY_DIRECTIONS,
        BANK_MOVES,
        SUPER_GENERATOR_MOVES
    }
}
