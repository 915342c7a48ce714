package headroom.ui.data.plant;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.paint.Color;

/** A super-generator's letter on its colour. FX thread. */
final class SuperGeneratorTag extends Label {
    private static final List<Color> COLOURS = Stream.of("#3f7cc4", "#2f8f88", "#b06a94", "#75892f", "#5d6b80")
            .map(Color::web)
            .toList();
    private static final Color STOPPED = Color.gray(0.5, 0.2);

    SuperGeneratorTag() {
        getStyleClass().add("sg");
    }

    /** @param index from 0; -1 for none */
    void show(int index) {
        setText(index < 0 ? "–" : index < 26 ? Character.toString('A' + index) : Integer.toString(index + 1));
        setBackground(new Background(new BackgroundFill(colour(index), new CornerRadii(4), null)));
    }

    static Color colour(int index) {
        return index < 0 ? STOPPED : COLOURS.get(index % COLOURS.size());
    }
}
