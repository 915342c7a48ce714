package headroom.ui.widget;

import headroom.message.Messages;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.textfield.TextFields;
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

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The quiet name beside a field. */
    public static Label caption(String key) {
        Label label = label(Messages.text(key), "muted");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A field behind its caption. */
    public static HBox labelled(String key, Node field) {
        Label label = caption(key);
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

    /** Lets a click, Enter or Space work a node that is no button. */
    public static void actAsButton(Node node, Runnable action) {
        node.setFocusTraversable(true);
        node.setAccessibleRole(AccessibleRole.BUTTON);
        node.setOnMouseClicked(event -> action.run());
        node.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
            }
        });
    }

    /** A field for a search or a filter, with a button that clears it. */
    public static TextField searchField(String id) {
        return named(id, TextFields.createClearableTextField());
    }

    /** A drop-down list that shows each choice by a name. */
    public static <T> ComboBox<T> choice(String id, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>();
        box.setId(id);
        nameChoices(box, name);
        return box;
    }

    /** A drop-down list for many choices, which the user narrows by typing. Its value may be null meanwhile. */
    public static <T> ComboBox<T> searchable(String id, Function<T, String> name) {
        ComboBox<T> box = named(id, new SearchableComboBox<>());
        nameChoices(box, name);
        return box;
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

    /** Gives a list its choices, and keeps what is chosen if that is still among them. */
    public static <T> void offer(ComboBox<T> box, List<T> choices) {
        if (!box.getItems().equals(choices)) {
            T chosen = box.getValue();
            box.getItems().setAll(choices);
            box.setValue(
                    chosen != null && choices.contains(chosen)
                            ? chosen
                            : choices.stream().findFirst().orElse(null));
        }
    }

    /** @param onChoose told of what the user chooses, and never of what the view model does */
    public static <T> void bindChoices(ComboBox<T> box, ObservableValue<Choices<T>> choices, Consumer<T> onChoose) {
        AtomicBoolean showing = new AtomicBoolean();
        Runnable show = () -> {
            showing.set(true);
            if (!box.getItems().equals(choices.getValue().offered())) {
                // A list goes blank if its items are replaced under a value that stays the same.
                box.setValue(null);
                box.getItems().setAll(choices.getValue().offered());
            }
            box.setValue(choices.getValue().chosen().orElse(null));
            showing.set(false);
        };
        show.run();
        choices.subscribe(show);
        box.valueProperty().subscribe((before, chosen) -> {
            if (chosen != null && !showing.get()) {
                onChoose.accept(chosen);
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

    public static VBox card(String title, Node... content) {
        VBox card = styled(new VBox(label(title, "card-title")), "panel");
        card.getChildren().addAll(content);
        return card;
    }

    public static HBox row(Node... content) {
        HBox row = new HBox(8, content);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Two nodes abreast that fill their room, the first with a share of its width. */
    public static GridPane columns(double firstPercent, Node first, Node second) {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        for (double percent : new double[] {firstPercent, 100 - firstPercent}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
        }
        grid.addRow(0, first, second);
        GridPane.setVgrow(first, Priority.ALWAYS);
        return grid;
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

    /** What an empty view shows: what is missing, and what to do next. */
    public static VBox empty(Ikon icon, String title, String advice, Node... actions) {
        HBox buttons = row(actions);
        buttons.setAlignment(Pos.CENTER);
        return styled(
                new VBox(new FontIcon(icon), label(title, "page-title"), paragraph(advice, "muted", "advice"), buttons),
                "empty-view");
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
}
