package headroom.ui.limits;

import headroom.ui.editing.ControlBindings;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.editing.ListViews;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Binds the Limits view. FX thread. */
final class LimitsController {
    final HBox root;
    private final LimitsViewModel model;
    private final ExpressionEditor editor;
    private final BiConsumer<List<ListedLimit>, @Nullable ListedLimit> fillList;

    @FXML
    private CheckBox everyRow;

    @FXML
    private ListView<ListedLimit> limitList;

    @FXML
    private TrialVariables variables;

    @FXML
    private Label limitTitle;

    @FXML
    private Label limitStatement;

    @FXML
    private PageStack trees;

    @FXML
    private VBox editorPanel;

    LimitsController(ViewFactory views, LimitsViewModel model) {
        this.model = model;
        root = views.load("limits/limits", this);
        editor = Widgets.named("limitEditor", new ExpressionEditor(model::typed, model::store));
        editorPanel.getChildren().add(Widgets.grow(editor));
        model.study.addEditorHook(editor::commit);
        model.expressionError.subscribe(error -> editor.setFault(error.orElse(null)));
        trees.show(new StagesController(model.stages, editor::select).root);
        limitList.setCellFactory(view -> new LimitCell());
        fillList = ListViews.filler(limitList, row -> model.choose(row.key()));
        limitList
                .heightProperty()
                .subscribe((before, after) -> Platform.runLater(() -> ListViews.keepChoiceInSight(limitList)));
        variables.bind(model.variables, model::setVariable);
        model.analyseExample(this::warmUp);
        views.whileShown(root, this::refresh, model.inputs());
    }

    private void refresh() {
        LimitsViewModel.LimitsPage page = model.refresh(editor.isEdited());
        everyRow.setText(page.everyRowLabel());
        fillList.accept(page.rows(), page.chosen());
        Widgets.show(variables, page.chosen().key().isTrial());
        limitTitle.setText(page.chosen().title());
        limitStatement.setText(page.statement());
        editor.setCompletions(page.completions());
        editor.show(page.expression());
        // Where the error is underlined depends on the text.
        editor.setFault(model.expressionError.get().orElse(null));
    }

    /** The first diagram costs several times what a later one does, so one is laid out unseen as the view opens. */
    private void warmUp(LimitAnalysis example) {
        TreeDiagram diagram =
                new TreeDiagram(example.before(CompileStage.PRUNED).roots(), node -> {});
        diagram.setManaged(false);
        root.getChildren().add(diagram);
        diagram.applyCss();
        diagram.autosize();
        diagram.layout();
        root.getChildren().remove(diagram);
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
                ControlBindings.show(status, row.status());
                lines.setOpacity(row.inForce() ? 1 : 0.65);
            }
        }
    }
}
