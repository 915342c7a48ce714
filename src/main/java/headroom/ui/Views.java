package headroom.ui;

import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** The pages of the side bar, in order. */
final class Views {
    /** @param id as a {@link Target} names it; its title is the message {@code window.view.<id>} */
    record Entry(String id, Feather icon, Function<Workspace, View> maker) {}

    static final List<Entry> ALL = Stream.<Entry>of(
                    // new Entry("limits", Feather.GIT_MERGE, LimitsView::new),
                    // new Entry("data", Feather.DATABASE, DataView::new)
                    )
            .toList();

    private Views() {}
}
