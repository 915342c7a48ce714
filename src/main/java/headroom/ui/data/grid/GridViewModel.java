package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.data.edit.ClipboardCells;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.grid.DisplayedTable.SortOrder;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workers;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The table that the grid shows, its selection, and the commands that act on the selection. FX thread. */
public final class GridViewModel {
    final ObjectProperty<String> tableName = new DistinctProperty<>("zones");
    final StringProperty filter = new SimpleStringProperty("");
    final ObjectProperty<SortOrder> order = new DistinctProperty<>(SortOrder.NONE);

    /** A cell to go to as soon as its table is shown. It is emptied once the cell is selected. */
    final ObjectProperty<Optional<Place>> wanted = new DistinctProperty<>(Optional.empty());

    final ObjectProperty<DisplayedTable> shown = new SimpleObjectProperty<>();
    final ObjectProperty<GridSelection> selection = new DistinctProperty<>(GridSelection.of(0, 0));

    /** The current cell of the selection; empty if no row is shown. */
    final ObjectProperty<Optional<EditableCell>> cell = new SimpleObjectProperty<>(Optional.empty());

    /** The current cell's problem, or else the scenario's change to it, or else help on its column. */
    final ObjectProperty<StatusMessage> note = new SimpleObjectProperty<>(StatusMessage.NONE);

    /** Goes up each time that the current cell should be scrolled into sight. */
    final IntegerProperty scrollRequests = new SimpleIntegerProperty();

    /** While a cell is typed in, the note is about the typed text. */
    final BooleanProperty typing = new SimpleBooleanProperty();

    final SeriesViewModel series;
    final TypedCurveViewModel curve;
    private final StudyEditor editor;
    private final Navigator navigator;
    private final LatestTask sorter;

    public GridViewModel(StudyEditor editor, Navigator navigator, Workers workers) {
        this.editor = editor;
        this.navigator = navigator;
        sorter = workers.latestTask();
        series = new SeriesViewModel(editor, workers, this::selectColumn);
        curve = new TypedCurveViewModel(workers, this::reveal);
        shown.set(DisplayedTable.of(editor.table(""), "", SortOrder.NONE));
        typing.subscribe((before, now) -> select(selection.get(), false));
    }

    public void open(String name) {
        if (!name.equals(tableName.get())) {
            tableName.set(name);
            order.set(SortOrder.NONE);
            filter.set("");
        }
    }

    public void reveal(Place place) {
        open(place.table());
        filter.set("");
        wanted.set(Optional.of(place));
    }

    /** In a table of curves, the new row is one more point of the current curve. */
    public void addRow() {
        String name = tableName.get();
        Optional<Map<String, String>> owner = cell.get()
                .filter(at -> at.table().name().equals(name))
                .flatMap(at -> TypedCurve.of(name)
                        .map(kind -> Map.of(kind.owner, at.row().get(kind.owner))));
        owner.ifPresentOrElse(
                cells -> editor.add(name, (tables, key) -> new Row(key, cells), this::reveal),
                () -> editor.add(name, this::reveal));
    }

    void deleteRows() {
        ClipboardCells.CellRange range = range();
        editor.delete(
                range.table().name(),
                range.selectedRows().stream().map(Row::key).toList());
    }

    /** @param then given the text, once every edit asked for so far has been made */
    void copy(boolean wholeTable, Consumer<String> then) {
        ClipboardCells.CellRange range =
                wholeTable ? shown.get().range(shown.get().all()) : range();
        editor.study.query((file, scenario) -> ClipboardCells.copy(range, wholeTable), then);
    }

    void paste(String text) {
        editor.paste(text, range());
    }

    void clear() {
        cell.get().ifPresent(any -> editor.clear(range()));
    }

    /** Only the view is sorted. The study's rows stay where they are. */
    void sortBy(int column) {
        order.set(order.get().afterClickOn(shown.get().columns().get(column)));
    }

    void showTree() {
        EditableCell at = cell.get().orElseThrow();
        navigator.navigate(new Target.LimitRow(at.table().name(), at.row().key(), "", false));
    }

    /** @param scroll whether to bring the current cell into sight */
    void select(GridSelection asked, boolean scroll) {
        DisplayedTable table = shown.get();
        GridSelection now = asked.within(table.rows().size(), table.columns().size());
        selection.set(now);
        boolean hasCells = !table.rows().isEmpty() && !table.columns().isEmpty();
        cell.set(hasCells ? Optional.of(table.cell(now.row(), now.column())) : Optional.empty());
        if (!typing.get()) {
            // An expression shows its own problem, in its editor below the grid.
            Optional<Problem> own = cell.get().filter(at -> !at.isExpression()).flatMap(EditableCell::problem);
            explain(own.or(() ->
                    cell.get().flatMap(at -> at.table().cell(at.row(), "").problem())));
            curve.show(cell.get());
        }
        if (table.isSeries()) {
            series.show(table.table(), table.columns().get(now.column()));
        }
        if (scroll && !table.columns().isEmpty()) {
            scrollRequests.set(scrollRequests.get() + 1);
        }
    }

    void explain(Optional<Problem> problem) {
        Optional<String> change = cell.get().flatMap(EditableCell::change);
        if (problem.isPresent()) {
            Tone tone = problem.get().isError() ? Tone.DANGER : Tone.WARNING;
            note.set(new StatusMessage(tone, problem.get().cause().text()));
        } else {
            String help = cell.get().map(EditableCell::help).orElse("");
            note.set(new StatusMessage(change.isPresent() ? Tone.INFO : Tone.QUIET, change.orElse(help)));
        }
    }

    void refresh() {
        Snapshot snapshot = editor.study.snapshot();
        String name = tableName.get();
        String words = filter.get();
        SortOrder by = order.get();
        Optional<Place> target = wanted.get();
        sorter.compute(() -> DisplayedTable.of(ScenarioTable.of(snapshot, name), words, by), next -> {
            // The grid shows a stored cell's text only once it is in the snapshot, so an older one would flicker.
            if (name.equals(tableName.get()) && snapshot.tables().equals(editor.study.tables())) {
                show(next);
                target.filter(any -> target.equals(wanted.get())).ifPresent(this::goTo);
            }
        });
    }

    /** The selection stays on its row, wherever that has gone. */
    private void show(DisplayedTable next) {
        boolean same = next.table().name().equals(shown.get().table().name());
        int row = cell.get().map(at -> next.indexOf(at.row().key())).orElse(-1);
        GridSelection old = selection.get();
        GridSelection followed = row < 0 || row == old.row() ? old : GridSelection.of(row, old.column());
        shown.set(next);
        select(same ? followed : GridSelection.of(0, 0), !same);
    }

    private void goTo(Place place) {
        int row = place.row() == 0 ? 0 : shown.get().indexOf(place.rowKey());
        select(GridSelection.of(row, shown.get().columns().indexOf(place.column())), false);
        wanted.set(Optional.empty());
    }

    private void selectColumn(String name) {
        select(GridSelection.of(selection.get().row(), shown.get().columns().indexOf(name)), true);
    }

    private ClipboardCells.CellRange range() {
        return shown.get().range(selection.get());
    }
}
