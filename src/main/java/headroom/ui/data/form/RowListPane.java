package headroom.ui.data.form;

import static headroom.message.Messages.text;

import headroom.ui.data.form.RowListViewModel.RowItem;
import headroom.ui.editing.ListViews;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.function.BiConsumer;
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

    public RowListPane() {
        getStyleClass().addAll("panel", "row-list");
        filter.setPromptText(text("data.find"));
        list.setCellFactory(view -> new RowCell());
        getChildren().addAll(filter, Widgets.grow(list));
    }

    public void bind(String id, RowListViewModel model) {
        list.setId(id);
        filter.setId(id + "-filter");
        model.filter.bind(filter.textProperty());
        BiConsumer<List<RowItem>, @Nullable RowItem> filler =
                ListViews.filler(list, item -> model.selectedKey.set(item.key()));
        Runnable fill = () ->
                filler.accept(model.matching.getValue(), model.selected.get().orElse(null));
        model.matching.subscribe(items -> fill.run());
        model.selected.subscribe(item -> fill.run());
    }

    /** The sign beside the name of a row that has a problem. */
    public static @Nullable Node sign(RowItem item) {
        return item.hasProblem() ? Widgets.styled(new FontIcon(Tone.WARNING.icon), "trouble") : null;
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
