package headroom.ui.engineering.network;

import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** The sets of units that the network gives, above the network's outages. FX thread. */
public final class NetworkController {
    public final Node root;

    @FXML
    private Button open;

    @FXML
    private Button add;

    @FXML
    private Button discard;

    @FXML
    private Button edit;

    @FXML
    private Banner notice;

    @FXML
    private SheetPane sets;

    @FXML
    private SheetPane outages;

    public NetworkController(ViewFactory views, NetworkViewModel model) {
        root = views.load("engineering/network", this);
        open.setOnAction(event -> model.open());
        add.setOnAction(event -> model.add());
        add.disableProperty().bind(model.canAdd.not());
        discard.setOnAction(event -> model.files.set(Optional.empty()));
        discard.disableProperty().bind(model.files.isEqualTo(Optional.empty()));
        edit.setOnAction(event -> model.editTables());
        model.preview.subscribe((before, preview) -> {
            sets.show(preview.sets());
            outages.show(preview.outages());
            notice.show(preview.notice().tone(), preview.notice().text());
        });
        views.follow(root, model::refresh, model.cursor.time(), model.files);
    }
}
