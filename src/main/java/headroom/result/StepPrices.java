package headroom.result;

import java.util.Map;

/**
 * The marginal values of one step of a plan, with its configurations held. A zone is left out where nothing that runs
 * could serve more of its load, and a reservoir where its water is bound by a rule that no cost can buy.
 *
 * @param perMwh by zone: what one more MWh of load would cost
 * @param perHm3 by reservoir: what one more hm³ of inflow would save
 */
public record StepPrices(Map<String, Double> perMwh, Map<String, Double> perHm3) {
    public StepPrices {
        perMwh = Map.copyOf(perMwh);
        perHm3 = Map.copyOf(perHm3);
    }
}
