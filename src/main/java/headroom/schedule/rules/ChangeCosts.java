package headroom.schedule.rules;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.study.Unit;
import java.util.Optional;

/**
 * What a plant pays for changing from one step to the next. The rows are labelled {@code changed} and {@code setpoint}.
 *
 * <pre>change_cost · c + Σ maneuver_cost · |y_t − y_(t−1)| + (1 − c) · Σ setpoint_cost · |P_t − P_(t−1)|</pre>
 *
 * Here c is 1 where the plant's set of running units changes.
 */
public final class ChangeCosts {
    private ChangeCosts() {}

    /** Unit by unit, for a plant at one step. */
    public static void add(ScheduleRows<? extends PlantRows.Configured> rows, int t, int h) {
        Linear changed = priceSwitching(rows, t, h);
        for (Unit unit : rows.instance.plants.get(h).units()) {
            double cost = rows.instance.at(t, h).cost(unit.setpointCost());
            Optional<Linear> before = cost > 0 ? rows.mwBefore(t, h, unit) : Optional.empty();
            if (before.isPresent()) {
                Linear move = Linear.difference(rows.plant(t, h).mw(unit), before.get());
                priceMove(rows.model(t).about(unit.id()), move, cost, changed, rows.instance.largestMoveMw(t, unit));
            }
        }
    }

    /** Prices the size of a move, unless {@code exempt} is 1. */
    public static void priceMove(Model model, Linear move, double cost, Linear exempt, double largest) {
        if (cost <= 0 || (exempt.size() == 0 && exempt.offset() > 0)) {
            return;
        }
        int up = model.continuous("setpoint_up", Model.NON_NEGATIVE);
        int down = model.continuous("setpoint_down", Model.NON_NEGATIVE);
        model.addCost(Linear.of(up).add(down, 1), cost);
        Linear unpaid = new Linear().add(move).add(up, -1).add(down, 1);
        if (exempt.size() == 0) {
            model.row("setpoint", unpaid, Interval.of(0));
        } else {
            model.atMost("setpoint", unpaid, new Linear().add(exempt, largest));
            model.atMost("setpoint", new Linear().add(exempt, -largest), unpaid);
        }
    }

    /** Prices each start, stop and change. Returns the form that is 1 where the configuration changes. */
    private static Linear priceSwitching(ScheduleRows<? extends PlantRows.Configured> rows, int t, int h) {
        Model model = rows.model(t).about(rows.instance.plants.get(h).id());
        PlantStep at = rows.instance.at(t, h);
        ConfigurationChoice now = rows.plant(t, h).choice();
        ConfigurationChoice before = t == rows.window.from()
                ? ConfigurationChoice.fixed(rows.reference.before(rows.instance, t, h))
                : rows.plant(t - 1, h).choice();
        if (now.size() == 1 && before.size() == 1) {
            model.addCost(Linear.constant(at.transitionCost(before.get(0), now.get(0))), 1);
            return Linear.constant(before.get(0).equals(now.get(0)) ? 0 : 1);
        }
        Linear changed = model.quantity("changed", new Interval(0, 1));
        model.addCost(changed, at.changeCost);
        for (int k = 0; k < now.size(); k++) {
            int same = before.configurations().indexOf(now.get(k));
            Linear earlier = same < 0 ? new Linear() : before.shares().get(same);
            model.atMost("changed", Linear.difference(now.shares().get(k), earlier), changed);
            // Or a change could be bought, to escape the setpoint cost.
            model.atMost("changed", changed.plus(now.shares().get(k)).add(earlier), Linear.constant(2));
        }
        for (int i = 0; i < at.plant.units().size(); i++) {
            Unit unit = at.plant.units().get(i);
            Linear switched = Linear.difference(now.runs(i), before.runs(i));
            priceMove(model.about(unit.id()), switched, at.cost(unit.maneuverCost()), new Linear(), 0);
        }
        return changed;
    }
}
