package headroom.season;

import headroom.result.Margin;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Puts one request into its best slot, by the estimate. One thread. */
final class SlotChoice {
    /** Keeps a weight within the range of a double. */
    private static final double MOST_EXPONENT = 600;

    /** How many slots are tried that look sound, but are known to make a deficit. */
    private static final int MOST_TRIALS = 8;

    private final SeasonInstance instance;
    private final PlacementRules rules;
    private final SeasonGoal.Aim aim;
    private final EstimatedPlacement estimate;
    private final double[] addedWeights;
    private double scaleMw = 1;

    SlotChoice(SeasonInstance instance, PlacementRules rules, SeasonGoal.Aim aim, EstimatedPlacement estimate) {
        this.instance = instance;
        this.rules = rules;
        this.aim = aim;
        this.estimate = estimate;
        addedWeights = new double[instance.stepCount()];
    }

    /** A step's weight rises by a factor of e for each such fall in its margin. A small one minds the lowest steps alone. */
    void setScaleMw(double mw) {
        scaleMw = mw;
    }

    double weight(double marginMw) {
        return Math.exp(Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, -marginMw / scaleMw)));
    }

    /**
     * It stays out if no slot holds every rule.
     *
     * @param passedOver slots that are not to be taken this time, so that the search varies
     */
    void place(int request, IntPredicate passedOver) {
        List<Slot> slots = instance.slots.get(request);
        double[] weights = slotWeights(request, slots);
        int trials = 0;
        while (trials < MOST_TRIALS) {
            int best = best(request, slots, weights);
            if (best < 0) {
                return;
            }
            weights[best] = Double.POSITIVE_INFINITY;
            if (!passedOver.test(best) && rules.broken(request, slots.get(best), estimate.placement) == null) {
                estimate.move(request, best);
                if (Arrays.stream(slots.get(best).steps()).noneMatch(estimate::hasDeficit)) {
                    return;
                }
                estimate.move(request, SeasonInstance.LEFT_OUT);
                trials++;
            }
        }
    }

    /** What each slot adds to the season's weight; infinite for one with a deficit. */
    private double[] slotWeights(int request, List<Slot> slots) {
        double[] weights = new double[slots.size()];
        Arrays.fill(addedWeights, Double.NaN);
        for (int slot = 0; slot < weights.length; slot++) {
            for (int step : slots.get(slot).steps()) {
                if (Double.isNaN(addedWeights[step])) {
                    double nowMw = estimate.marginsMw[step];
                    double leftMw = nowMw - estimate.costMw(request, step);
                    addedWeights[step] =
                            leftMw < Margin.DEFICIT_MW ? Double.POSITIVE_INFINITY : weight(leftMw) - weight(nowMw);
                }
                weights[slot] += addedWeights[step];
            }
        }
        return weights;
    }

    private int best(int request, List<Slot> slots, double[] weights) {
        Instant wanted = SeasonInstance.wanted(instance.requests.get(request)).orElse(Instant.MIN);
        int best = -1;
        for (int slot = 0; slot < weights.length; slot++) {
            if (Double.isFinite(weights[slot])) {
                if (aim == SeasonGoal.Aim.FIRST_COME && !slots.get(slot).start().isBefore(wanted)) {
                    return slot;
                }
                double nearer = best < 0
                        ? 1
                        : slots.get(best).shiftHours() - slots.get(slot).shiftHours();
                boolean byShift =
                        best < 0 || (aim != SeasonGoal.Aim.MARGINS && nearer != 0) || weights[slot] == weights[best];
                best = (byShift ? nearer > 0 : weights[slot] < weights[best]) ? slot : best;
            }
        }
        return best;
    }
}
