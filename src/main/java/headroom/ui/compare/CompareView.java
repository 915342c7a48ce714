package headroom.ui.compare;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Two or more scenarios side by side. */
public record CompareView(Node root) implements View {
    public CompareView(Workspace workspace) {
        this(new CompareController(
                        new ViewFactory(workspace),
                        new CompareViewModel(
                                workspace.study(), workspace.runs(), workspace.exports(), workspace.workers()))
                .load());
    }
}
