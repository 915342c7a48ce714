package headroom.ui.widget;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a {@link Tile}. FX thread. */
final class TileBox extends VBox {
    private final FontIcon icon = new FontIcon();
    private final Label name = Widgets.styled(new Label("", icon), "strong");
    private final Label figure = Widgets.label("", "figure");
    private final List<Label> notes =
            Stream.generate(() -> Widgets.label("", "note")).limit(3).toList();

    TileBox(Runnable action) {
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setOnMouseClicked(event -> action.run());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
            }
        });
        getStyleClass().add("reserve-tile");
        name.setContentDisplay(ContentDisplay.RIGHT);
        getChildren().addAll(name, figure);
        getChildren().addAll(notes);
    }

    void show(Tile tile) {
        tile.tone().applyTo(this);
        tile.tone().applyTo(figure);
        tile.mark().applyTo(name);
        tile.lastNoteTone().applyTo(notes.get(2));
        icon.setIconCode(tile.mark().icon());
        icon.setVisible(tile.mark() != Tone.QUIET);
        name.setText(tile.name());
        figure.setText(tile.figure());
        IntStream.range(0, notes.size())
                .forEach(line -> notes.get(line).setText(tile.notes().get(line)));
        setAccessibleText(tile.name() + ", " + tile.figure() + ", " + String.join(", ", tile.notes()));
    }
}
