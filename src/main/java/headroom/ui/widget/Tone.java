package headroom.ui.widget;

import java.util.Locale;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** How much attention something needs. Each has a style class, and a shape to go with its colour. */
public enum Tone {
    QUIET(Feather.CHECK_CIRCLE),
    INFO(Feather.INFO),
    OUTDATED(Feather.CLOCK),
    WARNING(Feather.ALERT_TRIANGLE),
    DANGER(Feather.ALERT_OCTAGON);

    public final Feather icon;

    Tone(Feather icon) {
        this.icon = icon;
    }

    /** Gives a node the style class {@code tone-danger}, or its like, in place of any other tone's. */
    public void applyTo(Node node) {
        String wanted = "tone-" + name().toLowerCase(Locale.ROOT);
        if (!node.getStyleClass().contains(wanted)) {
            node.getStyleClass().removeIf(style -> style.startsWith("tone-"));
            node.getStyleClass().add(wanted);
        }
    }
}
