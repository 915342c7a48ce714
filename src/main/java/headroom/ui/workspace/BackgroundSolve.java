package headroom.ui.workspace;

import headroom.message.Faults;
import headroom.run.solve.Job;
import headroom.study.Study;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** A long question that a view puts to the solver, and its last answer. A new question stops the one before. FX thread. */
public final class BackgroundSolve<T> {
    /** @param from the answer is outdated once the study is another */
    public record Answer<T>(T value, Study from) {

        public boolean isOutdated(Snapshot now) {
            return !now.study().equals(Optional.of(from));
        }
    }

    /**
     * @param done how many parts of the running question are done; empty while none runs
     * @param failure why the last question has no answer
     */
    public record SolveState<T>(Optional<Answer<T>> answer, OptionalInt done, String failure) {
        private SolveState<T> withOneMoreDone() {
            return new SolveState<>(
                    answer, done.stream().map(parts -> parts + 1).findFirst(), "");
        }
    }

    private final Workers workers;
    private final ReadOnlyObjectWrapper<SolveState<T>> state =
            new ReadOnlyObjectWrapper<>(new SolveState<>(Optional.empty(), OptionalInt.empty(), ""));
    private CompletableFuture<Void> stopped = new CompletableFuture<>();
    private int question;

    BackgroundSolve(Workers workers) {
        this.workers = workers;
    }

    public SolveState<T> state() {
        return state.get();
    }

    public ReadOnlyObjectProperty<SolveState<T>> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** @param begin called off the FX thread, with what to tell of each part that is done */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    public void start(Study from, Function<Runnable, Job<Optional<T>>> begin) {
        stop();
        CompletableFuture<Void> own = new CompletableFuture<>();
        stopped = own;
        int asked = ++question;
        state.set(new SolveState<>(state().answer(), OptionalInt.of(0), ""));
        Runnable onPart = () -> ifCurrent(asked, SolveState::withOneMoreDone);
        CompletableFuture.supplyAsync(() -> begin.apply(onPart), workers::onView)
                .thenCompose(job -> {
                    own.thenRun(job::stop);
                    return job.result();
                })
                .whenComplete((found, failure) -> ifCurrent(asked, before -> {
                    if (failure != null) {
                        return new SolveState<>(Optional.empty(), OptionalInt.empty(), Faults.explain(failure));
                    }
                    Optional<Answer<T>> answer = found.map(value -> new Answer<>(value, from));
                    return new SolveState<>(answer.or(before::answer), OptionalInt.empty(), "");
                }));
    }

    /** The question ends with what it has so far, if that is an answer. */
    public void stop() {
        stopped.complete(null);
    }

    /** Stops the question, and forgets the answer. */
    public void clear() {
        stop();
        question++;
        state.set(new SolveState<>(Optional.empty(), OptionalInt.empty(), ""));
    }

    private void ifCurrent(int asked, UnaryOperator<SolveState<T>> next) {
        workers.onFx(() -> {
            if (asked == question) {
                state.set(next.apply(state()));
            }
        });
    }
}
