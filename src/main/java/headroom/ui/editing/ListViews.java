package headroom.ui.editing;

import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;

/** What a list view does not do by itself. FX thread. */
public final class ListViews {
    private ListViews() {}

    /** Scrolls no further than it must, where the list's own method would put the line at the top. */
    public static void keepChoiceInSight(ListView<?> list) {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            flow.scrollTo(index);
        }
    }
}
