package headroom.season;

import headroom.milp.Budget;
import java.util.Arrays;
import java.util.List;

/** Tries every placement of a small season, on ALFRED's own margins. It assumes nothing of how margins follow outages. One thread. */
final class PlacementEnumeration {
    private static final double MOST_PLACEMENTS = 3e6;

    private final SeasonInstance instance;
    private final PlacementRules rules;
    private final PlacementOrder order;
    private final SeasonMargins margins;
    private final Budget budget;
    private final int[] placement;
    private final StepOutages[] outages;
    private int[] best;
    private double[] bestMw;

    /** @param known a placement that holds every rule */
    PlacementEnumeration(
            SeasonInstance instance,
            PlacementRules rules,
            PlacementOrder order,
            SeasonMargins margins,
            int[] known,
            Budget budget) {
        this.instance = instance;
        this.rules = rules;
        this.order = order;
        this.margins = margins;
        this.budget = budget;
        placement = instance.nonePlaced();
        outages = instance.outages(placement).toArray(StepOutages[]::new);
        best = known;
        bestMw = margins.solveMw(instance.outages(known), true);
    }

    static boolean isSmall(SeasonInstance instance) {
        return instance.slots.stream()
                        .mapToDouble(slots -> Math.max(2, slots.size()))
                        .reduce(1, (a, b) -> a * b)
                <= MOST_PLACEMENTS;
    }

    /** Whether it got to the end in time. */
    boolean run() {
        from(0);
        return !budget.isSpent();
    }

    int[] best() {
        return best;
    }

    private void from(int request) {
        if (request == placement.length) {
            judge();
            return;
        }
        List<Slot> slots = instance.slots.get(request);
        StepOutages[] without = outages.clone();
        for (int slot = 0; slot < slots.size() && !budget.isSpent(); slot++) {
            if (rules.broken(request, slots.get(slot), placement) == null) {
                placement[request] = slot;
                Arrays.stream(slots.get(slot).steps())
                        .forEach(step -> outages[step] = instance.with(request, without[step]));
                from(request + 1);
                System.arraycopy(without, 0, outages, 0, outages.length);
            }
        }
        placement[request] = SeasonInstance.LEFT_OUT;
        if (order.mayPlaceAsMany(placement, request + 1, best)) {
            from(request + 1);
        }
    }

    private void judge() {
        int byRequests = order.byRequests(placement, best);
        if (byRequests > 0) {
            return;
        }
        double leastMw = byRequests == 0
                ? Arrays.stream(bestMw).min().orElseThrow() - PlacementOrder.EQUAL_MW
                : Double.NEGATIVE_INFINITY;
        double[] marginsMw = new double[outages.length];
        for (StepOutages step : outages) {
            double mw = margins.exactMw(step);
            if (mw < leastMw || !step.allows(mw)) {
                return;
            }
            marginsMw[step.step()] = mw;
        }
        if (byRequests < 0 || PlacementOrder.byMargins(marginsMw, bestMw) < 0) {
            best = placement.clone();
            bestMw = marginsMw;
        }
    }
}
