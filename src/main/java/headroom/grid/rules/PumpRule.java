package headroom.grid.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.grid.GridRows;
import headroom.grid.GridRule;
import headroom.grid.OnOff;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.study.Pump;

/**
 * {@code pump}: a pump is stopped, or lifts between its minimum and its maximum. It never runs while its own plant, of N
 * units, generates. The binary z is 1 while it runs.
 *
 * <pre>min_m3s · z ≤ Q_p ≤ max_m3s · z,   Σ y_u + N · z ≤ N</pre>
 */
@AutoService(GridRule.class)
public final class PumpRule implements GridRule {
    @Override
    public Rule label() {
        return Rule.PUMP;
    }

    @Override
    public void addTo(GridRows grid, GridRows.TreeConstraints trees) {
        for (Pump pump : grid.state.study().pumps().values()) {
            boolean priced = grid.ranges.isSchedule()
                    && !pump.maneuverCost().expression().equals(Expr.ZERO);
            Interval range = grid.ranges.pumpM3s(pump);
            if (priced || range.low() > 0 || !pump.plant().isEmpty()) {
                // With no flow a pump counts as stopped, so it cannot idle to save a start.
                double leastM3s = Math.max(range.low(), priced ? 2 * Pump.STOPPED_M3S : 0);
                add(grid, pump, new Interval(leastM3s, range.high()));
            }
        }
    }

    private void add(GridRows grid, Pump pump, Interval range) {
        Model model = grid.model.about(pump.id());
        Linear units =
                pump.plant().isEmpty() || range.high() == 0 ? new Linear() : grid.form(new Term("N", pump.plant()));
        Interval possible = model.range(units);
        boolean barred = range.high() == 0 || range.width() < 0 || (units.size() == 0 && possible.low() > 0);
        Linear runs = barred ? new Linear() : Linear.of(model.binary("pumping"));
        Linear m3s = grid.m3s(pump);
        model.atMost(label().id(), runs.times(range.low()), m3s);
        model.atMost(label().id(), m3s, runs.times(range.high()));
        if (!barred && units.size() > 0) {
            int count = grid.state.study().plant(pump.plant()).units().size();
            model.atMost("reversible", runs.times(count).add(units), Linear.constant(count));
        }
        double thresholdM3s = Math.max(range.low() / 2, Pump.STOPPED_M3S);
        grid.choices.put(new OnOff.OnOffKey(pump.id(), 0), new OnOff(runs, found -> found.value(m3s) > thresholdM3s));
    }
}
