package headroom.ui.limits;

import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.editing.ListViews;
import headroom.ui.limits.LimitAnalysis.CompileStage;
import headroom.ui.limits.ListedLimit.LimitKey;
import headroom.ui.limits.StepLimits.ResultSource;
import headroom.ui.part.Bind;
import headroom.ui.part.View;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Each limit as it is written, as it is compiled, and as it stands at the cursor. FX thread. */
public final class LimitsView extends View {
    private final HBox page;
    private final LimitsViewModel model;
    private final ExpressionEditor editor;
    private final ObjectProperty<LimitsViewModel.LimitsPage> listed = new SimpleObjectProperty<>();
    private final BiConsumer<List<ListedLimit>, @Nullable ListedLimit> fillList;

    @FXML
    private ListView<ListedLimit> limitList;

    @FXML
    private TrialVariables variables;

    @FXML
    private PageStack trees;

    @FXML
    private VBox editorPanel;

    public LimitsView(Workspace workspace) {
        super(workspace);
        TrialExpressions trials = workspace.kept(TrialExpressions.class, TrialExpressions::new);
        model = new LimitsViewModel(
                workspace.study, workspace.cursor, workspace.navigator, workspace.workers, trials.all);
        page = views.load("limits/limits", this);
        root = page;
        editor = Widgets.named("limitEditor", new ExpressionEditor(model::typed, model::store));
        editorPanel.getChildren().add(Widgets.grow(editor));
        model.study.addEditorHook(editor::commit);
        model.expressionError.subscribe(error -> editor.setFault(error.orElse(null)));
        trees.show(new StagesController(model.stages, editor::select).root);
        limitList.setCellFactory(view -> new LimitCell());
        fillList = ListViews.filler(limitList, row -> model.choose(row.key()));
        Runnable keepInSight = () -> ListViews.keepChoiceInSight(limitList);
        limitList.heightProperty().subscribe((before, after) -> Platform.runLater(keepInSight));
        variables.bind(model.variables, model::setVariable);
        model.analyseExample(this::warmUp);
        views.whileShown(root, this::refresh, model.inputs());
    }

    /** What the user has typed in them outlives the view when the language changes. */
    private static final class TrialExpressions {
        final ObjectProperty<List<TrialExpression>> all = new DistinctProperty<>(TrialExpression.EXAMPLES);
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.LimitRow row) {
            model.source.select(new ResultSource(row.reserve(), row.againstPlan()));
            model.choose(new LimitKey(row.table(), row.rowKey()));
        }
    }

    private void refresh() {
        LimitsViewModel.LimitsPage shown = model.refresh(editor.isEdited());
        listed.set(shown);
        fillList.accept(shown.rows(), shown.chosen());
        Widgets.show(variables, shown.chosen().key().isTrial());
        editor.setCompletions(shown.completions());
        editor.show(shown.expression());
        // Where the error is underlined depends on the text.
        editor.setFault(model.expressionError.get().orElse(null));
    }

    /** The first diagram costs several times what a later one does, so one is laid out unseen as the view opens. */
    private void warmUp(LimitAnalysis example) {
        TreeDiagram diagram =
                new TreeDiagram(example.before(CompileStage.PRUNED).roots(), node -> {});
        diagram.setManaged(false);
        page.getChildren().add(diagram);
        diagram.applyCss();
        diagram.autosize();
        diagram.layout();
        page.getChildren().remove(diagram);
    }

    private static final class LimitCell extends ListCell<ListedLimit> {
        private final Label title = Widgets.label("", "strong");
        private final Label condition = Widgets.label("", "note");
        private final Label status = Widgets.label("", "state");
        private final VBox lines = new VBox(title, Widgets.row(condition, Widgets.spacer(), status));

        LimitCell() {
            status.setMinWidth(USE_PREF_SIZE);
            lines.setAlignment(Pos.CENTER_LEFT);
        }

        @Override
        protected void updateItem(@Nullable ListedLimit row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : lines);
            if (row != null) {
                title.setText(row.title());
                condition.setText(row.condition());
                Bind.show(status, row.status());
                lines.setOpacity(row.inForce() ? 1 : 0.65);
            }
        }
    }
}
