package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.schedule.bound.CostBound;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Looks for a plan that holds every rule, whatever it costs, or for a proof that there is none. It sweeps ever wider
 * windows over the broken steps, and each sweep searches longer than the one before.
 */
public final class FeasibilitySearch {
    /** Units times steps: the most that SCIP is given at once. */
    private static final int LARGEST_WINDOW = 1500;

    private static final int FIRST_NODES = 100;
    private static final double NODES_GROWTH = 3;

    /** After the rules are broken this much less, the narrow windows are worth another try. */
    private static final double RESTART = 0.7;
    /** Under a limit on work, where the whole study fits in one window. */
    private static final int MOST_SWEEPS = 6;
    /** A plan found without costs is dear, so it is shown only if it breaks the rules by this much less. */
    private static final double PROGRESS = 0.98;

    private final Instance priced;
    private final Instance costless;
    private final Incumbent incumbent;
    private final Executor executor;
    private final Budget budget;
    /** Spent once another thread has settled the matter. */
    private final Budget searching;

    private final boolean timed;
    private final StepRange horizon;
    private final int widest;
    private volatile Candidate current;

    /** @param timed whether its two searches may race until the budget is spent; if not, they take turns, and repeat exactly */
    public FeasibilitySearch(Instance priced, Incumbent incumbent, boolean timed, Executor executor, Budget budget) {
        this.priced = priced;
        this.incumbent = incumbent;
        this.executor = executor;
        this.budget = budget;
        this.timed = timed;
        costless = priced.withoutCosts();
        horizon = new StepRange(0, priced.stepCount());
        int units =
                priced.plants.stream().mapToInt(plant -> plant.units().size()).sum();
        widest = Math.max(1, LARGEST_WINDOW / Math.max(1, units));
        current = incumbent.plan();
        searching = budget.until(() -> incumbent.isValid() || incumbent.isImpossible());
    }

    public void run(double dispatchSeconds) {
        boolean small = horizon.size() <= widest;
        boolean fixed = IntStream.range(0, horizon.size())
                .allMatch(t -> IntStream.range(0, priced.plants.size())
                        .allMatch(h -> priced.at(t, h).isFixed()));
        if (!priced.plants.isEmpty() && (!small || !priced.preferences.isEmpty())) {
            // Repairs that know the costs leave a cheaper plan, and one nearer to any that was wished for.
            current = new LargeNeighbourhoodSearch(priced, current, dispatchSeconds, executor, budget, incumbent::offer)
                    .repair();
        }
        if (isOpen()) {
            adopt(onPool(() -> dispatch(current.draft())).join());
        }
        if (isOpen() && !small && !fixed) {
            onPool(this::boundBreach).join();
        }
        int sweeps = timed && !fixed ? Integer.MAX_VALUE : small ? MOST_SWEEPS : fixed ? 0 : 1;
        List<Sweeps> both = List.of(new Sweeps(true, sweeps), new Sweeps(false, sweeps));
        if (timed) {
            both.stream().map(this::sweepOn).toList().forEach(CompletableFuture::join);
        }
        while (both.stream().anyMatch(Sweeps::goesOn)) {
            both.stream()
                    .filter(Sweeps::goesOn)
                    .forEach(each -> onPool(each::turn).join());
        }
    }

    private boolean isOpen() {
        return !searching.isSpent();
    }

    /** A turn at a time, so that more urgent work can have the thread in between. */
    private CompletableFuture<Boolean> sweepOn(Sweeps sweeps) {
        return sweeps.goesOn()
                ? onPool(sweeps::turn).thenComposeAsync(any -> sweepOn(sweeps), executor)
                : CompletableFuture.completedFuture(true);
    }

    /** One thread's way through the widths, again and again. Each turn starts from the best plan of either thread. */
    private final class Sweeps {
        private final boolean hard;
        private final int most;
        private int sweep;
        private int turn;
        private int turnsTaken;
        private double startBreach = Double.POSITIVE_INFINITY;

        /** @param hard whether it holds every rule in its windows, or only breaks them by less */
        Sweeps(boolean hard, int most) {
            this.hard = hard;
            this.most = most;
        }

        boolean goesOn() {
            return sweep < most && isOpen() && (hard || !priced.plants.isEmpty());
        }

        boolean turn() {
            Candidate from = current;
            if (from.breach() < RESTART * startBreach) {
                startBreach = from.breach();
                turn = 0;
            }
            int width = Math.min(widest, turn == 0 ? 1 : 3 << (turn - 1));
            adopt((hard ? solveHard(from, width) : lessen(from)).flatMap(FeasibilitySearch.this::dispatch));
            turn++;
            turnsTaken++;
            if (width >= Math.min(widest, horizon.size())) {
                turn = 0;
                if (sweep++ == 1 && !hard && horizon.size() <= widest) {
                    boundBreach();
                }
            }
            return true;
        }

        private Optional<Draft> solveHard(Candidate from, int width) {
            BitSet broken = from.brokenSteps();
            List<StepRange> windows = width >= horizon.size() ? List.of(horizon) : horizon.around(broken, width, width);
            Optional<Draft> changed = Optional.empty();
            for (int i = 0; i < windows.size() && isOpen(); i++) {
                Draft draft = changed.orElse(from.draft());
                int nodes = (int) (FIRST_NODES * Math.pow(NODES_GROWTH, sweep));
                FeasibilityWindow window = new FeasibilityWindow(costless, draft, windows.get(i), sweep % 2 == 1);
                FeasibilityWindow.WindowResult answer = window.solve(broken, nodes, turnsTaken, searching.share(0.7));
                if (answer.impossible()) {
                    incumbent.proveImpossible();
                }
                if (answer.draft().isPresent()) {
                    changed = answer.draft();
                    broken.clear(windows.get(i).from(), windows.get(i).to());
                }
            }
            return changed;
        }

        private Optional<Draft> lessen(Candidate from) {
            SearchWorker worker = new SearchWorker(costless, from.draft(), horizon, turnsTaken, searching.share(0.7));
            // Of each pair of repairs, the exact one is the quicker on a small study.
            worker.repair(from.brokenSteps(), turn ^ 1);
            return worker.saving > 0 ? Optional.of(worker.draft) : Optional.empty();
        }
    }

    /** The dispatch that breaks the rules least, and then the cheapest such. */
    private Optional<Candidate> dispatch(Draft draft) {
        Optional<Candidate> least =
                Dispatcher.dispatch(costless, draft, budget).map(found -> Candidate.of(priced, found.draft()));
        if (least.isEmpty() || least.get().breach() > PROGRESS * current.breach()) {
            return least;
        }
        Candidate best = least.get();
        if (timed && best.isValid()) {
            incumbent.offer(best);
        }
        Optional<Candidate> cheap =
                best.isValid() ? Dispatcher.dispatchHard(priced, best.draft(), budget) : Optional.empty();
        return cheap.or(() -> Dispatcher.dispatch(priced, best.draft(), budget))
                .filter(each -> each.beats(best))
                .or(() -> least);
    }

    private synchronized void adopt(Optional<Candidate> found) {
        found.filter(each -> each.beats(current)).ifPresent(better -> {
            current = better;
            if (better.isValid()
                    || better.breach() < PROGRESS * incumbent.plan().breach()) {
                incumbent.offer(better);
            }
        });
    }

    /** With no costs, a lower bound above 0 is one on how far the rules must be broken. */
    private boolean boundBreach() {
        double surely = Math.max(1, 1e-3 * current.breach()) * costless.breachPrice;
        CostBound.prove(costless, current.draft(), searching.share(0.4), bound -> {
            // That spends the budget, and so ends the proof.
            if (bound > surely) {
                incumbent.proveImpossible();
            }
        });
        return incumbent.isImpossible();
    }

    private <T> CompletableFuture<T> onPool(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, executor);
    }
}
