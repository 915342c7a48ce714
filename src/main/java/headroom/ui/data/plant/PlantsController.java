package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.table.Schema;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.RowForm;
import headroom.ui.data.form.RowListPane;
import headroom.ui.data.form.RowListViewModel.RowItem;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** The list of plants, beside the form of the selected plant or of one of its units. FX thread. */
public final class PlantsController {
    public final Node root;
    private final PlantsViewModel model;

    @FXML
    private RowListPane list;

    @FXML
    private Button deleteShown;

    @FXML
    private FlowPane chips;

    @FXML
    private PageStack forms;

    @FXML
    private RowForm plantForm;

    @FXML
    private RowForm unitForm;

    public PlantsController(ViewFactory views, StudyEditor editor, PlantsViewModel model) {
        this.model = model;
        root = views.load("data/plants", this);
        list.bind("plantList", model.plants);
        plantForm.bind(editor, Schema.table("plants").orElseThrow(), model.plantCells);
        unitForm.bind(editor, Schema.table("units").orElseThrow(), model.unitCells);
        model.unitCells.subscribe(cells -> {
            forms.show(cells.isEmpty() ? plantForm : unitForm.getParent());
            deleteShown.setText(text(cells.isEmpty() ? "data.deletePlant" : "data.deleteUnit"));
        });
        model.parts.subscribe(this::showChips);
        model.unitKey.subscribe(key -> showChips(model.parts.get()));
        views.whileShown(
                root, model::refresh, editor.changes, model.plants.selectedKey, model.unitKey, model.cursor.time);
    }

    /** The buttons are used again for the next plant, since new ones are slow to style. */
    private void showChips(List<RowItem> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (i == chips.getChildren().size()) {
                chips.getChildren().add(Widgets.named("chip-" + i, new ToggleButton()));
            }
            ToggleButton chip = (ToggleButton) chips.getChildren().get(i);
            RowItem part = parts.get(i);
            Widgets.show(chip, true);
            chip.setMnemonicParsing(false);
            chip.setText(part.title());
            chip.setGraphic(RowListPane.sign(part));
            chip.setSelected(part.key() == model.unitKey.get());
            chip.setOnAction(event -> {
                chip.setSelected(true);
                model.unitKey.set(part.key());
            });
        }
        chips.getChildren().stream().skip(parts.size()).forEach(spare -> Widgets.show(spare, false));
    }
}
