package headroom.ui.data.form;

import static headroom.message.Messages.text;

import headroom.ui.data.form.RowListViewModel.RowItem;
import headroom.ui.editing.ListViews;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A list of rows under its filter. In FXML, its children go below the list. FX thread. */
public final class RowListPane extends VBox {
    private final ListView<RowItem> list = new ListView<>();
    private final TextField filter = new TextField();
    private boolean filling;

    public RowListPane() {
        getStyleClass().addAll("panel", "row-list");
        filter.setPromptText(text("data.find"));
        list.setCellFactory(view -> new RowCell());
        getChildren().addAll(filter, Widgets.grow(list));
    }

    /** @param title is given the selected row's name, and is hidden while there are no rows */
    public void bind(String id, RowListViewModel model, Label title) {
        list.setId(id);
        filter.setId(id + "-filter");
        model.filter.bind(filter.textProperty());
        list.getSelectionModel().selectedItemProperty().subscribe(item -> {
            if (item != null && !filling) {
                model.selectedKey.set(item.key());
            }
        });
        model.matching.subscribe(items -> fill(items, model.selectedKey.get()));
        model.selected.subscribe(item -> {
            title.setText(item.map(RowItem::title).orElse(""));
            title.setVisible(item.isPresent());
            fill(model.matching.getValue(), model.selectedKey.get());
        });
    }

    /** The sign beside the name of a row that has a problem. */
    public static @Nullable Node sign(RowItem item) {
        return item.hasProblem() ? Widgets.styled(new FontIcon(Tone.WARNING.icon()), "trouble") : null;
    }

    private void fill(List<RowItem> items, long selectedKey) {
        filling = true;
        if (!items.equals(list.getItems())) {
            list.getItems().setAll(items);
        }
        for (RowItem item : items) {
            if (item.key() == selectedKey
                    && !item.equals(list.getSelectionModel().getSelectedItem())) {
                list.getSelectionModel().select(item);
                ListViews.keepChoiceInSight(list);
            }
        }
        filling = false;
    }

    private static final class RowCell extends ListCell<RowItem> {
        private final Label title = Widgets.label("", "strong");
        private final Label detail = Widgets.label("", "note");
        private final VBox lines = Widgets.styled(new VBox(title, detail), "lines");

        @Override
        protected void updateItem(@Nullable RowItem item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : lines);
            if (item != null) {
                title.setText(item.title());
                title.setGraphic(sign(item));
                detail.setText(item.detail());
            }
        }
    }
}
