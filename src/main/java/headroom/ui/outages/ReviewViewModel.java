package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.outage.desk.ApprovalReview;
import headroom.outage.desk.ApprovalReview.ReviewResult;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.ReviewFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Tells when approved outages now make a deficit, and which could be recalled. It outlives the view. FX thread. */
final class ReviewViewModel {
    /** When the recall would be ordered; blank for the present. */
    final StringProperty asOf = new SimpleStringProperty("");

    final BackgroundSolve<ReviewResult> solve;
    final ObservableValue<Boolean> busy;

    /** For the top of the view; nothing while no deficit is known. */
    final ObjectProperty<StatusMessage> alert = new SimpleObjectProperty<>(StatusMessage.NONE);

    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Optional<Sheet>> findings = new DistinctProperty<>(Optional.empty());

    private final OpenStudy study;
    private final RunQueue runs;
    private final UserNotices notices;
    private final InstantSource clock;
    private final AtomicInteger steps = new AtomicInteger();
    private @Nullable Study reviewed;

    ReviewViewModel(OpenStudy study, RunQueue runs, UserNotices notices, Workers workers, InstantSource clock) {
        this.clock = clock;
        this.study = study;
        this.runs = runs;
        this.notices = notices;
        solve = workers.backgroundSolve();
        busy = solve.stateProperty().map(state -> state.done().isPresent());
    }

    void start() {
        notices.attempt(() -> {
            Snapshot snapshot = study.snapshot();
            begin(
                    snapshot,
                    asOf.get().isBlank() ? clock.instant() : snapshot.sound().parseTime(asOf.get()));
        });
    }

    /** A deficit in the study's current margins starts a review, once for each state of the study, so that Stop stops it. */
    void refresh(Snapshot snapshot) {
        Study now = snapshot.sound();
        Optional<StepMargin> suspect = deficitUnderOutages(snapshot);
        if (suspect.isPresent() && !now.equals(reviewed) && runs.queue().isEmpty()) {
            asOf.set("");
            begin(snapshot, clock.instant());
        }
        BackgroundSolve.SolveState<ReviewResult> state = solve.state();
        Optional<ReviewFigures> found = state.answer()
                .map(answer -> new ReviewFigures(answer.from(), answer.value(), answer.isOutdated(snapshot)));
        findings.set(found.map(ReviewFigures::sheet));
        if (state.done().isPresent()) {
            int done = state.done().getAsInt();
            status.set(new StatusMessage(Tone.INFO, text("queue.reviewing", done, Math.max(done, steps.get()))));
        } else if (!state.failure().isEmpty()) {
            status.set(new StatusMessage(Tone.DANGER, state.failure()));
        } else {
            status.set(
                    found.map(ReviewFigures::verdict).orElse(new StatusMessage(Tone.INFO, text("queue.reviewAdvice"))));
        }
        Optional<StatusMessage> unreviewed = suspect.map(low ->
                new StatusMessage(Tone.DANGER, text("queue.suspect", ReviewFigures.words(low, snapshot.formats()))));
        // A review as of another time says nothing of the deficits before that time.
        Optional<ReviewFigures> current = found.filter(each -> !each.outdated()
                && (asOf.get().isBlank() || !each.result().deficits().isEmpty()));
        // An outdated finding stays until the margins have been solved again.
        alert.set(current.map(ReviewFigures::alert)
                .or(() -> unreviewed)
                .or(() -> found.filter(
                                any -> !snapshot.results().reserves().outdated().isEmpty()
                                        || snapshot.results().reserves().isEmpty())
                        .map(ReviewFigures::alert))
                .orElse(StatusMessage.NONE));
    }

    private void begin(Snapshot snapshot, Instant time) {
        Study from = snapshot.sound();
        Solver solver = runs.solver;
        reviewed = from;
        solve.start(from, onStep -> {
            ApprovalReview review = new ApprovalReview(from, snapshot.tables(), time.truncatedTo(ChronoUnit.MINUTES));
            steps.set(review.stepCount());
            return solver.marginBatches(2, onStep, review::review);
        });
    }

    /** The lowest current margin that is short at a step still to come, while an outage that counts is under way. */
    private Optional<StepMargin> deficitUnderOutages(Snapshot snapshot) {
        Study now = snapshot.sound();
        ReserveResults results = snapshot.results().reserves();
        Instant present = clock.instant();
        List<StepReserves> lacking = now.steps().stream()
                .filter(step -> step.end().isAfter(present) && !results.isOutdated(step))
                .flatMap(step -> results
                        .at(step)
                        .filter(found -> found.margins().stream()
                                .anyMatch(margin -> margin.isShort() && now.isRestored(margin.reserve())))
                        .filter(any -> now.outages().stream()
                                .anyMatch(outage -> outage.period().overlaps(step)))
                        .stream())
                .toList();
        return StepMargin.lowest(lacking, now::isRestored);
    }
}
