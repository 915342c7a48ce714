package headroom.ui.engineering.draft;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** What has been typed on a page, by field id. It outlives the fields when the language changes. FX thread. */
final class Typed {
    private final Map<String, String> texts = new HashMap<>();

    String get(String id) {
        return texts.getOrDefault(id, "").strip();
    }

    void put(String id, String text) {
        texts.put(id, text);
    }

    /** A copy that any thread may read. */
    Typed frozen() {
        Typed copy = new Typed();
        copy.texts.putAll(texts);
        return copy;
    }

    /** A field's value, unless it is empty. A fault in it is named by the field's label. */
    <T> Optional<T> read(String id, String label, Function<String, T> reader) {
        try {
            return get(id).isEmpty() ? Optional.empty() : Optional.of(reader.apply(Formats.withPoint(get(id))));
        } catch (UserException e) {
            throw new UserException(Message.of("study.problem", label, e.reason()), e);
        }
    }

    TextField field(String id, String prompt, Runnable changed) {
        TextField field = Widgets.named(id, new TextField(texts.getOrDefault(id, "")));
        field.setPromptText(prompt);
        field.textProperty().addListener((property, before, after) -> {
            texts.put(id, after);
            changed.run();
        });
        return field;
    }

    ExpressionEditor editor(String id, Runnable changed) {
        ExpressionEditor editor = new ExpressionEditor(
                text -> {
                    texts.put(id, text);
                    changed.run();
                },
                text -> {});
        editor.show(texts.getOrDefault(id, ""));
        editor.setPrefHeight(32);
        return Widgets.named(id, editor);
    }

    static VBox labelled(String text, Node field) {
        Label label = Widgets.paragraph(text, "note");
        label.setLabelFor(field);
        field.setAccessibleText(text);
        return new VBox(2, label, field);
    }
}
