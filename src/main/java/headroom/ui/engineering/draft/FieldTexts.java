package headroom.ui.engineering.draft;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.workspace.Formats;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;

/** What has been typed on a page, by field id. It outlives the fields when the language changes. FX thread. */
public final class FieldTexts {
    /** The texts at one moment. Any thread. */
    record FieldValues(Map<String, String> texts) {
        String get(String id) {
            return texts.getOrDefault(id, "").strip();
        }

        /** A field's value, unless it is empty. An error in it is named by the field's label. */
        <T> Optional<T> read(String id, String label, Function<String, T> reader) {
            try {
                return get(id).isEmpty() ? Optional.empty() : Optional.of(reader.apply(Formats.withPoint(get(id))));
            } catch (UserException e) {
                throw new UserException(Message.of("study.problem", label, e.reason()), e);
            }
        }
    }

    /** @param example shown in the field while it is empty */
    record FieldCaption(String id, String label, String example) {}

    final ObjectProperty<FieldValues> values = new DistinctProperty<>(new FieldValues(Map.of()));

    String get(String id) {
        return values.get().get(id);
    }

    void put(String id, String text) {
        Map<String, String> texts = new HashMap<>(values.get().texts);
        texts.put(id, text);
        values.set(new FieldValues(texts));
    }
}
