package headroom.ui.overview;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Every reserve at the cursor and ahead, the map, and the heat map. Before any run it offers one. */
public record OverviewView(Node root) implements View {
    public OverviewView(Workspace workspace) {
        this(new OverviewController()
                .load(
                        new ViewFactory(workspace),
                        new OverviewViewModel(
                                workspace.study(),
                                workspace.timeCursor(),
                                workspace.navigator(),
                                workspace.runs(),
                                workspace.workers())));
    }
}
