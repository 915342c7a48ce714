package headroom.ui.part;

import atlantafx.base.theme.Styles;
import headroom.study.Period;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.ModelMember;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.control.decoration.GraphicDecoration;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ties controls to view models. Each setter is an attribute of FXML, as in {@code Bind.text="$model.summary"}. FX thread. */
public final class Bind {
    private Bind() {}

    /** Runs a command on a click, or on Enter in a field. */
    public static void setAction(Node node, ModelMember command) {
        Runnable action = command.value();
        node.addEventHandler(ActionEvent.ACTION, event -> action.run());
    }

    public static void setAction(MenuItem item, ModelMember command) {
        Runnable action = command.value();
        item.setOnAction(event -> action.run());
    }

    public static void setText(Labeled label, ModelMember text) {
        label.textProperty().bind(held(text).map(String.class::cast).orElse(""));
    }

    public static void setProgress(ProgressBar bar, ModelMember share) {
        follow(share, Double.class, bar::setProgress);
    }

    /** To a {@link TypedValue}, or to a plain property. */
    public static void setTyped(TextField field, ModelMember typed) {
        if (typed.value() instanceof TypedValue<?> checked) {
            text(field, checked);
        } else {
            field.textProperty().bindBidirectional(typed.value());
        }
    }

    public static void setTicked(CheckBox box, ModelMember ticked) {
        box.selectedProperty().bindBidirectional(ticked.value());
    }

    public static <T> void setChoice(ComboBox<T> box, ModelMember member) {
        choice(box, member.<SingleChoice<T>>value());
    }

    public static void setStatus(Banner banner, ModelMember status) {

        ObservableValue<StatusMessage> message = held(status).map(StatusMessage.class::cast);
        message.orElse(StatusMessage.NONE).subscribe(shown -> banner.show(shown.tone(), shown.text()));
    }

    public static void setStatus(Labeled label, ModelMember status) {
        follow(status, StatusMessage.class, shown -> show(label, shown));
    }

    public static void setFigure(ChartPane chart, ModelMember figure) {
        follow(figure, Figure.class, chart::show);
    }

    /** Shows all of the figure's own steps, whatever the window's zoom. */
    public static void setWholeFigure(ChartPane chart, ModelMember figure) {
        follow(figure, TimeFigure.class, shown -> {
            Trace first = shown.traces().get(0);
            chart.show(shown, Period.span(first.steps()));
        });
    }

    public static void setSheet(SheetPane pane, ModelMember sheet) {
        follow(sheet, Sheet.class, pane::show);
    }

    /** Tells the view model the index of the selected line. */
    public static void setSelection(SheetPane pane, ModelMember index) {
        index.<IntegerProperty>value().bind(pane.selectedIndex());
    }

    public static void setEnabled(Node node, ModelMember condition) {
        holds(condition).subscribe(enabled -> node.setDisable(!enabled));
    }

    public static void setDisabled(Node node, ModelMember condition) {
        node.disableProperty().bind(holds(condition));
    }

    public static void setDisabled(MenuItem item, ModelMember condition) {
        item.disableProperty().bind(holds(condition));
    }

    public static void setHidden(Node node, ModelMember condition) {
        Widgets.showWhile(node, holds(condition).map(hidden -> !hidden));
    }

    /** While it is hidden, it takes no room. */
    public static void setShown(Node node, ModelMember condition) {
        Widgets.showWhile(node, holds(condition));
    }

    /** While it is hidden, it keeps its room. */
    public static void setVisible(Node node, ModelMember condition) {
        node.visibleProperty().bind(holds(condition));
    }

    /** A condition holds unless it is false, null or empty. */
    private static ObservableValue<Boolean> holds(ModelMember condition) {
        List<Object> nothing = List.of(false, "", List.of());
        return held(condition).map(value -> !nothing.contains(value)).orElse(false);
    }

    /** While there is no value, the last one stays. */
    private static <T> void follow(ModelMember member, Class<T> type, Consumer<T> show) {
        held(member).subscribe(value -> Optional.ofNullable(type.cast(value)).ifPresent(show));
    }

    private static ObservableValue<Object> held(ModelMember member) {
        return member.observed().map(ModelMember::orNull);
    }

    public static <T> void choice(ComboBox<T> box, SingleChoice<T> choice) {
        Widgets.nameChoices(box, choice::nameOf);
        AtomicBoolean showing = new AtomicBoolean();
        Runnable show = () -> {
            showing.set(true);
            if (!box.getItems().equals(choice.items.get())) {
                // A list goes blank if its items are replaced under a value that stays the same.
                box.setValue(null);
                box.getItems().setAll(choice.items.get());
            }
            box.setValue(choice.get());
            showing.set(false);
        };
        choice.items.subscribe(items -> show.run());
        choice.value.subscribe(value -> show.run());
        box.valueProperty().subscribe((before, selected) -> {
            // A searchable list has no value while the user types in it.
            if (!showing.get() && selected != null && !selected.equals(choice.get())) {
                choice.select(selected);
            }
        });
    }

    /** The field is marked while its text has an error. */
    public static void text(TextField field, TypedValue<?> value) {
        field.textProperty().bindBidirectional(value.text);
        error(field, value.error);
    }

    public static Labeled show(Labeled label, StatusMessage status) {
        label.setText(status.text());
        status.tone().applyTo(label);
        return label;
    }

    /** With its tone's sign before it, unless it is quiet. */
    public static void showSigned(Labeled label, StatusMessage status) {
        Tone tone = status.tone();
        show(label, status).setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon));
    }

    public static CheckBox checkBox(String id, String text, BooleanProperty ticked) {
        CheckBox box = Widgets.named(id, new CheckBox(text));
        box.setMnemonicParsing(false);
        box.selectedProperty().bindBidirectional(ticked);
        return box;
    }

    /** While the error is not empty, the field has a red border, and a sign on its corner whose tooltip is the error. */
    public static void error(Control field, ObservableValue<String> error) {
        Label sign = Widgets.label("", "validation-mark");
        sign.setGraphic(new FontIcon(Tone.DANGER.icon));
        sign.setTooltip(new Tooltip());
        sign.getTooltip().textProperty().bind(error);
        field.accessibleHelpProperty().bind(error);
        GraphicDecoration decoration = new GraphicDecoration(sign, Pos.TOP_RIGHT);
        ObservableValue<Boolean> hasError = field.accessibleHelpProperty().map(text -> !text.isEmpty());
        hasError.orElse(false).subscribe(wrong -> {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
            if (wrong) {
                Decorator.addDecoration(field, decoration);
            } else if (Decorator.getDecorations(field) != null
                    && Decorator.getDecorations(field).contains(decoration)) {
                Decorator.removeDecoration(field, decoration);
            }
        });
    }
}
