package headroom.ui.widget;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** A line that asks for attention, with any buttons after it. It takes no room while it has no text. FX thread. */
public final class Banner extends HBox {
    private final FontIcon icon = new FontIcon();
    private final Label label = Widgets.paragraph("");

    /** In FXML, its children are its buttons. */
    public Banner() {
        getStyleClass().add("banner");
        setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        // A long text wraps, and must not squeeze the buttons.
        getChildren()
                .subscribe(() -> getChildren().stream()
                        .filter(Button.class::isInstance)
                        .forEach(button -> ((Button) button).setMinWidth(USE_PREF_SIZE)));
        getChildren().addAll(icon, Widgets.grow(label));
        show(Tone.INFO, "");
    }

    public void show(Tone tone, String text) {
        tone.applyTo(this);
        icon.setIconCode(tone.icon);
        label.setText(text);
        Widgets.show(this, !text.isEmpty());
    }

    public String text() {
        return label.getText();
    }
}
