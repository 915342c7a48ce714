package headroom.ui.data;

import headroom.message.Messages;
import headroom.table.Row;
import headroom.ui.editing.ListViews;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rows of a table by name, to choose one for a form. FX thread. */
final class RowList extends VBox {
    private record RowItem(long key, String title, String detail, boolean troubled) {}

    private final ListView<RowItem> list = new ListView<>();
    private final TextField filter = new TextField();
    private final ObjectProperty<Long> chosen;
    private List<RowItem> items = List.of();
    private boolean filling;

    /** @param chosen the key of the chosen row */
    RowList(String id, ObjectProperty<Long> chosen, Node... buttons) {
        this.chosen = chosen;
        getStyleClass().addAll("panel", "row-list");
        list.setId(id);
        filter.setId(id + "-filter");
        filter.setPromptText(Messages.text("data.find"));
        filter.textProperty().addListener(any -> fill());
        list.setCellFactory(view -> new RowCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (item != null && !filling) {
                chosen.set(item.key);
            }
        });
        getChildren().addAll(filter, Widgets.grow(list));
        if (buttons.length > 0) {
            getChildren().add(Widgets.row(buttons));
        }
    }

    /** Returns the chosen row, which is the first if the one chosen before is gone. */
    Optional<Row> show(TableState sheet, Function<Row, String> detail, Predicate<Row> troubled) {
        items = sheet.rows().stream()
                .map(row -> new RowItem(row.key(), title(row), detail.apply(row), troubled.test(row)))
                .toList();
        Optional<Row> row =
                sheet.row(chosen.get()).or(() -> sheet.rows().stream().findFirst());
        row.ifPresent(found -> chosen.set(found.key()));
        fill();
        return row;
    }

    static String title(Row row) {
        return row.get("name").isEmpty() ? row.get("id") : row.get("name");
    }

    private void fill() {
        String wanted = folded(filter.getText().strip());
        List<RowItem> shown = items.stream()
                .filter(item -> folded(item.title + " " + item.detail).contains(wanted))
                .toList();
        filling = true;
        if (!shown.equals(list.getItems())) {
            list.getItems().setAll(shown);
        }
        shown.stream().filter(item -> item.key == chosen.get()).findFirst().ifPresent(item -> {
            RowItem before = list.getSelectionModel().getSelectedItem();
            list.getSelectionModel().select(item);
            if (!item.equals(before)) {
                ListViews.keepChoiceInSight(list);
            }
        });
        filling = false;
    }

    /** So that "peribonka" finds Péribonka. */
    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static final class RowCell extends ListCell<RowItem> {
        private final Label title = Widgets.label("", "strong");
        private final Label detail = Widgets.label("", "note");
        private final FontIcon trouble = Widgets.styled(new FontIcon(Tone.WARNING.icon()), "trouble");
        private final VBox lines = new VBox(title, detail);

        RowCell() {
            setPrefWidth(0);
            lines.setAlignment(Pos.CENTER_LEFT);
        }

        @Override
        protected void updateItem(@Nullable RowItem item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : lines);
            if (item != null) {
                title.setText(item.title);
                title.setGraphic(item.troubled ? trouble : null);
                detail.setText(item.detail);
            }
        }
    }
}
