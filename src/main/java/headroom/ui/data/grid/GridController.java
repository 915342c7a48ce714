package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.ui.chart.TimeChart;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.CellField;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.controlsfx.control.MasterDetailPane;
import org.kordamp.ikonli.javafx.FontIcon;

/** Any table as a grid, under its tools and a line that explains the current cell. FX thread. */
public final class GridController {
    public final Node root;
    private final GridViewModel model;
    private final CellField expression;
    private final SpreadsheetGrid grid;

    @FXML
    private Banner tableProblems;

    @FXML
    private TimeChart seriesChart;

    @FXML
    private ComboBox<String> seriesChoice;

    @FXML
    private Button addSeries;

    @FXML
    private Button importSeries;

    @FXML
    private Button renameSeries;

    @FXML
    private Button deleteSeries;

    @FXML
    private Button newRow;

    @FXML
    private Button deleteRows;

    @FXML
    private Button copy;

    @FXML
    private Button copyTable;

    @FXML
    private Button paste;

    @FXML
    private Label rowCount;

    @FXML
    private TextField gridFilter;

    @FXML
    private Label cellPlace;

    @FXML
    private Label cellNote;

    @FXML
    private Hyperlink tree;

    @FXML
    private MasterDetailPane gridAndExpression;

    @FXML
    private Label empty;

    /** @param seriesImporter opens its dialog over a node's window */
    public GridController(ViewFactory views, StudyEditor editor, GridViewModel model, Consumer<Node> seriesImporter) {
        this.model = model;
        root = views.load("data/grid", this);
        Column anyExpression = new Column("expression", ColumnType.EXPRESSION, false, List.of());
        expression = new CellField(editor, "cellExpression", anyExpression, "");
        grid = new SpreadsheetGrid(editor, model, expression::requestFocus);
        gridAndExpression.setMasterNode(grid);
        gridAndExpression.setDetailNode(expression);
        newRow.setOnAction(event -> model.addRow());
        deleteRows.setOnAction(event -> model.deleteRows());
        copy.setOnAction(event -> grid.copy(false));
        copyTable.setOnAction(event -> grid.copy(true));
        paste.setOnAction(event -> grid.paste());
        tree.setOnAction(event -> model.showTree());
        importSeries.setOnAction(event -> seriesImporter.accept(root));
        gridFilter.textProperty().bindBidirectional(model.filter);
        ControlBindings.status(tableProblems, model.shown.map(DisplayedTable::problems));
        model.shown.subscribe(this::showTable);
        model.cell.subscribe(this::showCell);
        model.note.subscribe(note -> {
            ControlBindings.show(cellNote, note);
            cellNote.setGraphic(
                    note.tone() == Tone.QUIET ? null : new FontIcon(note.tone().icon()));
        });
        bindSeries(model.series);
        views.whileShown(
                root, model::refresh, editor.changes, model.tableName, model.order, model.wanted, model.filter);
    }

    private void bindSeries(SeriesViewModel series) {
        ControlBindings.choice(seriesChoice, series.names, name -> name);
        seriesChoice.disableProperty().bind(series.names.value.isNull());
        series.figure.subscribe((before, figure) -> seriesChart.show(figure));
        addSeries.setOnAction(event -> askName("data.addSeries", "", series::add));
        renameSeries.setOnAction(event -> {
            String old = series.names.get();
            askName("data.renameSeries", old, name -> series.rename(old, name));
        });
        deleteSeries.setOnAction(event -> series.delete());
        List.of(renameSeries, deleteSeries)
                .forEach(button -> button.disableProperty().bind(series.names.value.isNull()));
    }

    private void showTable(DisplayedTable shown) {
        rowCount.setText(shown.rowCount());
        empty.setVisible(shown.table().rows().isEmpty() && !shown.columns().isEmpty());

        Widgets.show(seriesChart, shown.table().name().equals("series"));
    }

    private void showCell(Optional<EditableCell> cell) {
        cellPlace.setText(model.place());
        deleteRows.setDisable(cell.isEmpty());
        Widgets.show(tree, model.hasTree());
        gridAndExpression.setShowDetailNode(
                cell.filter(EditableCell::isExpression).isPresent());
        cell.filter(EditableCell::isExpression).ifPresent(expression::show);
    }

    private void askName(String titleKey, String suggestion, Consumer<String> then) {
        Dialogs.askText(root, text(titleKey), text("data.seriesName"), suggestion, then);
    }
}
