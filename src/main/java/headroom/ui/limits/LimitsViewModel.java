package headroom.ui.limits;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.expression.ExpressionException;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.result.LimitReading;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.editing.CellEdits;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.StatusMessage;
import headroom.ui.limits.ListedLimit.LimitKey;
import headroom.ui.limits.StepLimits.ResultSource;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The list of limits, and the chosen one: its state at the cursor's step, its expression and its analysis. FX thread. */
final class LimitsViewModel {
    /** What {@link #refresh} finds. The rows are those in force and the chosen one, unless every row is asked for. */
    record LimitsPage(
            List<ListedLimit> rows,
            String everyRowLabel,
            ListedLimit chosen,
            String statement,
            String expression,
            Completions completions) {}

    /** All that an analysis depends on. While it stays the same, so do the trees, as the user has opened them. */
    private record AnalysisInputs(LimitKey limit, Optional<StepLimits> step, Optional<TrialExpression> trial) {}

    /** @param variables the most telling first */
    private record AnalysisOutcome(Optional<LimitAnalysis> analysis, List<Term> variables, Optional<Message> error) {
        static AnalysisOutcome of(AnalysisInputs inputs) {
            try {
                Optional<LimitAnalysis> found = inputs.trial()
                        .map(TrialExpression::analyse)
                        .or(() -> inputs.step().flatMap(step -> step.analyse(inputs.limit())));
                return new AnalysisOutcome(
                        found, found.map(LimitAnalysis::variables).orElse(List.of()), Optional.empty());
            } catch (ExpressionException e) {
                // Only a trial expression reaches here unchecked: a study has been validated.
                if (inputs.trial().isEmpty()) {
                    throw e;
                }
                return new AnalysisOutcome(Optional.empty(), List.of(), Optional.of(e.reason()));
            }
        }
    }

    final SingleChoice<ResultSource> source = new SingleChoice<>(any -> sourceChosen = true);
    final BooleanProperty everyRow = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> reading = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> studyErrors = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<Optional<Message>> expressionError = new SimpleObjectProperty<>(Optional.empty());

    /** The bounds and value of each name in the trial expression. */
    final ObjectProperty<Map<Term, TrialExpression.Variable>> variables = new SimpleObjectProperty<>(Map.of());

    /** While an error is being corrected the last trees stay, dimmed, unless they are another limit's. */
    final BooleanProperty treesShown = new SimpleBooleanProperty(true);

    final BooleanProperty treesDimmed = new SimpleBooleanProperty();
    final StagesViewModel stages = new StagesViewModel();
    final LimitPlotViewModel plot;
    final OpenStudy study;
    private final TimeCursor cursor;
    private final Navigator navigator;
    private final Workers workers;
    private final LatestTask analyser;
    private final DraftCheck draft;
    private final CellEdits edits;
    private final ObjectProperty<List<TrialExpression>> trials;
    private final ObjectProperty<LimitKey> wanted = new DistinctProperty<>(new LimitKey("", 0));

    /** What the editor holds, which lags behind a new choice until the next refresh. */
    private LimitKey edited = wanted.get();

    private Row editedRow = new Row(0, Map.of());
    private LimitKey drawn = edited;
    private @Nullable AnalysisInputs analysed;
    private boolean sourceChosen;

    LimitsViewModel(
            OpenStudy study,
            TimeCursor cursor,
            Navigator navigator,
            Workers workers,
            ObjectProperty<List<TrialExpression>> trials) {
        this.study = study;
        this.cursor = cursor;
        this.navigator = navigator;
        this.workers = workers;
        this.trials = trials;
        analyser = workers.latestTask();
        draft = new DraftCheck(study, workers.latestTask());
        edits = new CellEdits(study);
        plot = new LimitPlotViewModel(workers.latestTask());
    }

    /** A change in any of these calls for a refresh. */
    ObservableValue<?>[] inputs() {
        return new ObservableValue<?>[] {
            study.snapshotProperty(), cursor.time, wanted, trials, edits.landed, source.value, everyRow
        };
    }

    /** Analyses an example, with which the view can warm up, unless one is shown by then. */
    void analyseExample(Consumer<LimitAnalysis> then) {
        workers.latestTask().compute(TrialExpression.EXAMPLES.get(0)::analyse, example -> {
            if (!edited.isTrial()) {
                showVariables(TrialExpression.EXAMPLES.get(0), example);
                then.accept(example);
            }
        });
    }

    void choose(LimitKey limit) {
        study.commitEditors();
        wanted.set(limit);
    }

    /** @param typing whether the editor holds text that is not stored yet */
    LimitsPage refresh(boolean typing) {
        Snapshot snapshot = study.snapshot();
        source.offer(ResultSource.all(snapshot));
        if (!sourceChosen) {
            source.set(ResultSource.first(snapshot));
        }
        Optional<StepLimits> step = StepLimits.of(snapshot, cursor.step(), source.get());
        List<ListedLimit> all = ListedLimit.all(snapshot.tables(), step);
        Optional<ListedLimit> asked =
                all.stream().filter(row -> row.key().equals(wanted.get())).findFirst();
        ListedLimit chosen =
                asked.or(all.stream().filter(ListedLimit::inForce)::findFirst).orElseThrow();
        edited = chosen.key();
        wanted.set(edited);
        studyErrors.set(
                new StatusMessage(Tone.DANGER, step.isEmpty() && !edited.isTrial() ? text("limits.studyErrors") : ""));
        Predicate<ListedLimit> listed = row -> row.inForce() || everyRow.get() || row.equals(chosen);
        List<ListedLimit> rows = all.stream().filter(listed).toList();
        String label = text(
                "limits.everyRow", all.stream().filter(row -> !row.inForce()).count());
        if (edited.isTrial()) {
            draft.cancel();
            analyse(new AnalysisInputs(edited, Optional.empty(), Optional.of(trial())));
            Stream<String> terms = trial().variables().keySet().stream().map(Term::toString);
            List<String> names = terms.sorted().toList();
            Completions completions = new Completions(Tables.of(List.of()), names);
            return new LimitsPage(rows, label, chosen, text("limits.trial.help"), trial().text(), completions);
        }
        editedRow = requireNonNull(snapshot.tables().get(edited.table()).byKey().get(edited.key()));
        reading.set(new StatusMessage(
                chosen.status().tone(), step.map(each -> describe(each, chosen)).orElse("")));
        if (!typing) {
            draft.cancel();
            expressionError.set(DraftCheck.at(snapshot.problems(), edited.table(), edited.key(), edited.column())
                    .map(Problem::cause));
        }
        analyse(new AnalysisInputs(edited, step, Optional.empty()));
        String expression = edits.text(edited.table(), editedRow, edited.column());
        return new LimitsPage(
                rows, label, chosen, statement(chosen), expression, new Completions(snapshot.tables(), List.of()));
    }

    void typed(String expression) {
        if (edited.isTrial()) {
            setTrial(new TrialExpression(expression, trial().variables()));
        } else {
            Consumer<Optional<Problem>> show = problem -> expressionError.set(problem.map(Problem::cause));
            draft.check(edited.table(), editedRow, edited.column(), expression, show);
        }
    }

    void store(String expression) {
        if (!edited.isTrial()) {
            Message label = Message.of("limits.edit", editedRow.get("id"));
            edits.set(edited.table(), editedRow, edited.column(), expression.strip(), label);
        }
    }

    void setVariable(Term term, TrialExpression.Variable variable) {
        setTrial(trial().with(term, variable));
    }

    void showFirstError() {
        Optional<Problem> first = study.snapshot().problems().stream().findFirst();
        first.ifPresent(problem -> navigator.navigate(new Target.StudyCell(problem.place())));
    }

    private String statement(ListedLimit chosen) {
        boolean isLimit = edited.table().equals("limits");
        String quantity = isLimit ? editedRow.get("quantity") : text("limits.outputOf", editedRow.get("units"));
        String sense = Set.of(">=", "≥").contains(editedRow.get("sense")) ? "≥" : "≤";
        return text("limits.statement", quantity, sense, chosen.condition());
    }

    private static String describe(StepLimits step, ListedLimit chosen) {
        LimitReading at = step.reading(chosen.key()).orElse(null);
        if (at == null) {
            String without = step.outdated() ? "limits.reading.outdated" : "limits.reading.none";
            return text(chosen.inForce() ? without : "limits.reading.notInForce");
        }
        String status = chosen.status().text();
        Instant hour = step.hour();
        Formats formats = new Formats(step.study().timeZone());
        return text("limits.reading", Formats.mw(at.quantityMw()), Formats.mw(at.limitMw()), status)
                + (hour == null ? "" : " " + text("limits.atWorstHour", formats.time(hour)))
                + (step.reserve() == null ? "" : " " + text("limits.oneDispatch"));
    }

    private void analyse(AnalysisInputs inputs) {
        if (!inputs.equals(analysed)) {
            analysed = inputs;
            analyser.compute(() -> AnalysisOutcome.of(inputs), outcome -> {
                if (inputs.limit().equals(edited)) {
                    show(outcome, inputs.step().flatMap(step -> step.reading(edited)));
                }
            });
        }
    }

    private void show(AnalysisOutcome outcome, Optional<LimitReading> found) {
        treesDimmed.set(outcome.analysis().isEmpty());
        treesShown.set(outcome.analysis().isPresent() || drawn.equals(edited));
        if (edited.isTrial()) {
            expressionError.set(outcome.error());
            Optional<String> value =
                    outcome.analysis().map(each -> LimitNode.amount(each.tree().evaluate(each::valueOf)));
            String amountText =
                    value.map(amount -> text("limits.trial.value", amount)).orElse("");
            reading.set(new StatusMessage(Tone.QUIET, amountText));
            outcome.analysis().ifPresent(each -> showVariables(trial(), each));
        }
        outcome.analysis().ifPresent(analysis -> {
            stages.show(analysis);
            plot.show(analysis, outcome.variables(), found, !drawn.equals(edited));
            drawn = edited;
        });
    }

    private void showVariables(TrialExpression trial, LimitAnalysis analysis) {
        Map<Term, TrialExpression.Variable> inOrder = new LinkedHashMap<>();
        analysis.tree().terms().forEach(term -> inOrder.put(term, trial.variable(term)));
        variables.set(inOrder);
    }

    private TrialExpression trial() {
        return trials.get().get((int) edited.key());
    }

    private void setTrial(TrialExpression changed) {
        List<TrialExpression> all = new ArrayList<>(trials.get());
        all.set((int) edited.key(), changed);
        trials.set(all);
    }
}
