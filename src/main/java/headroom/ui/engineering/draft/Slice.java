package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** Chooses the parameter that a plot runs along, and the values at which it holds the others. FX thread. */
final class Slice extends FlowPane {
    private final ComboBox<String> along = Widgets.choice("sliceAxis", name -> name);
    private final Runnable changed;
    private List<String> parameters = List.of();
    private double[] held = new double[0];

    Slice(Runnable changed) {
        super(12, 6);
        this.changed = changed;
        setAlignment(Pos.CENTER_LEFT);
        along.getStyleClass().add(Styles.SMALL);
        along.setAccessibleText(text("draft.along"));
        along.valueProperty().addListener(any -> {
            showFields();
            changed.run();
        });
    }

    void offer(List<String> names, double[] values) {
        parameters = names;
        held = values.clone();
        Widgets.offer(along, names);
        Widgets.show(this, names.size() > 1);
        showFields();
    }

    int axis() {
        return along.getValue() == null ? 0 : Math.max(0, parameters.indexOf(along.getValue()));
    }

    double[] held() {
        return held.clone();
    }

    private void showFields() {
        if (getChildren().isEmpty()) {
            getChildren().add(Widgets.row(Widgets.label(text("draft.along"), "muted"), along));
        }
        getChildren().remove(1, getChildren().size());
        IntStream.range(0, parameters.size())
                .filter(index -> index != axis())
                .forEach(index -> getChildren()
                        .add(Widgets.row(
                                Widgets.label(text("draft.heldAt", parameters.get(index)), "muted"), field(index))));
    }

    private TextField field(int index) {
        TextField field = numberField("held-" + index, text("draft.heldAt", parameters.get(index)));
        field.setText(Formats.editable(Printer.rounded(held[index])));
        field.textProperty()
                .addListener(any -> number(field).ifPresent(value -> {
                    held[index] = value;
                    changed.run();
                }));
        return field;
    }

    static TextField numberField(String id, String name) {
        TextField field = Widgets.styled(Widgets.named(id, new TextField()), Styles.SMALL);
        field.setPrefColumnCount(6);
        field.setAccessibleText(name);
        return field;
    }

    /** A field that holds no number is marked. */
    static OptionalDouble number(TextField field) {
        try {
            double value = Formats.parse(field.getText());
            field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
            return OptionalDouble.of(value);
        } catch (UserException e) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            return OptionalDouble.empty();
        }
    }
}
