package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Any table as a grid, under its tools and a line that explains the present cell. FX thread. */
final class GridPage implements Grid.Host {
    private record Order(String column, boolean descending) {
        static final Order OWN = new Order("", false);
    }

    private static final double CELL_BAR_HEIGHT = 20;

    private final DataModel model;
    private final LatestTask arranger;
    private final ObjectProperty<String> table = new DistinctProperty<>("zones");
    private final ObjectProperty<Order> order = new DistinctProperty<>(Order.OWN);
    private final ObjectProperty<Optional<Place>> wanted = new DistinctProperty<>(Optional.empty());
    private final TextField filter = Widgets.searchField("gridFilter");
    private final Label count = Widgets.named("rowCount", Widgets.label("", "note"));
    private final Label place = Widgets.named("cellPlace", Widgets.label("", "strong"));
    private final Label about = Widgets.named("cellNote", Widgets.label(""));
    private final Label empty = Widgets.paragraph(Messages.text("data.emptyTable"), "muted", "advice");
    private final Banner tableProblems = new Banner("tableProblems");
    private final Grid grid;
    private final Field expression;
    private final SeriesPane series;
    private final Hyperlink tree;
    private final Button delete;
    private final VBox root;

    GridPage(DataModel model) {
        this.model = model;
        arranger = model.workspace().latest();
        grid = new Grid(model, Arrangement.of(model.sheet(""), "", "", false), this);
        expression = new Field(
                model, "cellExpression", new Column("expression", ColumnType.EXPRESSION, false, List.of()), "");
        expression.setMinHeight(120);
        series = new SeriesPane(model);
        tree = Widgets.link(
                Messages.text("data.showTree"),
                () -> grid.row()
                        .ifPresent(row ->
                                model.workspace().navigate(new Target.LimitRow(table.get(), row.key(), "", false))));
        delete = tool(
                "deleteRows",
                Feather.TRASH_2,
                () -> model.delete(grid.shown().sheet().name(), grid.selectedRows()));
        filter.setPromptText(Messages.text("data.filter"));
        filter.getStyleClass().add(Styles.SMALL);
        List.<Region>of(place, tree).forEach(part -> part.setMinWidth(Region.USE_PREF_SIZE));
        empty.setMouseTransparent(true);
        HBox tools = Widgets.row(
                tool("newRow", Feather.PLUS, this::add),
                delete,
                tool("copy", Feather.COPY, () -> grid.copy(false)),
                tool("copyTable", Feather.GRID, () -> grid.copy(true)),
                tool("paste", Feather.CLIPBOARD, grid::paste),
                Widgets.spacer(),
                count,
                filter);
        HBox cellBar = Widgets.styled(Widgets.row(place, about, Widgets.spacer(), tree), "cell-bar");
        // One line of one height, so that the cells never move under an open editor.
        cellBar.setMinHeight(CELL_BAR_HEIGHT);
        about.setTooltip(new Tooltip());
        about.getTooltip().textProperty().bind(about.textProperty());
        VBox panel =
                Widgets.styled(new VBox(tools, cellBar, Widgets.grow(new StackPane(grid, empty)), expression), "panel");
        root = new VBox(8, tableProblems, series.root(), Widgets.grow(panel));
        moved();
        model.whileShown(root, this::refresh, table, order, wanted, filter.textProperty());
    }

    Node root() {
        return root;
    }

    void open(String name) {
        if (!name.equals(table.get())) {
            table.set(name);
            order.set(Order.OWN);
            filter.clear();
        }
    }

    void reveal(Place target) {
        open(target.table());
        filter.clear();
        wanted.set(Optional.of(target));
    }

    void add() {
        String name = table.get();
        model.add(name, key -> reveal(new Place(name, 1, key, "")));
    }

    @Override
    public void moved() {
        TableState sheet = grid.shown().sheet();
        Optional<Row> row = grid.row();
        String column = grid.column();
        place.setText(
                row.map(found -> Messages.text("data.cellPlace", Integer.toString(sheet.rowNumber(found)), column))
                        .orElse(""));
        delete.setDisable(row.isEmpty());
        boolean isExpression = row.filter(found -> sheet.column(found, column).type() == ColumnType.EXPRESSION)
                .isPresent();
        Widgets.show(expression, isExpression);
        if (isExpression) {
            expression.show(sheet, row.orElseThrow(), column);
        }
        if (!grid.isEditing()) {
            typedProblem(row.flatMap(found -> (isExpression ? Optional.<Problem>empty() : sheet.problem(found, column))
                    .or(() -> sheet.problem(found, ""))));
        }
        Widgets.show(tree, row.isPresent() && Set.of("limits", "topology").contains(sheet.name()));
        Widgets.show(series.root(), sheet.name().equals("series"));
        if (sheet.name().equals("series")) {
            series.show(sheet, column);
        }
    }

    @Override
    public void typedProblem(Optional<Problem> problem) {
        TableState sheet = grid.shown().sheet();
        String column = grid.column();
        Optional<String> change = grid.row().flatMap(row -> sheet.change(row, column));
        about.setText(problem.map(found -> found.cause().text())
                .or(() -> change)
                .or(() -> grid.row().map(row -> sheet.help(row, column)))
                .orElse(""));
        Tone tone = problem.map(found -> found.isError() ? Tone.DANGER : Tone.WARNING)
                .orElse(change.isPresent() ? Tone.INFO : Tone.QUIET);
        tone.applyTo(about);
        about.setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon()));
    }

    /** Rising, then falling, then the table's own order. The study's rows stay where they are. */
    @Override
    public void sortBy(String column) {
        Order now = order.get();
        order.set(
                !now.column.equals(column)
                        ? new Order(column, false)
                        : now.descending ? Order.OWN : new Order(column, true));
    }

    @Override
    public String heading(String column) {
        return grid.shown().sheet().title(column)
                + (!order.get().column.equals(column) ? "" : order.get().descending ? " ↓" : " ↑");
    }

    @Override
    public void editBelow() {
        expression.requestFocus();
    }

    private void refresh() {
        Snapshot snapshot = model.workspace().snapshot();
        String name = table.get();
        String words = filter.getText();
        Order by = order.get();
        Optional<Place> target = wanted.get();
        arranger.compute(
                () -> Arrangement.of(DataModel.sheet(snapshot, name), words, by.column, by.descending), arranged -> {
                    // The grid shows a stored cell's text only once it is in the snapshot, so an older one would
                    // flicker.
                    if (name.equals(table.get())
                            && snapshot.tables()
                                    .equals(model.workspace().snapshot().tables())) {
                        show(arranged, target);
                    }
                });
    }

    private void show(Arrangement arranged, Optional<Place> target) {
        grid.show(arranged);
        int all = arranged.sheet().rows().size();
        count.setText(Messages.text(
                arranged.rows().size() == all ? "data.rows" : "data.someRows",
                all,
                arranged.rows().size()));
        empty.setVisible(all == 0);
        List<Problem> general = arranged.sheet().problems().stream()
                .filter(problem -> problem.place().row() == 0 && all > 0)
                .toList();
        tableProblems.show(
                general.stream().anyMatch(Problem::isError) ? Tone.DANGER : Tone.WARNING,
                general.stream().limit(3).map(Problem::text).collect(Collectors.joining("\n")));
        if (target.isPresent() && target.equals(wanted.get())) {
            wanted.set(Optional.empty());
            // The grid must have its size before it can scroll.
            root.applyCss();
            Optional.ofNullable(root.getScene())
                    .ifPresent(scene -> scene.getRoot().layout());
            grid.select(
                    target.get().row() == 0 ? Long.MIN_VALUE : target.get().rowKey(),
                    target.get().column());
        }
    }

    private static Button tool(String id, Feather icon, Runnable action) {
        return Widgets.button(id, Messages.text("data." + id), icon, action, Styles.SMALL);
    }
}
