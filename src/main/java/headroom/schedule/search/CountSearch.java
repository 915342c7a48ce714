package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.SolverFailure;
import headroom.schedule.counts.CountDive;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds plans for a study with curves by diving in the count model. Each round dives again at the heads of the best plan so far,
 * so that the choice of units comes to know what spill and levels do to them.
 */
public final class CountSearch {
    /** Of the time that is left: a dive that is cut short is rounded as it stands, and must still be dispatched. */
    private static final double DIVE_SHARE = 0.6;

    private final Instance instance;
    private final Incumbent incumbent;
    private final boolean timed;
    private final Executor executor;
    private final Budget budget;

    /** @param timed whether a plan may be offered as soon as it is found; if not, they come in order, and repeat exactly */
    public CountSearch(Instance instance, Incumbent incumbent, boolean timed, Executor executor, Budget budget) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.timed = timed;
        this.executor = executor;
        this.budget = budget;
    }

    /**
     * One thread dispatches the relaxation as it is rounded at once, while another dives from it.
     *
     * @param whenFree told as the first of them ends
     */
    public void firstPlans(Consumer<Draft> whenFree) {
        CompletableFuture<Draft> rounded = new CompletableFuture<>();
        CompletableFuture<Optional<Candidate>> quick = rounded.thenApplyAsync(this::dispatch, executor);
        CompletableFuture<Void> told = quick.thenAccept(any -> whenFree.accept(rounded.join()));
        Optional<Candidate> dived =
                dive(Draft.initial(instance), false, rounded::complete).join();
        if (rounded.isDone()) {
            told.join();
            quick.join().ifPresent(incumbent::offer);
        }
        dived.ifPresent(incumbent::offer);
    }

    /** Until a round gains nothing. */
    public void improve(int mostRounds) {
        boolean gained = true;
        for (int round = 0; gained && round < mostRounds && !budget.isSpent(); round++) {
            Candidate before = incumbent.plan();
            List<CompletableFuture<Optional<Candidate>>> dives = Stream.of(true, false)
                    .map(bySecant -> dive(before.draft(), bySecant, rounded -> {}))
                    .toList();
            dives.forEach(dive -> dive.join().ifPresent(incumbent::offer));
            // From the same plan, the same dives would follow.
            gained = incumbent.plan().beats(before);
        }
    }

    private CompletableFuture<Optional<Candidate>> dive(Draft reference, boolean bySecant, Consumer<Draft> onRelaxed) {
        Supplier<Optional<Draft>> whole = () -> {
            try (CountDive dive = new CountDive(instance, reference, bySecant, budget)) {
                onRelaxed.accept(dive.draft());
                dive.dive(budget.share(DIVE_SHARE));
                return Optional.of(dive.draft());
            } catch (SolverFailure e) {
                instance.failedSolves.incrementAndGet();
                return Optional.empty();
            } catch (CancellationException e) {
                return Optional.empty();
            }
        };
        return CompletableFuture.supplyAsync(() -> whole.get().flatMap(this::dispatch), executor);
    }

    private Optional<Candidate> dispatch(Draft draft) {
        Optional<Candidate> found = Dispatcher.dispatch(instance, draft, budget);
        if (timed && found.isPresent()) {
            incumbent.offer(found.get());
            incumbent.price(budget);
        }
        return found;
    }
}
