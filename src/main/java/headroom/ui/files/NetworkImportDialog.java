package headroom.ui.files;

import static headroom.message.Messages.text;

import headroom.ui.files.NetworkImportViewModel.Assignment;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The controller of the dialog that imports a network. FX thread. */
public final class NetworkImportDialog {
    private final NetworkImportViewModel model;

    @FXML
    private TableView<Assignment> areas;

    @FXML
    private TableView<Assignment> generators;

    private NetworkImportDialog(NetworkImportViewModel model) {
        this.model = model;
    }

    /** Asks for the file first. */
    public static void choose(OpenStudy study, Workers workers, UserNotices notices, FilePicker picker, Node owner) {
        NetworkImportViewModel.pick(picker).ifPresent(file -> show(study, workers, notices, picker, owner, file));
    }

    /** It opens at once, and reads the file meanwhile. */
    public static void show(
            OpenStudy study, Workers workers, UserNotices notices, FilePicker picker, Node owner, Path file) {
        study.commitEditors();
        NetworkImportViewModel model = new NetworkImportViewModel(study, workers.latestTask(), notices, picker);
        new NetworkImportDialog(model).open(owner);
        model.read(file);
    }

    private void open(Node owner) {
        DialogPane pane = Fxml.load("files/network-import", this);
        DecimalFormat whole = new DecimalFormat("#,##0");
        Function<Assignment, ObservableValue<String>> mw =
                row -> new ReadOnlyStringWrapper(Double.isNaN(row.mw()) ? "–" : whole.format(row.mw()));
        areas.setItems(model.areas);
        addColumn(areas, "area", 80, row -> new ReadOnlyStringWrapper(row.name()));
        addColumn(areas, "buses", 62, row -> new ReadOnlyStringWrapper(whole.format(row.buses())))
                .setStyle("-fx-alignment: center-right");
        addColumn(areas, "load", 104, mw).setStyle("-fx-alignment: center-right");
        addColumn(areas, "zone", 110, Assignment::typed).setCellFactory(column -> new TypedCell("import-zone-"));
        generators.setItems(model.generators);
        addColumn(generators, "generator", 98, row -> new ReadOnlyStringWrapper(row.name()));
        addColumn(generators, "max", 88, mw).setStyle("-fx-alignment: center-right");
        addColumn(generators, "unit", 90, Assignment::unit);
        addColumn(generators, "plant", 120, Assignment::typed).setCellFactory(column -> new TypedCell("import-plant-"));
        ButtonType ok = pane.getButtonTypes().get(0);
        Button add = (Button) Widgets.named("confirm", pane.lookupButton(ok));
        add.disableProperty().bind(model.canAdd.not());
        // Enter ends the typing of a zone or a plant, and must not end the import.
        add.setDefaultButton(false);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(pane);
        dialog.setResizable(true);
        Dialogs.show(owner, model.title(), dialog, button -> {
            if (button.equals(ok)) {
                model.add();
            }
        });
    }

    private static TableColumn<Assignment, String> addColumn(
            TableView<Assignment> table,
            String name,
            double width,
            Function<Assignment, ObservableValue<String>> cell) {
        TableColumn<Assignment, String> column = new TableColumn<>(text("import.column." + name));
        column.setCellValueFactory(row -> cell.apply(row.getValue()));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }

    /** A field that is always open, with the suggestion in grey. */
    private static final class TypedCell extends TableCell<Assignment, String> {
        private final String idPrefix;
        private @Nullable Assignment shown;

        TypedCell(String idPrefix) {
            this.idPrefix = idPrefix;
        }

        @Override
        protected void updateItem(@Nullable String typed, boolean empty) {
            super.updateItem(typed, empty);
            Assignment row = empty ? null : getTableView().getItems().get(getIndex());
            if (!Objects.equals(row, shown)) {
                if (shown != null && getGraphic() instanceof TextField old) {
                    old.textProperty().unbindBidirectional(shown.typed());
                }
                shown = row;
                setGraphic(row == null ? null : field(row));
            }
        }

        private TextField field(Assignment row) {
            TextField field =
                    Widgets.field(idPrefix + getIndex(), getTableColumn().getText() + " " + row.name(), "", 100);
            field.setMaxWidth(Double.MAX_VALUE);
            field.setStyle("-fx-padding: 2 6");
            field.textProperty().bindBidirectional(row.typed());
            field.promptTextProperty().bind(row.suggested());
            field.disableProperty().bind(row.fixed());
            return field;
        }
    }
}
