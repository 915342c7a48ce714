package headroom.schedule;

import headroom.milp.Budget;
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
final class FeasibilitySearch {
    /** Units times steps: the most that SCIP is given at once. */
    private static final int LARGEST_WINDOW = 1500;

    /** Where it would take more windows than this to cover the broken steps, wider ones are quicker. */
    private static final int MOST_WINDOWS = 6;

    private static final int FIRST_NODES = 1000;
    /** Under a limit on work, where the whole study fits in one window. */
    private static final int MOST_SWEEPS = 4;
    /** A plan found without costs is dear, so it is shown only if it breaks the rules by this much less. */
    private static final double PROGRESS = 0.98;

    private final Problem priced;
    private final Problem costless;
    private final Incumbent incumbent;
    private final Executor executor;
    private final Budget budget;
    private final boolean timed;
    private final Window horizon;
    private final int widest;
    private volatile Candidate current;

    /** @param timed whether it may go on until the budget is spent; if not, it repeats exactly on any machine */
    FeasibilitySearch(Problem priced, Incumbent incumbent, boolean timed, Executor executor, Budget budget) {
        this.priced = priced;
        this.incumbent = incumbent;
        this.executor = executor;
        this.budget = budget;
        this.timed = timed;
        costless = priced.withoutCosts();
        horizon = new Window(0, priced.stepCount());
        int units =
                priced.plants.stream().mapToInt(plant -> plant.units().size()).sum();
        widest = Math.max(1, LARGEST_WINDOW / Math.max(1, units));
        current = incumbent.plan();
    }

    void run(double dispatchSeconds) {
        boolean small = horizon.size() <= widest;
        boolean pinned = IntStream.range(0, horizon.size())
                .allMatch(t -> IntStream.range(0, priced.plants.size())
                        .allMatch(h -> priced.at(t, h).isPinned()));
        if (!priced.plants.isEmpty() && (!small || !priced.preferences.isEmpty())) {
            // Repairs that know the costs leave a cheaper plan, and one nearer to any that was wished for.
            current = new Improver(priced, current, dispatchSeconds, executor, budget, incumbent::offer).repair();
        }
        if (isOpen()) {
            adopt(onPool(() -> dispatch(current.draft())).join());
        }
        int sweeps = small ? MOST_SWEEPS : pinned ? 0 : 1;
        for (int sweep = 0; isOpen() && (sweep < sweeps || (timed && !pinned)); sweep++) {
            if (sweep == (small ? 1 : 0)) {
                onPool(this::boundBreach).join();
            }
            sweep(sweep);
        }
    }

    private boolean isOpen() {
        return !current.isValid() && !incumbent.isImpossible() && !budget.isSpent();
    }

    private void sweep(int sweep) {
        boolean last = false;
        for (int turn = 0; isOpen() && !last; turn++) {
            int width = Math.min(widest, turn == 0 ? 1 : 3 << (turn - 1));
            last = width >= Math.min(widest, horizon.size());
            List<Window> windows =
                    width >= horizon.size() ? List.of(horizon) : horizon.around(current.brokenSteps(), width, width);
            if (windows.size() > MOST_WINDOWS && !last) {
                continue;
            }
            Candidate from = current;
            int attempt = turn;
            List<CompletableFuture<Optional<Candidate>>> searches = List.of(
                    onPool(() -> solveHard(from.draft(), windows, sweep).flatMap(this::dispatch)),
                    onPool(() -> lessen(from, sweep, attempt).flatMap(this::dispatch)));
            searches.stream().map(CompletableFuture::join).toList().forEach(this::adopt);
        }
    }

    private Optional<Draft> solveHard(Draft from, List<Window> windows, int sweep) {
        Optional<Draft> changed = Optional.empty();
        for (int i = 0; i < windows.size() && !budget.isSpent(); i++) {
            HardWindow.Answer answer = new HardWindow(costless, changed.orElse(from), windows.get(i), sweep % 2 == 1)
                    .solve(FIRST_NODES << Math.min(2 * (sweep / 2), 20), sweep, budget.share(0.7));
            if (answer.impossible()) {
                incumbent.proveImpossible();
            }
            changed = answer.draft().isPresent() ? answer.draft() : changed;
        }
        return changed;
    }

    /** Breaks the rules by less, where no window can hold them all. Every other search knows the costs. */
    private Optional<Draft> lessen(Candidate from, int sweep, int turn) {
        if (priced.plants.isEmpty()) {
            return Optional.empty();
        }
        Lane lane = new Lane(
                (turn + sweep / 2) % 2 == 0 ? priced : costless,
                from.draft(),
                horizon,
                100L * sweep + turn,
                budget.share(0.7));
        // The first sweep keeps to the quick repairs, which are the even ones.
        lane.repair(from.brokenSteps(), sweep == 0 ? turn / 2 * 2 : turn + sweep % 2);
        return lane.saving > 0 ? Optional.of(lane.draft) : Optional.empty();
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

    private void adopt(Optional<Candidate> found) {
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
        LowerBound.prove(costless, current.draft(), budget.share(0.4), bound -> {
            if (bound > surely) {
                incumbent.proveImpossible();
            }
            return !incumbent.isImpossible();
        });
        return incumbent.isImpossible();
    }

    private <T> CompletableFuture<T> onPool(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, executor);
    }
}
