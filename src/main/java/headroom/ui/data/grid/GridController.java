package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.form.CellField;
import headroom.ui.part.Bind;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Dialogs;
import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.controlsfx.control.MasterDetailPane;

/** Any table as a grid, under its tools and a line that explains the current cell. FX thread. */
public final class GridController {
    public final Node root;
    final GridViewModel model;

    @FXML
    private Button addSeries;

    @FXML
    private Button importSeries;

    @FXML
    private Button renameSeries;

    @FXML
    private Button copy;

    @FXML
    private Button copyTable;

    @FXML
    private Button paste;

    @FXML
    private Label cellNote;

    @FXML
    private MasterDetailPane gridAndExpression;

    /** @param seriesImporter opens its dialog over a node's window */
    public GridController(ViewFactory views, StudyEditor editor, GridViewModel model, Consumer<Node> seriesImporter) {
        this.model = model;
        root = views.load("data/grid", this);
        Column anyExpression = new Column("expression", ColumnType.EXPRESSION, false, List.of());
        CellField expression = new CellField(editor, "cellExpression", anyExpression, "");
        SpreadsheetGrid grid = new SpreadsheetGrid(editor, model, expression::requestFocus);
        gridAndExpression.setMasterNode(grid);
        gridAndExpression.setDetailNode(expression);
        model.cell.map(cell -> cell.filter(EditableCell::isExpression)).subscribe(cell -> {
            gridAndExpression.setShowDetailNode(cell.isPresent());
            cell.ifPresent(expression::show);
        });
        model.note.subscribe(note -> Bind.showSigned(cellNote, note));
        copy.setOnAction(event -> grid.copy(false));
        copyTable.setOnAction(event -> grid.copy(true));
        paste.setOnAction(event -> grid.paste());
        importSeries.setOnAction(event -> seriesImporter.accept(root));
        addSeries.setOnAction(event -> askName("data.addSeries", "", model.series::add));
        renameSeries.setOnAction(event -> {
            String old = model.series.names.get();
            askName("data.renameSeries", old, name -> model.series.rename(old, name));
        });
        views.whileShown(
                root, model::refresh, editor.changes, model.tableName, model.order, model.wanted, model.filter);
    }

    private void askName(String titleKey, String suggestion, Consumer<String> then) {
        Dialogs.askText(root, text(titleKey), text("data.seriesName"), suggestion, then);
    }
}
