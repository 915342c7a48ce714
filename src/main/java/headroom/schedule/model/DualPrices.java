package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.milp.RestrictedMasterLp;
import headroom.result.StepPrices;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.Unit;
import java.util.HashMap;
import java.util.Map;

/** Reads marginal values from a solved dispatch. A figure that only the price of breaking a rule explains is left out. */
public final class DualPrices {
    /** No true cost of a MW comes this near the price of a broken rule. */
    private static final double MOST_BREACH_SHARE = 0.9;

    /** Below the weight of a m³/s that a river lacks. */
    private static final Interval MW_PER_M3S = new Interval(1, 15);

    private final ScheduleRows<?> rows;
    private final RestrictedMasterLp lp;
    private final double mostPerMw;
    private final double mostPerM3s;

    public DualPrices(ScheduleRows<?> rows, RestrictedMasterLp lp) {
        this.rows = rows;
        this.lp = lp;
        mostPerMw = MOST_BREACH_SHARE * rows.instance.breachPrice;
        // The same water may pass every plant in turn.
        double mwPerM3s = rows.instance.plants.stream()
                .filter(Plant::hasReservoir)
                .mapToDouble(plant -> Unit.MW_PER_M3S_M * plant.ratedHeadM())
                .sum();
        mostPerM3s = mostPerMw * MW_PER_M3S.clamp(mwPerM3s);
    }

    public StepPrices at(int t) {
        Period period = rows.instance.period(t);
        Map<String, Double> perMwh = new HashMap<>();
        rows.grid(t).balanceRows.forEach((zone, row) -> {
            if (row >= 0 && Math.abs(lp.dual(row)) < mostPerMw) {
                perMwh.put(zone, lp.dual(row) / period.hours());
            }
        });
        Map<String, Double> perHm3 = new HashMap<>();
        for (int r = 0; r < rows.instance.reservoirs.size(); r++) {
            Reservoir reservoir = rows.instance.reservoirs.get(r);
            double costPerHm3 = rows.water.inflowCostPerHm3(t, r, lp);
            if (Math.abs(costPerHm3) * period.hm3PerM3s() < mostPerM3s) {
                perHm3.put(reservoir.id(), reservoir.waterValue() - costPerHm3);
            }
        }
        return new StepPrices(perMwh, perHm3);
    }
}
