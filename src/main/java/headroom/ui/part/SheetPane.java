package headroom.ui.part;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import headroom.run.export.TableExports;
import headroom.ui.chart.ChartContext;
import headroom.ui.figure.Sheet;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Navigator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.DefaultProperty;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * A card that shows a sheet and exports it. A long sheet has a field that filters its lines, though an export has
 * them all. A click or Enter follows a line that leads somewhere. FX thread.
 */
@DefaultProperty("controls")
public final class SheetPane extends VBox implements FxmlWidget {
    private static final int LINES_A_TURN = 8;
    private static final int SCREENFUL_LINES = 24;
    private static final int MOST_UNFILTERED_LINES = 12;

    private final ChartContext context;
    private final Navigator navigator;
    private final Label title = Widgets.label("", "card-title");
    private final Label whenEmpty = Widgets.paragraph("", "muted");
    private final HBox controls = Widgets.row();
    private final TableView<Sheet.Line> table = new TableView<>();
    private final TextField filter = TextFields.createClearableTextField();
    private final IntegerProperty selectedIndex = new SimpleIntegerProperty(-1);
    private Sheet sheet = Sheet.EMPTY;

    /** The indexes of the sheet's lines that pass the filter. */
    private List<Integer> passing = List.of();

    SheetPane(ChartContext context, Navigator navigator) {
        this.context = context;
        this.navigator = navigator;
        getStyleClass().addAll("panel", "sheet-pane");
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setPlaceholder(whenEmpty);
        table.setMinSize(0, 60);
        table.setPrefSize(200, 120);
        table.setRowFactory(view -> new SheetRow());
        table.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(row -> selectedIndex.set(row.intValue() < 0 ? -1 : passing.get(row.intValue())));
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                follow(table.getSelectionModel().getSelectedItem());
            }
        });
        Button export =
                Widgets.button("", "", Feather.DOWNLOAD, this::export, "export", Styles.FLAT, Styles.BUTTON_ICON);
        export.idProperty().bind(idProperty().concat("-csv"));
        Widgets.setTip(export, text("chart.csv"));
        filter.idProperty().bind(idProperty().concat("-filter"));
        filter.getStyleClass().add("sheet-filter");
        filter.setPromptText(text("chart.filter"));
        filter.setAccessibleText(text("chart.filter"));
        filter.textProperty().subscribe(typed -> show(sheet));
        getChildren().addAll(Widgets.row(title, Widgets.spacer(), filter, controls, export), Widgets.grow(table));
    }

    /** The controls beside the title. */
    public ObservableList<Node> getControls() {
        return controls.getChildren();
    }

    /** Of the selected line among all the sheet's lines; below 0 for none. */
    public ReadOnlyIntegerProperty selectedIndex() {
        return selectedIndex;
    }

    public void clearSelection() {
        table.getSelectionModel().clearSelection();
    }

    public void focusLines() {
        table.requestFocus();
    }

    public Sheet sheet() {
        return sheet;
    }

    public void show(Sheet next) {
        Sheet before = sheet;
        sheet = next;
        title.setText(next.title());
        List<Integer> found = next.linesWith(filter.getText(), context.formats());
        if (found.size() < passing.size() || !found.subList(0, passing.size()).equals(passing)) {
            table.getSelectionModel().clearSelection();
        }
        passing = found;
        boolean isLong = next.lines().size() > MOST_UNFILTERED_LINES;
        Widgets.show(filter, isLong || !filter.getText().isEmpty());
        whenEmpty.setText(next.lines().isEmpty() ? next.whenEmpty() : passing.isEmpty() ? text("chart.noMatch") : "");
        if (next.headings().equals(before.headings())) {
            showLines();
        } else {
            table.getItems().clear();
            IntStream indices = IntStream.range(0, next.headings().size());
            table.getColumns().setAll(indices.mapToObj(this::column).toList());
            context.workers().later(this::showLines);
        }
    }

    /** Making a screenful of cells takes longer than a turn should, so the first lines come a few at a time. */
    private void showLines() {
        List<Sheet.Line> lines = passing.stream().map(sheet.lines()::get).toList();
        int shown = table.getItems().size();
        if (shown > lines.size() || !table.getItems().equals(lines.subList(0, shown))) {
            table.getSelectionModel().clearSelection();
            table.getItems().setAll(lines);
        } else if (shown < lines.size()) {
            int end = shown < SCREENFUL_LINES ? Math.min(lines.size(), shown + LINES_A_TURN) : lines.size();
            table.getItems().addAll(lines.subList(shown, end));
            context.workers().later(this::showLines);
        }
    }

    private TableColumn<Sheet.Line, Sheet.Line> column(int index) {
        Sheet.Heading heading = sheet.headings().get(index);
        double share = heading.weight()
                / sheet.headings().stream().mapToDouble(Sheet.Heading::weight).sum();
        TableColumn<Sheet.Line, Sheet.Line> column = new TableColumn<>(heading.name());
        column.setSortable(false);
        column.setReorderable(false);
        DoubleBinding pixels = table.widthProperty().subtract(14).multiply(share);
        column.prefWidthProperty().bind(pixels.map(width -> Math.max(56, Math.floor(width.doubleValue()))));
        column.getStyleClass().add(heading.numeric() ? "numeric" : "words");
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(own -> new SheetCell(index));
        return column;
    }

    private final class SheetRow extends TableRow<Sheet.Line> {
        SheetRow() {
            setOnMouseClicked(event -> follow(getItem()));
        }

        /** One blank row fills what is left of the table, where a screenful would each make their cells. */
        @Override
        protected double computePrefHeight(double width) {
            return isEmpty() ? Math.max(1, table.getHeight()) : super.computePrefHeight(width);
        }
    }

    /** Wraps its text, so that nothing is cut short. */
    private final class SheetCell extends TableCell<Sheet.Line, Sheet.Line> {
        private static final PseudoClass LINK = PseudoClass.getPseudoClass("link");
        private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
        private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
        private final int index;

        SheetCell(int index) {
            this.index = index;
            setWrapText(true);
        }

        @Override
        protected void updateItem(Sheet.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            Sheet.Line own = line == null ? Sheet.Line.of() : line;
            boolean filled =
                    index < Math.min(own.cells().size(), sheet.headings().size());
            boolean first = filled && index == 0;
            boolean flagged = first && own.tone() == Tone.DANGER && own.target().isEmpty();
            setText(filled ? own.shown(index, context.formats()) : "");
            pseudoClassStateChanged(LINK, first && own.target().isPresent());
            pseudoClassStateChanged(DANGER, flagged || (filled && sheet.isDeficit(own, index)));
            pseudoClassStateChanged(OUTDATED, own.tone() == Tone.OUTDATED);
        }

        @Override
        protected double computePrefHeight(double width) {
            // A cell's skin leaves no room for the last of several lines unless it is given a little more.
            double height = super.computePrefHeight(getTableColumn().getWidth() - 2);
            return height > 2.5 * getFont().getSize() ? height + 4 : height;
        }
    }

    private void follow(Sheet.@Nullable Line line) {
        if (line != null) {
            line.time().ifPresent(context.cursor()::moveTo);
            line.target().ifPresent(navigator::navigate);
        }
    }

    private void export() {
        Sheet shown = sheet;
        Formats formats = context.formats();
        context.exports().save(shown.title(), "csv", () -> TableExports.csv(shown.table(formats)));
    }
}
