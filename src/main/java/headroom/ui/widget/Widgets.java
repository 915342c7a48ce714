package headroom.ui.widget;

import headroom.message.Messages;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Labels, buttons and cards in the window's style. FX thread. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String id, String text, Ikon icon, Runnable action, String... styleClasses) {
        Button button = styled(new Button(text, new FontIcon(icon)), styleClasses);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** @param onTick told of what the user ticks or clears, but not of what is set */
    public static CheckBox tick(String id, String text, boolean ticked, Consumer<Boolean> onTick) {
        CheckBox box = named(id, new CheckBox(text));
        box.setMnemonicParsing(false);
        box.setSelected(ticked);
        box.setOnAction(event -> onTick.accept(box.isSelected()));
        return box;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A field behind its caption. */
    public static HBox labelled(String key, Node field) {
        Label label = label(Messages.text(key), "muted");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setLabelFor(field);
        return row(label, field);
    }

    /** @param name what a screen reader calls it */
    public static TextField field(String id, String name, String text, double width) {
        TextField field = named(id, new TextField(text));
        field.setAccessibleText(name);
        field.setPrefWidth(width);
        return field;
    }

    public static <T> void nameChoices(ComboBox<T> box, Function<T, String> name) {
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : name.apply(choice);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
    }

    /** For FXML: {@code Widgets.icon="fth-play"}. */
    public static void setIcon(Labeled control, String code) {
        control.setGraphic(new FontIcon(code));
    }

    /** For FXML: {@code Widgets.tip="%key"}. A control with no text of its own takes the tip as its accessible name. */
    public static void setTip(Labeled control, String tip) {
        control.setTooltip(new Tooltip(tip));
        if (control.getText() == null || control.getText().isEmpty()) {
            control.setAccessibleText(tip);
        }
    }

    public static HBox row(Node... content) {
        HBox row = new HBox(8, content);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        return grow(new Region());
    }

    /** Lets a node take the spare room of its row or column. */
    public static <T extends Node> T grow(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Scrolls up and down only, and only where the content does not fit. */
    public static ScrollPane scroll(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void showWhile(Node node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
    }

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    /** Scrolls as little as it takes to show a node of a pane's content. */
    public static void bringIntoSight(ScrollPane scroll, Node node) {
        Node content = scroll.getContent();
        Bounds box = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double sight = scroll.getViewportBounds().getHeight();
        double hidden = content.getLayoutBounds().getHeight() - sight;
        if (hidden > 0) {
            double top =
                    Math.max(box.getMaxY() + 24 - sight, Math.min(box.getMinY() - 24, scroll.getVvalue() * hidden));
            scroll.setVvalue(top / hidden);
        }
    }
}
