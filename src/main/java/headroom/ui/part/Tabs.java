package headroom.ui.part;

import static java.util.Objects.requireNonNull;

import headroom.ui.widget.Widgets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A strip of tabs over one page. A page is made when first shown, and is in the scene only while shown. FX thread. */
public final class Tabs extends VBox {
    private final HBox strip = Widgets.styled(new HBox(), "tab-strip");
    private final StackPane holder = Widgets.grow(new StackPane());
    private final ToggleGroup group = new ToggleGroup();
    private final Map<String, ToggleButton> buttons = new HashMap<>();
    private final Map<String, Supplier<Node>> makers = new HashMap<>();
    private final Map<String, Node> pages = new HashMap<>();

    public Tabs() {
        super(10);
        setMinHeight(0);
        holder.setMinSize(0, 0);
        holder.setPrefSize(0, 0);
        holder.setAlignment(Pos.TOP_LEFT);
        getChildren().addAll(strip, holder);
    }

    /** The first that is added is shown. */
    public ToggleButton add(String id, String title, Supplier<Node> maker) {
        ToggleButton button = Widgets.named("tab-" + id, new ToggleButton(title));
        button.getStyleClass().setAll("strip-tab");
        button.setToggleGroup(group);
        button.setOnAction(event -> show(id));
        buttons.put(id, button);
        makers.put(id, maker);
        strip.getChildren().add(button);
        if (buttons.size() == 1) {
            show(id);
        }
        return button;
    }

    public void show(String id) {
        requireNonNull(buttons.get(id)).setSelected(true);
        Node page =
                pages.computeIfAbsent(id, key -> requireNonNull(makers.get(key)).get());
        if (!holder.getChildren().contains(page)) {
            holder.getChildren().setAll(page);
        }
    }
}
