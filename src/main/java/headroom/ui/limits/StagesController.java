package headroom.ui.limits;

import headroom.expression.Span;
import headroom.run.explain.LinearRows;
import headroom.ui.limits.LimitAnalysis.CompileStage;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Binds the two trees of the Limits view, the choice of stage and the search. FX thread. */
final class StagesController {
    private static final double SIDE_WIDTH = 230;

    final Node root;
    private final StagesViewModel model;

    @FXML
    private SegmentedButton stages;

    @FXML
    private TextField treeSearch;

    @FXML
    private TreePane beforeTree;

    @FXML
    private TreePane afterTree;

    @FXML
    private ListView<LinearRows.RowText> linearRows;

    /** @param onSelect told where in the text a selected node stands */
    StagesController(StagesViewModel model, Consumer<Span> onSelect) {
        this.model = model;
        root = Fxml.load("limits/stages", this);
        for (CompileStage stage : CompileStage.values()) {
            ToggleButton button = Widgets.named("tab-" + stage.id(), new ToggleButton(stage.title()));
            button.setTooltip(new Tooltip(stage.help()));
            button.setSelected(stage == model.stage.get());
            button.selectedProperty()
                    .subscribe((before, selected) -> model.stage.set(selected ? stage : model.stage.get()));
            button.setOnAction(event -> button.setSelected(true));
            stages.getButtons().add(button);
        }
        Stream.of(beforeTree, afterTree)
                .forEach(tree -> tree.setOnSelect(node -> {
                    model.detail.set(node.description());
                    onSelect.accept(node.origin());
                }));
        linearRows.setCellFactory(view -> new LinearRowCell());
        treeSearch.textProperty().subscribe((before, after) -> {
            search();
            model.revealNext();
        });
        model.trees.subscribe((before, trees) -> show(trees));
    }

    private void show(StagesViewModel.StageTrees trees) {
        boolean rows = trees.stage() == CompileStage.ROWS;
        beforeTree.show(trees.before());
        boolean deeper = trees.before().depth() > trees.after().depth() + 1;
        // A diagram is drawn whole, so the larger tree gets more of the room.
        boolean wide = beforeTree.isDiagram() && !rows && deeper;
        ((Region) beforeTree.getParent()).setPrefWidth(wide ? 2 * SIDE_WIDTH : SIDE_WIDTH);
        linearRows.setVisible(rows);
        linearRows.getItems().setAll(trees.rows());
        if (!rows) {
            afterTree.show(trees.after());
        }
        search();
    }

    private void search() {
        String query = treeSearch.getText().strip().toLowerCase(Locale.ROOT);
        List<Runnable> reveals = new ArrayList<>(beforeTree.mark(query));
        if (afterTree.isVisible()) {
            reveals.addAll(afterTree.mark(query));
        }
        linearRows.getItems().stream()
                .filter(line ->
                        !query.isEmpty() && line.text().toLowerCase(Locale.ROOT).contains(query))
                .forEach(line -> reveals.add(() -> {
                    linearRows.getSelectionModel().select(line);
                    linearRows.scrollTo(line);
                }));
        model.setMatches(query, reveals);
    }

    private static final class LinearRowCell extends ListCell<LinearRows.RowText> {
        private final Label role = Widgets.label("", "note", "role");

        @Override
        protected void updateItem(LinearRows.@Nullable RowText row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : role);
            setText(row == null ? "" : row.text());
            role.setText(row == null ? "" : row.role().text());
        }
    }
}
