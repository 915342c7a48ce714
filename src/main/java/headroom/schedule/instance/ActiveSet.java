package headroom.schedule.instance;

import headroom.expression.Expr;
import headroom.grid.AcCycles;
import java.util.Map;
import java.util.Set;

/**
 * How one step's rules that are not convex were last held, so that the next model of the step starts from there.
 *
 * @param branches by the key of a {@code LazyConstraint}
 * @param sides by the key of a {@code LazyComplementarity}: whether it is the first side that stays at 0
 * @param flowing the directions that carried power, of the links that could form a cycle
 */
public record ActiveSet(Map<Object, Expr> branches, Map<Object, Boolean> sides, Set<AcCycles.Arc> flowing) {
    static final ActiveSet NONE = new ActiveSet(Map.of(), Map.of(), Set.of());
}
