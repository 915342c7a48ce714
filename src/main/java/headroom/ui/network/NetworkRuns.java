package headroom.ui.network;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.security.OverloadLimit;
import headroom.result.StepSecurity;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.SecurePlan;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Tables;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The chosen dispatch and ratings, the analyses made with them, and the search for a secure schedule. It outlives the view. FX thread. */
final class NetworkRuns {
    /** Until the user chooses, the schedule is taken as soon as there is one. */
    final ObjectProperty<DispatchChoice> wanted = new SimpleObjectProperty<>(DispatchChoice.SCHEDULE);

    final BooleanProperty emergency = new SimpleBooleanProperty();
    final BackgroundSolve<Analysed> analysis;
    final BackgroundSolve<SecureOffer> securing;
    final OpenStudy study;
    final RunQueue queue;

    private final Map<List<Object>, Analysed> byChoices = new HashMap<>();
    private int periodsAsked;
    private volatile Optional<Message> securingNote = Optional.empty();
    private boolean analyseAfterRun;

    record Analysed(FlowInputs inputs, List<StepSecurity> steps) {}

    /**
     * @param tables the study's, without the plan's limits
     * @param options of the schedule, for the run log
     */
    record SecureOffer(SecurePlan plan, Tables tables, boolean emergency, String options) {}

    NetworkRuns(OpenStudy study, RunQueue queue, Workers workers) {
        this.study = study;
        this.queue = queue;
        analysis = workers.backgroundSolve();
        securing = workers.backgroundSolve();
        // An answer is kept as it comes, whether or not the view is in sight.
        analysis.stateProperty()
                .subscribe(state -> state.answer()
                        .ifPresent(found -> byChoices.put(found.value().inputs.choices(), found.value())));
        queue.queueProperty().subscribe(runs -> {
            if (runs.isEmpty() && analyseAfterRun) {
                analyseAfterRun = false;
                analyse(List.of());
            }
        });
    }

    FlowInputs inputs(Snapshot snapshot) {
        List<DispatchChoice> offered = DispatchChoice.offered(snapshot);
        return FlowInputs.of(snapshot, offered.contains(wanted.get()) ? wanted.get() : offered.get(0), emergency.get());
    }

    /** The last analysis with the same choices, which may be outdated. */
    Optional<Analysed> analysed(FlowInputs inputs) {
        return Optional.ofNullable(byChoices.get(inputs.choices()));
    }

    int periodsAsked() {
        return periodsAsked;
    }

    Optional<Message> securingNote() {
        return securingNote;
    }

    void analyseAll() {
        afterEdits(() -> analyse(List.of()));
    }

    void analyseStep(int step) {
        afterEdits(() -> analyse(study.steps().stream().skip(step).limit(1).toList(), List.of()));
    }

    /** Adds a limit as one edit, and then, if asked, schedules again and analyses that schedule. */
    void add(Study from, OverloadLimit limit, boolean scheduleAgain) {
        study.change(
                (file, scenario) -> {
                    if (!from.equals(file.outcome(scenario).study())) {
                        throw new UserException("flows.changedMeanwhile");
                    }
                    file.apply(scenario, OverloadLimit.batch(file.tables(scenario), List.of(limit), file::newKey));
                },
                () -> {
                    if (scheduleAgain) {
                        wanted.set(DispatchChoice.SCHEDULE);
                        queue.start(List.of(study.snapshot().scenario()), RunKind.SCHEDULE);
                        analyseAfterRun = true;
                    }
                });
    }

    void secure() {
        afterEdits(() -> study.snapshot().study().ifPresent(sound -> secure(study.snapshot())));
    }

    /** Keeps the limits and the schedule that were found. */
    void accept() {
        securing.state().answer().filter(found -> found.value().plan.whole()).ifPresent(found -> {
            SecureOffer offer = found.value();
            queue.keep(found.from(), offer.plan, offer.options, () -> {
                securing.clear();
                wanted.set(DispatchChoice.SCHEDULE);
                emergency.set(offer.emergency);
                analyse(offer.plan.security());
            });
        });
    }

    private void secure(Snapshot snapshot) {
        FlowInputs inputs = FlowInputs.of(snapshot, DispatchChoice.SCHEDULE, emergency.get());
        ScheduleRequest planning =
                queue.scheduleLimit().apply(ScheduleRequest.of(inputs.study())).withStartFrom(inputs.plan());
        Solver solver = queue.solver;
        securing.clear();
        securingNote = Optional.empty();
        securing.start(
                inputs.study(),
                onPart -> solver.secure(snapshot.tables(), planning, inputs.request(), SecurePlan.MOST_ROUNDS, note -> {
                            securingNote = Optional.of(note);
                            onPart.run();
                        })
                        .map(plan -> Optional.of(new SecureOffer(
                                plan, snapshot.tables(), inputs.emergency(), RunLog.options(planning)))));
    }

    private void analyse(List<StepSecurity> known) {
        analyse(study.steps(), known);
    }

    /** What was judged before from the same inputs is kept, and any case that is unchanged is not solved again. */
    private void analyse(List<Period> steps, List<StepSecurity> known) {
        if (study.snapshot().study().isEmpty() || queue.isClosed()) {
            return;
        }
        FlowInputs inputs = inputs(study.snapshot());
        List<Period> periods = inputs.periods(steps);
        List<StepSecurity> kept = analysed(inputs)
                .filter(last -> last.inputs.equals(inputs))
                .map(Analysed::steps)
                .orElse(List.of());
        NetworkRequest request = inputs.request()
                .withKnown(Stream.concat(
                                known.stream(), byChoices.values().stream().flatMap(each -> each.steps.stream()))
                        .toList());
        Solver solver = queue.solver;
        periodsAsked = periods.size();
        analysis.start(
                inputs.study(),
                onStep -> solver.contingencies(
                                request,
                                periods.stream()
                                        .map(inputs::stepCase)
                                        .filter(Optional::isPresent)
                                        .map(Optional::get),
                                onStep)
                        .map(found -> Optional.of(new Analysed(inputs, merged(kept, found)))));
    }

    private void afterEdits(Runnable action) {
        study.commitEditors();
        study.query((file, scenario) -> scenario, scenario -> action.run());
    }

    private static List<StepSecurity> merged(List<StepSecurity> kept, List<StepSecurity> found) {
        Map<Instant, StepSecurity> byStart = new TreeMap<>();
        Stream.concat(kept.stream(), found.stream()).forEach(step -> byStart.put(step.start(), step));
        return List.copyOf(byStart.values());
    }
}
