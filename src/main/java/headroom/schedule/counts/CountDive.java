package headroom.schedule.counts;

import headroom.expression.Interval;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.Preference;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.rules.ChangeCosts;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.logging.Logger;

/**
 * Commits the units of a large study. It solves the count model at a draft's heads, and then makes the counts whole from the first
 * step to the last, solving again each time, so that later steps make up for the rounding of earlier ones. One thread at a time.
 */
public final class CountDive implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(CountDive.class.getName());
    private static final double WHOLE = 1e-4;

    private record Count(int plant, int variable) {}

    private final Instance instance;
    private final ScheduleRows<UnitClassRows> rows;
    private final RestrictedMasterLp lp;
    private final List<List<Count>> counts = new ArrayList<>();
    private Solution solution;

    /**
     * Solves the relaxation.
     *
     * @param bySecant whether tailwater follows spill by its secant, which leads to other plans than its tangent does
     */
    public CountDive(Instance instance, Draft reference, boolean bySecant, Budget budget) {
        this.instance = instance;
        ScheduleRows.PlantFactory<UnitClassRows> plants = (model, enforcement, t, h, water) -> {
            DraftHead head = new DraftHead(instance, reference, t, h, water, bySecant);
            return new UnitClassRows(model, instance, t, h, head, enforcement);
        };
        rows = CountModel.of(new Model(), instance, reference, plants);
        for (int t = 0; t < instance.stepCount(); t++) {
            counts.add(new ArrayList<>());
            for (int h = 0; h < instance.plants.size(); h++) {
                for (int c = 0; c < instance.units.classes(h).size(); c++) {
                    Linear running = rows.plant(t, h).running(c);
                    if (running.size() > 0) {
                        counts.get(t).add(new Count(h, running.variable(0)));
                        pricePreferences(t, h, c);
                    }
                }
            }
        }
        lp = new RestrictedMasterLp(rows.model);
        try {
            solution = rows.solveLazily(lp, budget);
        } catch (RuntimeException e) {
            lp.close();
            throw e;
        }
        log();
    }

    private void pricePreferences(int t, int h, int c) {
        for (Preference preference : instance.preferences) {
            preference.at(t, h).ifPresent(wished -> {
                Linear off = Linear.constant(-CountModel.count(
                                wished, instance.units.classes(h).get(c)))
                        .add(rows.plant(t, h).running(c));
                ChangeCosts.priceMove(rows.model, off, preference.price(), new Linear(), 0);
            });
        }
    }

    /** The counts as they stand, each rounded up only where that takes no more water. */
    public Draft draft() {
        Draft relaxed = ScheduleRows.draft(rows, solution);
        List<DraftStep> steps = new ArrayList<>();
        for (int t = 0; t < instance.stepCount(); t++) {
            Configuration[] configurations = new Configuration[instance.plants.size()];
            for (int h = 0; h < configurations.length; h++) {
                Configuration running =
                        t == 0 ? instance.initial(h) : steps.get(t - 1).configurations()[h];
                for (Preference preference : instance.preferences) {
                    running = preference.at(t, h).orElse(running);
                }
                for (int c = 0; c < instance.units.classes(h).size(); c++) {
                    running = withCount(running, instance.units.classes(h).get(c), rounded(t, h, c));
                }
                configurations[h] = running;
            }
            steps.add(relaxed.steps().get(t).with(configurations));
        }
        return new Draft(steps, relaxed.gainedHm3());
    }

    private int rounded(int t, int h, int c) {
        double count = solution.value(rows.plant(t, h).running(c));
        double m3s = solution.value(rows.plant(t, h).m3s(c));
        Unit unit = instance.plants
                .get(h)
                .units()
                .get(instance.units.classes(h).get(c).get(0));
        int fewer = (int) Math.floor(count + WHOLE);
        int more = (int) Math.ceil(count - WHOLE);
        boolean moreFits = more * unit.minM3s() <= m3s + WHOLE;
        boolean fewerFits = fewer * unit.maxM3s() >= m3s - WHOLE;
        return moreFits && (!fewerFits || count - fewer > 0.5) ? more : fewer;
    }

    /** Makes every count whole. If the budget runs out, those that are left stay as they are. */
    public void dive(Budget budget) {
        try {
            counts.forEach(step -> round(step, budget));
        } catch (CancellationException e) {
            // The last solution stands.
            return;
        }
    }

    /** Each count of a step goes to the nearer whole number, and to the other if that breaks a rule. */
    private void round(List<Count> step, Budget budget) {
        Map<Count, Double> others = new LinkedHashMap<>();
        for (Count count : step) {
            double value = solution.value(count.variable);
            double whole = Math.rint(value);
            lp.setRange(count.variable, Interval.of(whole));
            if (Math.abs(value - whole) > WHOLE) {
                others.put(count, whole > value ? whole - 1 : whole + 1);
            }
        }
        for (boolean changed = !others.isEmpty(); changed; ) {
            solution = rows.solveLazily(lp, budget);
            double[] reducedCosts = lp.reducedCosts();
            Set<Integer> turned = new HashSet<>();
            others.entrySet().removeIf(other -> {
                int variable = other.getKey().variable;
                double saving = reducedCosts[variable] * (solution.value(variable) - other.getValue());
                boolean turns = saving > instance.breachPrice && turned.add(other.getKey().plant);
                if (turns) {
                    lp.setRange(variable, Interval.of(other.getValue()));
                }
                return turns;
            });
            changed = !turned.isEmpty();
        }
        log();
    }

    private void log() {
        LOG.fine(() -> String.format(
                Locale.ROOT, "Counts: %s, cost %.9g, work %.3g", rows.model.size(), solution.objective(), lp.work()));
    }

    /** The first of a class to start, and the last to stop. */
    private static Configuration withCount(Configuration running, List<Integer> members, int count) {
        Configuration changed = running;
        for (int i = 0; CountModel.count(changed, members) != count; i++) {
            boolean start = CountModel.count(changed, members) < count;
            changed = changed.with(members.get(start ? i : members.size() - 1 - i), start);
        }
        return changed;
    }

    @Override
    public void close() {
        lp.close();
    }
}
