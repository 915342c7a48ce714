package headroom.ui.limits;

import atlantafx.base.theme.Styles;
import headroom.expression.ExpressionException;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.LimitReading;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.editing.CellEdits;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.limits.LimitList.Subject;
import headroom.ui.widget.Banner;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The limit viewer. FX thread. */
public final class LimitsView implements View {
    private final Workspace workspace;
    private final HBox root = Widgets.styled(new HBox(), "page", "limits");
    private final ObjectProperty<Subject> subject = new DistinctProperty<>(new Subject("", 0));
    private final ObjectProperty<List<Scratch>> scratches;
    private final ComboBox<Basis> basis = Widgets.choice("basis", Basis::toString);
    private final HBox basisRow = Widgets.row(Widgets.label(Messages.text("limits.basis"), "muted"), basis);
    private final Label title = Widgets.named("limitTitle", Widgets.label("", "page-title"));
    private final Label statement = Widgets.named("limitStatement", Widgets.label("", "muted"));
    private final Label reading = Widgets.named("limitReading", Widgets.label("", "reading"));
    private final Banner errors;
    private final LimitList list = new LimitList(this::choose);
    private final ExpressionEditor editor =
            Widgets.named("limitEditor", new ExpressionEditor(this::typed, this::store));
    private final StagesPane stages = new StagesPane(editor::select);
    private final ScratchVariables variables =
            new ScratchVariables((term, variable) -> setScratch(scratch().with(term, variable)));
    private final LimitPlot plot;
    private final LatestTask analyser;
    private final DraftCheck draft;
    private final CellEdits edits;

    /** What the editor holds, which lags behind a new choice until the next refresh. */
    private Subject edited = subject.get();

    private Row editedRow = new Row(0, Map.of());
    private Subject plotted = subject.get();
    private List<Object> analysed = List.of();
    private boolean basisChosen;

    private record Analysed(
            Optional<Analysis> analysis,
            List<Term> variables,
            @Nullable Message fault) {
        static Analysed of(Optional<Analysis> analysis) {
            return new Analysed(analysis, analysis.map(Analysis::variables).orElse(List.of()), null);
        }
    }

    private record Scratches(ObjectProperty<List<Scratch>> all) {}

    public LimitsView(Workspace workspace) {
        this.workspace = workspace;
        scratches = workspace
                .kept(Scratches.class, () -> new Scratches(new DistinctProperty<>(Scratch.STARTS)))
                .all();
        analyser = workspace.latest();
        draft = new DraftCheck(workspace.study(), workspace.workers().latestTask());
        edits = new CellEdits(workspace.study());
        plot = new LimitPlot(workspace);
        errors = new Banner(
                "limitErrors",
                Widgets.button(
                        "showError",
                        Messages.text("limits.showError"),
                        Feather.ARROW_RIGHT,
                        this::showError,
                        Styles.SMALL));
        basis.setOnShowing(event -> basisChosen = true);
        basis.setOnKeyPressed(event -> basisChosen = true);
        basisRow.setMinWidth(Region.USE_PREF_SIZE);
        title.setMinWidth(Region.USE_PREF_SIZE);
        HBox editorTitle = Widgets.row(
                Widgets.label(Messages.text("limits.expression"), "card-title"),
                Widgets.spacer(),
                Widgets.label(Messages.text("limits.editorKeys"), "note"));
        VBox editing = Widgets.styled(new VBox(editorTitle, Widgets.grow(editor)), "panel");
        HBox lower = new HBox(10, Widgets.grow(editing), Widgets.grow(plot.root()));
        editing.setPrefWidth(100);
        editing.setMinWidth(0);
        plot.root().setPrefWidth(100);
        plot.root().setMinWidth(0);
        SplitPane split = new SplitPane(PageStack.around(stages), PageStack.around(lower));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.65);
        VBox heading = new VBox(Widgets.row(title, statement), reading);
        heading.setMinWidth(0);
        VBox main = new VBox(8, Widgets.row(Widgets.grow(heading), basisRow), errors, Widgets.grow(split));
        main.setMinWidth(0);
        root.getChildren()
                .addAll(Widgets.styled(new VBox(10, Widgets.grow(list), variables), "chooser"), Widgets.grow(main));
        workspace.latest().compute(Scratch.STARTS.get(0)::analyse, this::rehearse);
        workspace.addEditorHook(editor::commit);
        workspace.whileShown(
                root,
                this::refresh,
                workspace.snapshotProperty(),
                workspace.cursor(),
                subject,
                scratches,
                edits.landed(),
                basis.valueProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.LimitRow row) {
            Widgets.offer(basis, Basis.all(workspace.snapshot()));
            basis.setValue(new Basis(row.reserve(), row.againstPlan()));
            basisChosen = true;
            choose(new Subject(row.table(), row.rowKey()));
        }
    }

    /** The first diagram costs several times what a later one does, so one is laid out unseen as the view opens. */
    private void rehearse(Analysis example) {
        if (!isScratch()) {
            variables.show(Scratch.STARTS.get(0), List.copyOf(example.tree().terms()));
            TreeDiagram diagram = new TreeDiagram(example.before(Stage.PRUNED).roots(), node -> {});
            diagram.setManaged(false);
            root.getChildren().add(diagram);
            diagram.applyCss();
            diagram.autosize();
            diagram.layout();
            root.getChildren().remove(diagram);
        }
    }

    private void choose(Subject other) {
        editor.commit();
        subject.set(other);
    }

    private void refresh() {
        Snapshot snapshot = workspace.snapshot();
        Widgets.offer(basis, Basis.all(snapshot));
        if (!basisChosen) {
            basis.setValue(Basis.first(snapshot));
        }
        Optional<StepLimits> step = StepLimits.of(snapshot, workspace.step(), basis.getValue());
        edited = list.show(snapshot.tables(), step, subject.get());
        subject.set(edited);
        Widgets.show(variables, isScratch());
        Widgets.show(basisRow, !isScratch());
        errors.show(Tone.DANGER, step.isEmpty() && !isScratch() ? Messages.text("limits.studyErrors") : "");
        if (isScratch()) {
            showScratch();
        } else {
            showRow(snapshot, step);
        }
    }

    private void showRow(Snapshot snapshot, Optional<StepLimits> step) {
        Subject shown = edited;
        Row row = snapshot.tables().get(shown.table()).rows().stream()
                .filter(each -> each.key() == shown.key())
                .findFirst()
                .orElseThrow();
        title.setText(row.get("id"));
        String quantity = shown.table().equals("limits")
                ? row.get("quantity")
                : Messages.text("limits.outputOf", row.get("units"));
        statement.setText(Messages.text(
                "limits.statement",
                quantity,
                Set.of(">=", "≥").contains(row.get("sense")) ? "≥" : "≤",
                LimitList.condition(shown.table(), row)));
        Optional<LimitReading> found = step.flatMap(each -> each.reading(shown.table(), shown.key()));
        reading.setText(step.map(each -> describe(each, found)).orElse(""));
        found.map(LimitList::tone).orElse(Tone.QUIET).applyTo(reading);
        editor.setCompletions(new Completions(snapshot.tables(), List.of()));
        editedRow = row;
        editor.show(edits.text(shown.table(), row, column()));
        if (!editor.isEdited()) {
            draft.cancel();
            editor.setFault(DraftCheck.at(snapshot.problems(), shown.table(), shown.key(), column())
                    .map(Problem::cause)
                    .orElse(null));
        }
        analyse(
                List.of(shown, step),
                () -> Analysed.of(step.flatMap(each -> each.analyse(shown.table(), shown.key()))),
                found);
    }

    private String describe(StepLimits step, Optional<LimitReading> found) {
        if (found.isPresent()) {
            LimitReading at = found.get();
            return Messages.text(
                            "limits.reading",
                            Formats.mw(at.quantityMw()),
                            Formats.mw(at.limitMw()),
                            LimitList.status(at))
                    + (step.reserve() == null ? "" : " " + Messages.text("limits.oneDispatch"));
        }
        boolean inForce =
                step.inForce().stream().anyMatch(place -> new Subject(place.table(), place.rowKey()).equals(edited));
        return Messages.text(
                !inForce
                        ? "limits.reading.notInForce"
                        : step.outdated() ? "limits.reading.outdated" : "limits.reading.none");
    }

    private void showScratch() {
        Scratch scratch = scratch();
        title.setText(Messages.text("limits.scratch." + edited.key()));
        statement.setText(Messages.text("limits.scratch.help"));
        Tone.QUIET.applyTo(reading);
        draft.cancel();
        editor.setCompletions(new Completions(
                Tables.of(List.of()),
                scratch.variables().keySet().stream()
                        .map(Term::toString)
                        .sorted()
                        .toList()));
        editor.show(scratch.text());
        analyse(
                List.of(edited, scratch),
                () -> {
                    try {
                        return Analysed.of(Optional.of(scratch.analyse()));
                    } catch (ExpressionException e) {
                        return new Analysed(Optional.empty(), List.of(), e.reason());
                    }
                },
                Optional.empty());
    }

    /** @param inputs all that the analysis depends on; while they stay the same, so do the trees, as the user has opened them */
    private void analyse(List<Object> inputs, Supplier<Analysed> work, Optional<LimitReading> found) {
        if (inputs.equals(analysed)) {
            return;
        }
        analysed = inputs;
        analyser.compute(work, outcome -> {
            if (inputs.get(0).equals(edited)) {
                showOutcome(outcome, found);
            }
        });
    }

    private void showOutcome(Analysed outcome, Optional<LimitReading> found) {
        // While a fault is being mended the last trees stay, dimmed, unless they are another limit's.
        for (Node part : List.of(stages, plot.root())) {
            part.setDisable(outcome.analysis.isEmpty());
            part.setVisible(outcome.analysis.isPresent() || plotted.equals(edited));
        }
        if (isScratch()) {
            editor.setFault(outcome.fault);
            reading.setText(outcome.analysis
                    .map(each -> Messages.text(
                            "limits.scratch.value", LimitNode.amount(each.tree().evaluate(each::valueOf))))
                    .orElse(""));
            outcome.analysis.ifPresent(
                    each -> variables.show(scratch(), List.copyOf(each.tree().terms())));
        }
        outcome.analysis.ifPresent(analysis -> {
            stages.show(analysis);
            plot.show(analysis, outcome.variables, found, !plotted.equals(edited));
            plotted = edited;
        });
    }

    private void typed(String text) {
        if (isScratch()) {
            setScratch(new Scratch(text, scratch().variables()));
        } else {
            draft.check(
                    edited.table(),
                    editedRow,
                    column(),
                    text,
                    problem -> editor.setFault(problem.map(Problem::cause).orElse(null)));
        }
    }

    private void store(String text) {
        if (!isScratch()) {
            edits.set(edited.table(), editedRow, column(), text.strip(), Message.of("limits.edit", title.getText()));
        }
    }

    private void showError() {
        workspace.snapshot().problems().stream()
                .findFirst()
                .ifPresent(problem -> workspace.navigate(new Target.StudyCell(problem.place())));
    }

    private String column() {
        return edited.table().equals("limits") ? "expression" : "limit";
    }

    private boolean isScratch() {
        return edited.table().equals(LimitList.SCRATCH);
    }

    private Scratch scratch() {
        return scratches.get().get((int) edited.key());
    }

    private void setScratch(Scratch changed) {
        List<Scratch> all = new ArrayList<>(scratches.get());
        all.set((int) edited.key(), changed);
        scratches.set(all);
    }
}
