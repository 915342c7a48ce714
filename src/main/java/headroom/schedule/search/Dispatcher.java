package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.milp.SolverFailure;
import headroom.result.PlanStep;
import headroom.result.StepPrices;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.DualPrices;
import headroom.schedule.model.OnOffChoices;
import headroom.schedule.plant.TruePower;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.logging.Logger;

/**
 * Dispatches a draft's configurations, and has the validator judge the plan. For the paper's plants that is one linear program.
 * Where plants have curves it is a series of them, each linearised at the last one's answer, until the plan holds in true power.
 */
public final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class.getName());

    /** The trust region of each program after the first, as a part of each unit's range. */
    private static final double[] RADII = {0.5, 0.15, 0.05, 0.015, 0.005, 0.0015, 5e-4, 1e-4, 1e-5};

    /** How far a unit may be from its true power, as a part of its maximum. The validator allows 0.005. */
    private static final double UNIT_ERROR = 2e-3;

    /** Where programs cost next to nothing, a plan is brought near enough to be checked by hand. */
    private static final double SMALL_STUDY_UNIT_ERROR = 1e-5;

    private static final int SMALL_PLANT_STEPS = 100;
    /** The same for the sum over the plan, of which the validator allows 0.001. */
    private static final double TOTAL_ERROR = 2e-5;

    private static final double PROGRESS = 0.9;

    private Dispatcher() {}

    /** Empty if the budget runs out first, or if the solver fails, which the instance counts. */
    public static Optional<Candidate> dispatch(Instance instance, Draft draft, Budget budget) {
        Optional<Draft> dispatched = Optional.of(draft);
        for (StepRange.RollingWindow window : StepRange.rollingWindows(instance)) {
            dispatched = dispatched.flatMap(
                    earlier -> dispatch(instance, earlier, window.solved(), instance.breachPrice, budget));
        }
        return dispatched.map(whole -> Candidate.of(instance, whole));
    }

    /**
     * With every rule hard, so that no cost can outbid one. It is also empty where the rules cannot hold, and for a study
     * that is solved in rolling windows.
     */
    static Optional<Candidate> dispatchHard(Instance instance, Draft draft, Budget budget) {
        return StepRange.rollingWindows(instance).size() > 1
                ? Optional.empty()
                : dispatch(instance, draft, instance.wholeHorizon(), Double.POSITIVE_INFINITY, budget)
                        .map(whole -> Candidate.of(instance, whole));
    }

    /** The marginal values at a dispatched plan, with no trust region to set them. Empty if they cannot be had in time. */
    static List<StepPrices> prices(Instance instance, Draft draft, Budget budget) {
        List<StepPrices> prices = new ArrayList<>();
        try {
            for (StepRange.RollingWindow window : StepRange.rollingWindows(instance)) {
                Draft priced = solve(instance, draft, window.solved(), instance.breachPrice, 1, false, budget);
                priced.steps()
                        .subList(window.kept().from(), window.kept().to())
                        .forEach(step -> prices.add(Objects.requireNonNull(step.prices())));
            }
            return prices;
        } catch (SolverFailure | CancellationException e) {
            return List.of();
        }
    }

    /** The steps before the window have their dispatch already. */
    static Optional<Draft> dispatch(
            Instance instance, Draft draft, StepRange window, double breachPrice, Budget budget) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        Draft found = null;
        try {
            boolean search = Double.isFinite(breachPrice);
            found = solve(instance, draft, window, breachPrice, 1, search, budget);
            double breach = Double.POSITIVE_INFINITY;
            for (int i = 0; i < RADII.length && instance.hasTruePower(); i++) {
                if (holdsInTruePower(instance, found, window)) {
                    // Errors that each unit may have can add up to a broken rule, which closer programs then mend.
                    double before = breach;
                    breach = Candidate.of(instance, found).breach();
                    if (breach == 0 || breach > PROGRESS * before) {
                        break;
                    }
                }
                found = solve(instance, found, window, breachPrice, RADII[i], search && i == 0, budget);
            }
            return Optional.of(found);
        } catch (SolverFailure e) {
            if (Double.isFinite(breachPrice) || !e.isInfeasible()) {
                instance.failedSolves.incrementAndGet();
            }
            return Optional.ofNullable(found);
        } catch (CancellationException e) {
            return Optional.ofNullable(found);
        }
    }

    private static Draft solve(
            Instance instance,
            Draft draft,
            StepRange window,
            double breachPrice,
            double radius,
            boolean search,
            Budget budget) {
        if (budget.isSpent()) {
            throw new CancellationException();
        }
        ExactModel model = ExactModel.linearised(instance, window, draft, breachPrice, radius);
        try (RestrictedMasterLp lp = new RestrictedMasterLp(model.rows.model)) {
            Solution solution = new OnOffChoices(model.rows, lp).solve(search, budget);
            LOG.fine(() -> String.format(
                    Locale.ROOT,
                    "Dispatch at radius %s: %s, cost %.9g, work %.3g",
                    radius,
                    model.rows.model.size(),
                    solution.objective(),
                    lp.work()));
            Draft found = model.planned(solution);
            if (radius < 1 || instance.costWeight == 0) {
                return found;
            }
            DualPrices prices = new DualPrices(model.rows, lp);
            return found.with(
                    window, t -> found.steps().get(t).with(found.steps().get(t).planned(), prices.at(t)));
        }
    }

    private static boolean holdsInTruePower(Instance instance, Draft draft, StepRange window) {
        double tolerance = instance.stepCount() * instance.plants.size() <= SMALL_PLANT_STEPS
                ? SMALL_STUDY_UNIT_ERROR
                : UNIT_ERROR;
        double errorMw = 0;
        double totalMw = 0;
        double worst = 0;
        for (int t = window.from(); t < window.to(); t++) {
            PlanStep planned = Objects.requireNonNull(draft.steps().get(t).planned());
            for (int h = 0; h < instance.plants.size(); h++) {
                List<Unit> units = instance.plants.get(h).units();
                TruePower truth = instance.plants.get(h).truePower() ? new TruePower(instance, draft, t, h) : null;
                for (int i = 0; truth != null && i < units.size(); i++) {
                    double trueMw = truth.ratedMw(i) * truth.headRatio(0);
                    double offMw = planned.mw(units.get(i).id()) - trueMw;
                    worst = Math.max(
                            worst,
                            Math.abs(offMw)
                                    / Math.max(
                                            100, truth.at.state.of(units.get(i).maxMw())));
                    errorMw += offMw;
                    totalMw += trueMw;
                }
            }
        }
        return worst <= tolerance && Math.abs(errorMw) <= TOTAL_ERROR * totalMw;
    }
}
