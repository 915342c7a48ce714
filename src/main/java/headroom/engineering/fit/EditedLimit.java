package headroom.engineering.fit;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.Polyline.Corner;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A fitted limit with an engineer's changes. A change made along one parameter holds at all values of the others. Any
 * thread.
 *
 * @param changes what is added along each parameter, by its index
 */
public record EditedLimit(FittedLimit fitted, Map<Integer, Polyline> changes) {
    public EditedLimit {
        changes = Collections.unmodifiableMap(new TreeMap<>(changes));
    }

    public EditedLimit(FittedLimit fitted) {
        this(fitted, Map.of());
    }

    public EditedLimit less(double marginMw) {
        return new EditedLimit(fitted.less(marginMw), changes);
    }

    /** @param held the values of the other parameters */
    public Polyline along(int axis, double[] held) {
        Interval range = fitted.ranges().get(axis);
        Polyline line = Polyline.of(fitted.expression(), range, (node, value) -> {
            double[] values = held.clone();
            values[axis] = value;
            return Trees.valueAt(node, fitted.parameters(), values);
        });
        for (Map.Entry<Integer, Polyline> change : changes.entrySet()) {
            Corner level = new Corner(range.low(), change.getValue().mwAt(held[change.getKey()]));
            line = line.plus(1, change.getKey() == axis ? change.getValue() : new Polyline(List.of(level)));
        }
        return line;
    }

    /** Changed by as much as a line along one parameter was. */
    public EditedLimit redrawn(int axis, Polyline before, Polyline after) {
        Map<Integer, Polyline> all = new HashMap<>(changes);
        all.merge(axis, after.plus(-1, before), (earlier, later) -> earlier.plus(1, later));
        return new EditedLimit(fitted, all);
    }

    public FittedLimit limit() {
        List<String> parameters = fitted.parameters();
        if (changes.isEmpty()) {
            return fitted;
        }
        if (parameters.size() == 1) {
            return fitted.with(along(0, new double[1]).toTree(parameters.get(0)));
        }
        List<Expr> parts = new ArrayList<>(List.of(fitted.expression()));
        changes.forEach((axis, change) -> parts.add(change.toTree(parameters.get(axis))));
        return fitted.with(Trees.join(Op.SUM, parts));
    }
}
