package headroom.ui.files;

import headroom.message.Messages;
import headroom.table.spelling.Ambiguities;
import headroom.ui.widget.Widgets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Asks how one kind of ambiguous cell is to be read, by the first such cell. It starts with no answer. FX thread. */
final class ReadingChoice<T extends Enum<T>> extends VBox {
    private final Label prompt = Widgets.label("");
    private final ComboBox<T> box;
    private Map<T, String> readings = Map.of();

    ReadingChoice(String id) {
        super(4);
        box = Widgets.choice(
                id,
                choice -> Messages.text(
                        "files.read." + choice.name().toLowerCase(Locale.ROOT), readings.getOrDefault(choice, "")));
        box.setPromptText(Messages.text("files.chooseOne"));
        box.setMaxWidth(Double.MAX_VALUE);
        prompt.setLabelFor(box);
        getChildren().addAll(prompt, box);
        Widgets.show(this, false);
    }

    ComboBox<T> box() {
        return box;
    }

    /** Hidden while there is no question. */
    void ask(Optional<Ambiguities.Ambiguity<T>> question) {
        Widgets.show(this, question.isPresent());
        question.filter(asked -> !asked.readings().equals(readings)).ifPresent(asked -> {
            readings = asked.readings();
            prompt.setText(Messages.text("files.howToRead", asked.text()));
            box.setValue(null);
            box.getItems().setAll(readings.keySet());
        });
    }
}
