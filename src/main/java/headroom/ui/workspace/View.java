package headroom.ui.workspace;

import javafx.scene.Node;

/** One page of the side bar. It is made when first shown, and is kept, hidden, while another is. FX thread. */
public interface View {
    Node root();

    /** Goes to a place in this view. It is called once the view is in the scene. */
    default void show(Target target) {}
}
