package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.message.Language;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.StepMargin;
import headroom.run.session.StudySession;
import headroom.run.session.StudySnapshot;
import headroom.run.solve.Solver;
import headroom.season.Season;
import headroom.season.SeasonGoal;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Scenario;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.SeasonFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Places the season, keeps the placement in a scenario, and carries it over once accepted. It outlives the view. FX thread. */
final class SeasonViewModel {
    private static final List<String> ACCEPTED_COLUMNS = List.of("start", "hours", "locked");

    final SingleChoice<SeasonGoal.Aim> aim =
            new SingleChoice<SeasonGoal.Aim>().named(each -> text("queue.aim." + each));
    final BooleanProperty avoidUnstudied = new SimpleBooleanProperty();
    final TypedValue<Double> seconds =
            new TypedValue<>(Formats.number(SeasonGoal.DEFAULT_SECONDS), SeasonViewModel::positive);
    final BackgroundSolve<Season> solve;
    final ObservableValue<Boolean> busy;
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Optional<SeasonFigures>> figures = new SimpleObjectProperty<>(Optional.empty());

    /** The scenario that holds the last placement; empty if there is none. */
    final StringProperty scenario = new SimpleStringProperty("");

    /** The scenario that Accept and Compare are about: the present one if it tries a season, or else the last placement's. */
    final StringProperty trial = new SimpleStringProperty("");

    final ObjectProperty<StatusMessage> trialNote = new SimpleObjectProperty<>(StatusMessage.NONE);
    final BooleanProperty canShow = new SimpleBooleanProperty();

    private final OpenStudy study;
    private final RunQueue runs;
    private final Navigator navigator;
    private final UserNotices notices;

    /** The states of the study that the last placement is true of. The file thread adds to it. */
    private final Set<Study> holdsFor = ConcurrentHashMap.newKeySet();

    private volatile Message progress = Message.of("season.judgingBase");
    private String placedIn = Scenario.BASE;
    private boolean awaited;

    SeasonViewModel(OpenStudy study, RunQueue runs, Navigator navigator, UserNotices notices, Workers workers) {
        this.study = study;
        this.runs = runs;
        this.navigator = navigator;
        this.notices = notices;
        aim.offer(List.of(SeasonGoal.Aim.values()));
        solve = workers.backgroundSolve();
        busy = solve.stateProperty().map(state -> state.done().isPresent());
        solve.stateProperty().subscribe(state -> {
            if (awaited && state.done().isEmpty()) {
                awaited = false;
                state.answer().ifPresent(this::store);
            }
        });
    }

    void place() {
        study.commitEditors();
        study.query(
                (file, present) -> present,
                present -> notices.attempt(() -> {
                    SeasonGoal goal = new SeasonGoal(aim.get(), avoidUnstudied.get(), seconds.get());
                    Study from = study.snapshot()
                            .study()
                            .orElseThrow(() -> new UserException("window.cannotRun", Formats.scenario(present)));
                    Solver solver = runs.solver;
                    placedIn = present;
                    progress = Message.of("season.judgingBase");
                    awaited = false;
                    solve.clear();
                    holdsFor.clear();
                    holdsFor.add(from);
                    solve.start(
                            from,
                            onPart -> solver.season(from, goal, told -> {
                                progress = told;
                                onPart.run();
                            }));
                    awaited = true;
                }));
    }

    /** ALFRED's margins for the last placement, if the study is still the one that was placed. */
    List<StepMargin> margins(Snapshot snapshot) {
        return solve.state()
                .answer()
                .filter(any -> holdsFor.contains(snapshot.sound()))
                .map(answer -> answer.value().margins())
                .orElse(List.of());
    }

    private void refreshTrial(Snapshot snapshot) {
        boolean trying = isTrial(snapshot.file(), snapshot.scenario());
        boolean kept = !scenario.get().isEmpty() && isTrial(snapshot.file(), scenario.get());
        trial.set(trying ? snapshot.scenario() : kept ? scenario.get() : "");
        canShow.set(kept && !trying);
        trialNote.set(
                trying
                        ? new StatusMessage(
                                Tone.INFO,
                                text("queue.trial", Formats.scenario(parentOf(snapshot.file(), snapshot.scenario()))))
                        : StatusMessage.NONE);
    }

    void refresh(Snapshot snapshot) {
        refreshTrial(snapshot);
        BackgroundSolve.SolveState<Season> state = solve.state();
        boolean outdated = !holdsFor.contains(snapshot.sound());
        Optional<SeasonFigures> found = state.answer()
                .map(answer -> new SeasonFigures(answer.value(), snapshot.formats(), outdated, Language.current()));
        if (!found.equals(figures.get())) {
            figures.set(found);
        }
        if (state.done().isPresent()) {
            status.set(new StatusMessage(Tone.INFO, progress.text()));
        } else if (!state.failure().isEmpty()) {
            status.set(new StatusMessage(Tone.DANGER, state.failure()));
        } else {
            status.set(found.map(each -> each.verdict(scenario.get()))
                    .orElse(new StatusMessage(Tone.INFO, text("queue.seasonAdvice"))));
        }
    }

    void show() {
        study.switchTo(trial.get());
    }

    void compare() {
        String name = trial.get();
        study.switchTo(name);
        runs.start(List.of(name, parentOf(study.snapshot().file(), name)), RunKind.RESERVES);
        study.query((file, present) -> present, present -> navigator.navigate(new Target.Page("compare")));
    }

    /** Gives the parent's open requests the dates that they have in the scenario, as one edit. It approves none. */
    void accept() {
        String name = trial.get();
        String parent = parentOf(study.snapshot().file(), name);
        study.switchTo(parent, (file, present) -> {
            Map<Long, Row> placed = file.tables(name).get("requests").byKey();
            Set<Long> open = openKeys(file.outcome(parent).orThrow(), true);
            List<Edit> edits = new ArrayList<>();
            for (Row row : file.tables(parent).get("requests").rows()) {
                Row tried = placed.getOrDefault(row.key(), row);
                ACCEPTED_COLUMNS.stream()
                        .filter(column ->
                                open.contains(row.key()) && !tried.get(column).equals(row.get(column)))
                        .forEach(column ->
                                edits.add(new Edit.SetCell("requests", row.key(), column, tried.get(column))));
            }
            boolean current = holdsFor.contains(file.outcome(name).orThrow());
            if (!edits.isEmpty()) {
                file.apply(parent, new Batch(Message.of("queue.acceptLabel", name), edits));
            }
            noteIf(current, file, List.of(name, parent));
        });
        study.query((file, present) -> present, present -> {
            if (present.equals(parent)
                    && notices.current.get().filter(UserNotices.Notice::failure).isEmpty()) {
                notices.tell(text("queue.accepted", Formats.scenario(parent)));
            }
        });
    }

    /** Placing again within a scenario that tries a season changes that scenario. */
    private void store(BackgroundSolve.Answer<Season> answer) {
        String from = placedIn;
        StudySnapshot known = study.snapshot().file();
        String name = isTrial(known, from)
                ? from
                : IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> text("queue.seasonName", number))
                        .filter(free -> known.layers().names().stream().noneMatch(free::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow();
        scenario.set("");
        study.change(
                (file, present) -> {
                    Study now = file.outcome(from).orThrow();
                    Batch whole = answer.value().batch(file.tables(from), now, true, file::newKey);
                    // A request that was decided on, locked or deleted during the search stays as it is.
                    Set<Long> open = openKeys(now, false);
                    Stream<Edit> edits = whole.edits().stream()
                            .filter(edit -> !(edit instanceof Edit.SetCell cell
                                    && cell.table().equals("requests")
                                    && !open.contains(cell.key())));
                    if (!name.equals(from)) {
                        file.createScenario(name, from);
                    }
                    file.apply(name, new Batch(whole.label(), edits.toList()));
                    noteIf(now.equals(answer.from()), file, List.of(from, name));
                },
                () -> scenario.set(name));
    }

    private void noteIf(boolean current, StudySession file, List<String> scenarios) {
        if (current) {
            scenarios.forEach(
                    name -> Optional.ofNullable(file.outcome(name).study()).ifPresent(holdsFor::add));
        }
    }

    private static Set<Long> openKeys(Study study, boolean evenLocked) {
        return study.planning().requests().stream()
                .filter(request -> request.status().isOpen() && (evenLocked || !request.locked()))
                .map(request -> request.place().rowKey())
                .collect(Collectors.toSet());
    }

    /** Whether it is the scenario that makes placed requests count. */
    private static boolean isTrial(StudySnapshot file, String name) {
        Predicate<String> counts = each -> file.tables(each)
                .get("study")
                .setting("count_placed")
                .filter("yes"::equalsIgnoreCase)
                .isPresent();
        return !name.equals(Scenario.BASE) && file.has(name) && counts.test(name) && !counts.test(parentOf(file, name));
    }

    private static String parentOf(StudySnapshot file, String name) {
        return file.layers().scenario(name).parent();
    }

    private static double positive(String typed) {
        double value = Formats.parse(typed);
        if (!(value > 0)) {
            throw new UserException("queue.badSeconds");
        }
        return value;
    }
}
