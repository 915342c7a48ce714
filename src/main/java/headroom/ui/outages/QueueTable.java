package headroom.ui.outages;

import static java.util.Objects.requireNonNull;

import headroom.message.Messages;
import headroom.study.OutageRequest;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.outages.QueueFilter.QueueLine;
import headroom.ui.workspace.Formats;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;

/** Gives the queue's table its columns, and keeps its lines and its selection in step with the view model. FX thread. */
final class QueueTable {
    /** What a chart leaves at the right of its plot. Here the scroll bar takes it. */
    private static final double RIGHT_PIXELS = 10;

    private static final double LEAST_TIMELINE_PIXELS = 200;
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

    /** The width of the columns before the Gantt chart. */
    final DoubleProperty textPixels = new SimpleDoubleProperty();

    final TimelineColumn timeline;

    private final TableView<QueueLine> table;
    private final QueueViewModel model;
    private final Map<TableColumn<QueueLine, ?>, Comparator<QueueEntry>> orders = new HashMap<>();
    private final ChangeListener<RowKey> onChosen = (property, before, after) -> showChosen();
    private boolean showing;

    /** @param onOpen called on a double click or Enter */
    QueueTable(TableView<QueueLine> table, QueueViewModel model, Runnable onOpen) {
        this.table = table;
        this.model = model;
        table.setFixedCellSize(TimelineCell.LINE_PIXELS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        addColumns();
        timeline = new TimelineColumn(model, table);
        table.getColumns().add(timeline.column);
        table.setRowFactory(view -> row(onOpen));
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                onOpen.run();
            }
        });
        // The view model sorts, since headings must stay over their groups.
        table.setSortPolicy(view -> {
            model.order.set(view.getSortOrder().stream()
                    .map(this::orderOf)
                    .reduce(Comparator::thenComparing)
                    .orElse(Comparator.comparingInt(unused -> 0)));
            return true;
        });
        table.widthProperty().subscribe(this::fit);
        table.getSelectionModel().getSelectedIndices().subscribe(this::tellSelection);
        model.lines.subscribe(this::showLines);
        // The planner outlives the view, and must not hold on to it.
        model.planner.chosenKey.addListener(new WeakChangeListener<>(onChosen));
    }

    private void addColumns() {
        Function<QueueEntry, String> start =
                entry -> entry.start().map(model.planner.study.formats()::typed).orElse("");
        ToDoubleFunction<QueueEntry> priority =
                entry -> entry.request().map(OutageRequest::priority).orElse(Double.NaN);
        ToDoubleFunction<QueueEntry> recall =
                entry -> entry.request().map(OutageRequest::recallHours).orElse(Double.NaN);
        add("request", 176, QueueEntry::label)
                .setCellValueFactory(
                        cell -> new ReadOnlyStringWrapper(cell.getValue().title()));
        orders.put(add("status", 76, QueueEntry::statusText), Comparator.comparing(QueueEntry::status));
        orders.put(
                add("start", 122, start),
                Comparator.comparing(entry -> entry.start().orElse(Instant.MAX)));
        add("crew", 112, entry -> entry.text(OutageRequest::crew));
        // The table's own menu shows these.
        List.of(
                        addNumber("hours", QueueEntry::hours),
                        addNumber("priority", priority),
                        addNumber("recall", recall),
                        add(
                                "ticket",
                                90,
                                entry -> entry.text(asked -> asked.origin().ticket())),
                        add(
                                "requester",
                                100,
                                entry -> entry.text(asked -> asked.origin().requester())),
                        add(
                                "reason",
                                160,
                                entry -> entry.text(asked -> asked.origin().reason())))
                .forEach(column -> column.setVisible(false));
    }

    private TableColumn<QueueLine, String> addNumber(String name, ToDoubleFunction<QueueEntry> number) {
        TableColumn<QueueLine, String> column = add(name, 76, entry -> Formats.number(number.applyAsDouble(entry)));
        orders.put(column, Comparator.comparingDouble(number));
        return column;
    }

    private TableColumn<QueueLine, String> add(String name, double pixels, Function<QueueEntry, String> words) {
        TableColumn<QueueLine, String> column = new TableColumn<>(Messages.text("queue.column." + name));
        column.setId("queue-" + name);
        column.setPrefWidth(pixels);
        column.setReorderable(false);
        column.setCellValueFactory(cell ->
                new ReadOnlyStringWrapper(cell.getValue().entry().map(words).orElse("")));
        column.widthProperty().subscribe(this::fit);
        column.visibleProperty().subscribe((before, visible) -> fit());
        orders.put(column, Comparator.comparing(words, String.CASE_INSENSITIVE_ORDER));
        table.getColumns().add(column);
        return column;
    }

    private Comparator<QueueEntry> orderOf(TableColumn<QueueLine, ?> column) {
        Comparator<QueueEntry> order = requireNonNull(orders.get(column));
        return column.getSortType() == TableColumn.SortType.ASCENDING ? order : order.reversed();
    }

    private void fit() {
        textPixels.set(orders.keySet().stream()
                .filter(TableColumn::isVisible)
                .mapToDouble(TableColumn::getWidth)
                .sum());
        table.getColumns().stream()
                .filter(column -> !orders.containsKey(column))
                .forEach(last -> last.setPrefWidth(
                        Math.max(LEAST_TIMELINE_PIXELS, table.getWidth() - textPixels.get() - RIGHT_PIXELS)));
    }

    private static TableRow<QueueLine> row(Runnable onOpen) {
        TableRow<QueueLine> row = new TableRow<>();
        row.itemProperty()
                .subscribe(line -> row.pseudoClassStateChanged(
                        HEADING, line != null && line.entry().isEmpty()));
        row.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.isStillSincePress()
                    && !row.isEmpty()
                    && row.getItem().entry().isPresent()) {
                onOpen.run();
            }
        });
        return row;
    }

    private void showLines(List<QueueLine> lines) {
        Set<RowKey> keys = model.selected.get().stream().map(QueueEntry::key).collect(Collectors.toSet());
        RowKey chosen = model.planner.chosenKey.get();
        int before = indexOf(chosen);
        showing = true;
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(lines);
        select(keys.contains(chosen) ? keys : Set.of(chosen), indexOf(chosen) != before && keys.size() < 2);
    }

    /** Another tab or the list above them may choose an entry. */
    private void showChosen() {
        RowKey chosen = model.planner.chosenKey.get();
        if (model.selected.get().stream().noneMatch(entry -> entry.key().equals(chosen))) {
            select(Set.of(chosen), true);
        }
    }

    /** @param reveal whether to scroll to the chosen entry, if it is out of sight */
    private void select(Set<RowKey> keys, boolean reveal) {
        showing = true;
        int[] indices = IntStream.range(0, table.getItems().size())
                .filter(index -> table.getItems()
                        .get(index)
                        .entry()
                        .filter(entry -> keys.contains(entry.key()))
                        .isPresent())
                .toArray();
        table.getSelectionModel().clearSelection();
        if (indices.length > 0) {
            table.getSelectionModel().selectIndices(indices[0], indices);
            if (reveal && !isInSight(indices[0])) {
                table.scrollTo(Math.max(0, indices[0] - 2));
            }
        }
        showing = false;
        model.selected.set(selectedEntries());
    }

    private boolean isInSight(int index) {
        return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && index >= flow.getFirstVisibleCell().getIndex()
                && index <= flow.getLastVisibleCell().getIndex();
    }

    private void tellSelection() {
        if (!showing) {
            List<QueueEntry> entries = selectedEntries();
            model.selected.set(entries);
            if (entries.stream().noneMatch(entry -> entry.key().equals(model.planner.chosenKey.get()))) {
                entries.stream().findFirst().ifPresent(entry -> model.planner.chosenKey.set(entry.key()));
            }
        }
    }

    private List<QueueEntry> selectedEntries() {
        return table.getSelectionModel().getSelectedIndices().stream()
                .flatMap(index -> table.getItems().get(index).entry().stream())
                .distinct()
                .toList();
    }

    private int indexOf(RowKey key) {
        return table.getItems().stream()
                .map(line -> line.entry().map(QueueEntry::key))
                .toList()
                .indexOf(Optional.of(key));
    }
}
