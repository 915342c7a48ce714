package headroom.ui.editing;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/** What a list view does not do by itself. FX thread. */
public final class ListViews {
    private ListViews() {}

    /**
     * Returns what shows some lines with one of them selected, or with none for null.
     *
     * @param onSelect told of the line that the user selects, but not of one that is shown as selected
     */
    public static <T> BiConsumer<List<T>, @Nullable T> filler(ListView<T> list, Consumer<T> onSelect) {
        AtomicBoolean filling = new AtomicBoolean();
        list.getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (line != null && !filling.get()) {
                onSelect.accept(line);
            }
        });
        return (lines, chosen) -> {
            filling.set(true);
            if (!lines.equals(list.getItems())) {
                list.getItems().setAll(lines);
            }
            if (chosen != null
                    && lines.contains(chosen)
                    && !chosen.equals(list.getSelectionModel().getSelectedItem())) {
                list.getSelectionModel().select(chosen);
                keepChoiceInSight(list);
            }
            filling.set(false);
        };
    }

    /** Scrolls no further than it must, where the list's own method would put the line at the top. */
    public static void keepChoiceInSight(ListView<?> list) {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            flow.scrollTo(index);
        }
    }
}
