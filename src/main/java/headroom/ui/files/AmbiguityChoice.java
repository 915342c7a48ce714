package headroom.ui.files;

import headroom.message.Messages;
import headroom.table.spelling.Ambiguities;
import headroom.ui.editing.SingleChoice;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Asks how one kind of ambiguous cell is to be read, by the first such cell. It starts with no answer. FX thread. */
final class AmbiguityChoice<T extends Enum<T>> {
    /** Empty while there is no question. */
    final StringProperty prompt = new SimpleStringProperty("");

    final SingleChoice<T> answer = new SingleChoice<>();
    final BooleanBinding unanswered = prompt.isNotEmpty().and(answer.value.isNull());
    private Map<T, String> readings = Map.of();

    void ask(Optional<Ambiguities.Ambiguity<T>> question) {
        prompt.set(question.map(asked -> Messages.text("files.howToRead", asked.text()))
                .orElse(""));
        question.filter(asked -> !asked.readings().equals(readings)).ifPresent(asked -> {
            readings = asked.readings();
            answer.set(null);
            // The same answers now have other names, which a list shows only for new items.
            answer.items.set(List.of());
            answer.items.set(List.copyOf(readings.keySet()));
        });
    }

    String name(T choice) {
        return Messages.text("files.read." + choice.name().toLowerCase(Locale.ROOT), readings.getOrDefault(choice, ""));
    }
}
