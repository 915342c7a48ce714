package headroom.ui.watch;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Starts and stops the watch, and shows its horizons, its alarms and the files that it has taken in. */
public record WatchView(Node root) implements View {
    public WatchView(Workspace workspace) {
        this(new WatchController()
                .load(
                        new ViewFactory(workspace),
                        new WatchViewModel(
                                workspace.study(),
                                workspace.timeCursor(),
                                workspace.navigator(),
                                workspace.watch(),
                                workspace.exports().picker(),
                                workspace.workers())));
    }
}
