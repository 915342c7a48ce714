package headroom.schedule.search;

import static java.util.Objects.requireNonNull;

import headroom.check.SpillWarnings;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepPrices;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.study.FixedUnits;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best plan of a run so far, and what has been proven about it. Any thread. */
public final class Incumbent {
    /** A plan this close to the proven bound is optimal. */
    public static final double OPTIMAL_GAP = 1e-4;
    /** The solvers' rounding: of the cost, and at least this much in all. */
    private static final double ROUNDING = 1e-6;

    private final Instance instance;
    private final Runnable onBetter;
    private volatile @Nullable Candidate best;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile boolean impossible;
    private volatile boolean usesTolerance;

    /** @param onBetter told of each better plan, one call at a time */
    public Incumbent(Instance instance, Runnable onBetter) {
        this.instance = instance;
        this.onBetter = onBetter;
    }

    public synchronized void offer(Candidate candidate) {
        if (best == null || candidate.beats(best)) {
            best = candidate;
            onBetter.run();
        }
    }

    public synchronized void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    void proveImpossible() {
        impossible = true;
    }

    /** A plan may still hold every rule within the validator's tolerances. */
    public boolean isImpossible() {
        return impossible && !isValid();
    }

    public boolean exists() {
        return best != null;
    }

    public Candidate plan() {
        return requireNonNull(best);
    }

    public boolean isValid() {
        return exists() && plan().isValid();
    }

    public boolean isOptimal() {
        return exists() && isOptimal(plan(), bound);
    }

    /** Works out the prices of the best plan, if it has none yet. */
    public void price(Budget budget) {
        Candidate leader = best;
        if (leader != null && leader.isValid() && leader.prices().isEmpty()) {
            List<StepPrices> prices = Dispatcher.prices(instance, leader.draft(), budget);
            synchronized (this) {
                best = leader.equals(best) ? leader.withPrices(prices) : best;
            }
        }
    }

    /** The bound is on plans that hold every rule exactly, so a plan that needs the validator's tolerance may cost less. */
    public void explainBound(Budget budget) {
        if (isValid() && exceeds(bound, plan().assessment().cost())) {
            int failures = instance.failedSolves.get();
            usesTolerance = Dispatcher.dispatchHard(instance, plan().draft(), budget)
                            .filter(exact -> exceeds(bound, exact.assessment().cost()))
                            .isEmpty()
                    && !budget.isSpent()
                    && instance.failedSolves.get() == failures;
        }
    }

    /** A bound above the cost of a valid plan is wrong. It is withheld, and the schedule says so. */
    public Schedule schedule(double seconds, String inputHash, List<Message> warnings) {
        Candidate leader = best;
        double proven = bound;
        if (leader == null) {
            return Schedule.none(seconds, inputHash, warnings);
        }
        double cost = leader.assessment().cost();
        List<Message> told = new ArrayList<>(warnings);
        told.addAll(SpillWarnings.of(instance.study, leader.plan(), leader.assessment()));
        Double shown = null;
        if (leader.isValid() && exceeds(proven, cost)) {
            Message wrong = Message.of("solve.boundTooHigh", proven, cost);
            told.add(usesTolerance ? Message.of("solve.withinTolerance") : wrong);
        } else if (leader.isValid() && Double.isFinite(proven)) {
            shown = proven > cost ? cost : proven;
        }
        ScheduleStatus status = isOptimal(leader, proven)
                ? ScheduleStatus.OPTIMAL
                : leader.isValid() ? ScheduleStatus.FEASIBLE : ScheduleStatus.VIOLATED;
        List<Schedule.Departure> left = departures(leader.draft());
        Schedule schedule =
                new Schedule(status, leader.plan(), leader.assessment(), shown, seconds, inputHash, left, told);
        return schedule.withPrices(leader.prices());
    }

    private static boolean isOptimal(Candidate candidate, double proven) {
        return candidate.isValid()
                && Double.isFinite(proven)
                && !exceeds(proven, candidate.assessment().cost())
                && candidate.objective() - proven <= OPTIMAL_GAP * Math.abs(proven) + ROUNDING;
    }

    private static boolean exceeds(double proven, double cost) {
        return proven > cost + ROUNDING * (1 + Math.abs(cost));
    }

    private List<Schedule.Departure> departures(Draft draft) {
        List<Schedule.Departure> departures = new ArrayList<>();
        for (int t = 0; t < instance.stepCount() && instance.repairsGuideline; t++) {
            Map<String, FixedUnits> guideline = Horizon.guideline(instance.horizon.step(t));
            for (FixedUnits override : guideline.values()) {
                Plant plant = instance.study.plant(override.plant());
                List<String> planned = draft.configuration(t, instance.plantIndex(plant.id())).units(plant).stream()
                        .map(Unit::id)
                        .toList();
                if (!Set.copyOf(planned).equals(Set.copyOf(override.units()))) {
                    departures.add(new Schedule.Departure(
                            plant.id(), instance.period(t).start(), override.units(), planned));
                }
            }
        }
        return departures;
    }
}
