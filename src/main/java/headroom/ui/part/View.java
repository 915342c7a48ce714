package headroom.ui.part;

import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** One page of the side bar, and the controller of its layout. It is made when first shown, and then kept. FX thread. */
public abstract class View {
    protected final ViewFactory views;
    protected Node root = new Region();

    protected View(Workspace workspace) {
        views = new ViewFactory(workspace);
    }

    public Node root() {
        return root;
    }

    /** Goes to a place in this view. It is called once the view is in the scene. */
    public void show(Target target) {}
}
