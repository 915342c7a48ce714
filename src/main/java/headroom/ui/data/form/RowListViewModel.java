package headroom.ui.data.form;

import headroom.table.Row;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.editing.DistinctProperty;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The rows of a table by name, which the user filters and selects one of. FX thread. */
public final class RowListViewModel {
    public record RowItem(long key, String title, String detail, boolean hasProblem) {}

    public final ObjectProperty<Long> selectedKey;

    /** Empty if the table has no rows. */
    public final ObjectProperty<Optional<RowItem>> selected = new DistinctProperty<>(Optional.empty());

    final StringProperty filter = new SimpleStringProperty("");
    private final ObjectProperty<List<RowItem>> all = new DistinctProperty<>(List.of());
    final ObservableValue<List<RowItem>> matching = Bindings.createObjectBinding(this::match, all, filter);

    /** @param selectedKey which two lists of the same table may share */
    public RowListViewModel(ObjectProperty<Long> selectedKey) {
        this.selectedKey = selectedKey;
    }

    /** The first row, if the one selected before is gone. */
    public Optional<Row> selectedIn(ScenarioTable table) {
        return table.row(selectedKey.get()).or(() -> table.rows().stream().findFirst());
    }

    /** Returns the selected row. */
    public Optional<Row> show(ScenarioTable table, Function<Row, String> detail, Predicate<Row> hasProblem) {
        Function<Row, RowItem> item = row -> new RowItem(
                row.key(), row.get(row.get("name").isEmpty() ? "id" : "name"), detail.apply(row), hasProblem.test(row));
        Optional<Row> row = selectedIn(table);
        row.ifPresent(found -> selectedKey.set(found.key()));
        all.set(table.rows().stream().map(item).toList());
        selected.set(row.map(item));
        return row;
    }

    private List<RowItem> match() {
        String wanted = withoutAccents(filter.get().strip());
        return all.get().stream()
                .filter(item -> withoutAccents(item.title + " " + item.detail).contains(wanted))
                .toList();
    }

    /** So that "peribonka" finds Péribonka. */
    private static String withoutAccents(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
        return decomposed.replaceAll("\\p{M}", "").toLowerCase(Locale.ROOT);
    }
}
