package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.UserException;
import headroom.outage.OutageAssessment;
import headroom.outage.desk.Decision;
import headroom.outage.desk.Decisions;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.solve.Solver;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.figure.QueueFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** One decision on one or several outages: what their assessment warns of, who decides, and why. FX thread. */
final class DecisionViewModel {
    private static final int MOST_NAMED = 8;

    final RequestStatus status;
    final String title;
    final String about;
    final boolean hasActualTime;
    final StringProperty by = new SimpleStringProperty("");
    final StringProperty reason = new SimpleStringProperty("");

    /** When the work really started or ended. */
    final StringProperty actual = new SimpleStringProperty("");

    final BackgroundSolve<List<OutageAssessment>> assessment;
    final ObjectProperty<StatusMessage> verdict = new SimpleObjectProperty<>(StatusMessage.NONE);
    final StringProperty warnings = new SimpleStringProperty("");
    final StringProperty confirmText = new SimpleStringProperty("");
    final BooleanProperty busy = new SimpleBooleanProperty();
    final BooleanProperty needsReason = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> problem = new SimpleObjectProperty<>(StatusMessage.NONE);

    private final OutagePlanner planner;
    private final List<RowKey> keys;
    private @Nullable Study judged;
    private List<OutageWork> works = List.of();
    private int expectedSteps;

    /**
     * Those of the entries that cannot be given the status stay as they are, and it says so.
     *
     * @throws UserException if none can
     */
    DecisionViewModel(OutagePlanner planner, List<QueueEntry> entries, RequestStatus status, Workers workers) {
        this.planner = planner;
        this.status = status;
        List<QueueEntry> allowed =
                entries.stream().filter(entry -> isAllowed(entry, status)).toList();
        if (allowed.isEmpty()) {
            Decisions.requireAllowed(entries.get(0).work(), status);
        }
        keys = allowed.stream().map(QueueEntry::key).toList();
        title = text("queue.ask." + status, allowed.size(), allowed.get(0).label());
        Stream<QueueEntry> others = entries.stream().filter(entry -> !keys.contains(entry.key()));
        about = (allowed.size() == 1
                        ? QueueFigures.about(allowed.get(0), planner.study.formats())
                        : few(allowed.stream()))
                + (allowed.size() == entries.size() ? "" : "\n" + text("queue.leftAsTheyAre", few(others)));
        hasActualTime = status == RequestStatus.STARTED || status == RequestStatus.ENDED;
        actual.set(planner.study.formats().typed(Instant.now().truncatedTo(ChronoUnit.MINUTES)));
        by.set(planner.decider);
        assessment = workers.backgroundSolve();
    }

    static boolean isAllowed(QueueEntry entry, RequestStatus status) {
        return Decisions.allowed(entry.work()).contains(status)
                && (entry.hasDates() || status != RequestStatus.APPROVED);
    }

    /** Assesses them together, and again if the study changes while the question is open. */
    void refresh() {
        Snapshot now = planner.study.snapshot();
        Study study = now.study().orElse(null);
        if (study != null && !study.equals(judged)) {
            judged = study;
            works = keys.stream()
                    .flatMap(key -> planner.entry(key).stream())
                    .map(QueueEntry::work)
                    .toList();
            if (isAssessed()) {
                assess(study);
            }
        }
        BackgroundSolve.SolveState<List<OutageAssessment>> state = assessment.state();
        busy.set(state.done().isPresent());
        List<String> doubts = !isAssessed() || busy.get()
                ? List.of()
                : state.answer()
                        .map(answer -> doubts(answer.from(), answer.value()))
                        .orElse(List.of((text("queue.notAssessed") + " " + state.failure()).strip()));
        warnings.set(String.join("\n", doubts));
        boolean anyway = status == RequestStatus.APPROVED && !doubts.isEmpty();
        confirmText.set(text(anyway ? "outages.approveAnyway" : "queue.do." + status));
        needsReason.set(anyway || status == RequestStatus.REJECTED || status == RequestStatus.CANCELLED);
        if (busy.get()) {
            verdict.set(AssessmentFigures.progress(state.done().getAsInt(), expectedSteps));
        } else {
            verdict.set(state.answer()
                    .map(answer -> lowest(answer.from(), answer.value(), doubts.isEmpty()))
                    .orElse(StatusMessage.NONE));
        }
    }

    /** @return whether the decision is on its way to the file; if not, the dialog shows why */
    boolean confirm() {
        Study study = judged;
        if (study == null || busy.get() || !planner.study.snapshot().study().equals(Optional.of(study))) {
            refresh();
            return false;
        }
        try {
            if (by.get().isBlank() || (needsReason.get() && reason.get().isBlank())) {
                throw new UserException(by.get().isBlank() ? "queue.needsName" : "queue.needsReason");
            }
            Instant happened = hasActualTime ? study.parseTime(actual.get()) : null;
            Decision decision = new Decision(
                    status,
                    by.get().strip(),
                    Instant.now().truncatedTo(ChronoUnit.SECONDS),
                    reason.get().strip(),
                    happened);
            works.forEach(work -> Decisions.requireAllowed(work, status));
            if (status == RequestStatus.ENDED) {
                // A time before the start is refused here, where it can still be corrected.
                Decisions.decide(study, works, decision, List.of());
            }
            planner.decider = decision.by();
            List<OutageWork> decided = works;
            List<OutageAssessment> basis = assessment
                    .state()
                    .answer()
                    .map(BackgroundSolve.Answer::value)
                    .orElseGet(planner::lastAssessed);
            planner.study.change((file, scenario) -> {
                if (!study.equals(file.outcome(scenario).study())) {
                    throw new UserException("queue.changedMeanwhile");
                }
                file.apply(scenario, Decisions.decide(study, decided, decision, basis));
            });
            return true;
        } catch (UserException e) {
            problem.set(new StatusMessage(Tone.DANGER, e.reason().text()));
            return false;
        }
    }

    private boolean isAssessed() {
        return status == RequestStatus.APPROVED || status == RequestStatus.STUDIED;
    }

    private void assess(Study study) {
        List<OutageWork> together = works;
        List<StepReserves> known = planner.knownSteps();
        Optional<OutageAssessment> ready = planner.assessment
                .state()
                .answer()
                .filter(answer -> answer.from().equals(study)
                        && together.equals(List.of(answer.value().work())))
                .map(BackgroundSolve.Answer::value);
        Solver solver = planner.runs.solver;
        expectedSteps = OutagePlanner.expectedSteps(study, together);
        planner.assessment.stop();
        assessment.clear();
        assessment.start(
                study,
                onStep -> solver.marginBatches(
                        -1,
                        onStep,
                        each -> ready.map(List::of)
                                .orElseGet(() -> Decisions.assessTogether(study, together, known, each))));
    }

    private List<String> doubts(Study study, List<OutageAssessment> found) {
        Formats formats = planner.study.formats();
        return found.stream()
                .flatMap(one -> ApprovalWarnings.of(study, one, formats).stream()
                        .map(doubt -> found.size() == 1
                                ? doubt
                                : text("queue.problem", one.work().label(), doubt)))
                .toList();
    }

    private StatusMessage lowest(Study study, List<OutageAssessment> found, boolean harmless) {
        List<StepReserves> steps =
                found.stream().flatMap(one -> one.with().stream()).toList();
        return StepMargin.lowest(steps, study::isRestored)
                .map(low -> {
                    String when = planner.study
                            .formats()
                            .step(
                                    new Period(low.time(), low.end()),
                                    low.margin().hour());
                    Tone tone = ReserveForecast.tone(low.margin());
                    String words = text(
                            "queue.lowestTogether",
                            found.size(),
                            ReserveForecast.words(low.margin()),
                            low.margin().reserve(),
                            when);
                    return new StatusMessage(tone == Tone.QUIET && !harmless ? Tone.WARNING : tone, words);
                })
                .orElse(StatusMessage.NONE);
    }

    private static String few(Stream<QueueEntry> entries) {
        List<String> labels = entries.map(QueueEntry::label).toList();
        String named = String.join("; ", labels.subList(0, Math.min(MOST_NAMED, labels.size())));
        return labels.size() > MOST_NAMED ? text("queue.andMore", named, labels.size() - MOST_NAMED) : named;
    }
}
