package headroom.ui.files;

import static headroom.message.Messages.text;

import headroom.run.series.ImportedSeries;
import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.study.Times;
import headroom.ui.files.SeriesImportViewModel.SourceFile;
import headroom.ui.files.SeriesImportViewModel.ValueColumn;
import headroom.ui.part.Bind;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The controller of the dialog that imports series. FX thread. */
public final class SeriesImportDialog {
    private final SeriesImportViewModel model;

    @FXML
    private ComboBox<Stamp> stamp;

    @FXML
    private VBox form;

    @FXML
    private GridPane columns;

    @FXML
    private TableView<ImportedRow> table;

    private SeriesImportDialog(SeriesImportViewModel model) {
        this.model = model;
    }

    /** Asks for the file first. */
    public static void choose(OpenStudy study, Workers workers, UserNotices notices, FilePicker picker, Node owner) {
        picker.toOpen(text("series.pick"), "csv xlsx txt tsv xlsm")
                .ifPresent(file -> show(study, workers, notices, owner, file));
    }

    public static void show(OpenStudy study, Workers workers, UserNotices notices, Node owner, Path file) {
        study.commitEditors();
        LatestTask task = workers.latestTask();
        task.compute(() -> SourceFile.read(file, null), read -> {
            if (owner.getScene() != null) {
                new SeriesImportDialog(new SeriesImportViewModel(study, task, notices, read)).open(owner);
            }
        });
    }

    private void open(Node owner) {
        DialogPane pane = Fxml.load("files/series-import", this);
        form.getChildren().add(ReadingDialog.field("date-order", model.dates));
        form.getChildren().add(ReadingDialog.field("number-mark", model.numbers));
        model.columns.subscribe(all -> {
            columns.getChildren().clear();
            all.forEach(this::addChoiceOf);
        });
        model.preview.subscribe(this::showPreview);
        ButtonType ok = pane.getButtonTypes().get(0);
        Widgets.named("confirm", pane.lookupButton(ok)).disableProperty().bind(model.canImport.not());
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(pane);
        dialog.setResizable(true);
        Dialogs.show(owner, model.title(), dialog, button -> {
            if (button.equals(ok)) {
                model.importSeries();
            }
        });
        stamp.requestFocus();
    }

    private void addChoiceOf(ValueColumn column) {
        int row = columns.getChildren().size() / 2;
        CheckBox wanted = Bind.checkBox("import-column-" + row, column.header(), column.wanted());
        wanted.setPrefWidth(150);
        TextField name = Widgets.field("import-name-" + row, text("series.nameOf", column.header()), "", 130);
        name.textProperty().bindBidirectional(column.name());
        name.disableProperty().bind(column.wanted().not());
        Stream.of(wanted, name).forEach(node -> Widgets.showWhile(node, column.offered()));
        columns.addRow(row, wanted, name);
    }

    private void showPreview(SeriesImportViewModel.SeriesPreview preview) {
        table.getItems().setAll(preview.series().map(ImportedSeries::lines).orElse(List.of()));
        table.getColumns().clear();
        addColumn(text("series.row"), 60, line -> Integer.toString(line.number()));
        addColumn(text("series.inFile"), 190, ImportedRow::stamp);
        addColumn(text("series.from"), 190, line -> Times.format(line.period().start(), model.studyZone));
        DecimalFormat digits = new DecimalFormat("#,##0.######");
        for (String name : preview.series().map(ImportedSeries::names).orElse(List.of())) {
            Function<ImportedRow, String> value = line -> line.values().containsKey(name)
                    ? digits.format(line.values().get(name))
                    : "–";
            addColumn(name, 110, value).setStyle("-fx-alignment: center-right");
        }
    }

    private TableColumn<ImportedRow, String> addColumn(String title, double width, Function<ImportedRow, String> text) {
        TableColumn<ImportedRow, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        table.getColumns().add(column);
        return column;
    }
}
