package headroom.ui.data;

import headroom.table.Place;
import javafx.scene.Node;

/** A page that edits some tables through forms. FX thread. */
interface FormPage {
    Node root();

    /** Goes to a row or cell; false if no form here shows it. */
    boolean reveal(Place place);
}
