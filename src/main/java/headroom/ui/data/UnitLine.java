package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.message.Messages;
import headroom.study.Unit;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One unit in the commitment order, with its state at the step. FX thread. */
final class UnitLine extends ListCell<Unit> {
    /** What the line's controls do. */
    interface Actions {
        void move(int from, int to);

        void setState(Unit unit, UnitStates.Availability state, Map<String, String> range);
    }

    private final Supplier<PlantAtStep> shown;
    private final Actions actions;
    private final Label name = Widgets.label("", "unit-name");
    private final Label group = Widgets.label("", "sg");
    private final Button up;
    private final Button down;
    // A button with a menu made on demand: a drop-down list for each unit is too slow to show.
    private final Button state = Widgets.button("", "", Feather.CHEVRON_DOWN, this::offerStates, "unit-state");
    private final TextField least = new TextField();
    private final TextField most = new TextField();
    private final HBox range = new HBox(3, least, new Label("–"), most, Widgets.label("MW", "note"));
    private final HBox line;
    private List<String> storedRange = List.of("", "");

    UnitLine(Supplier<PlantAtStep> shown, Actions actions) {
        this.shown = shown;
        this.actions = actions;
        up = mover(Feather.ARROW_UP, "data.sooner", -1);
        down = mover(Feather.ARROW_DOWN, "data.later", 1);

        range.setAlignment(Pos.CENTER_LEFT);
        for (TextField field : List.of(least, most)) {
            field.setAccessibleText(Messages.text(field.equals(least) ? "data.label.min_mw" : "data.label.max_mw"));
            field.setOnAction(event -> commit());
        }
        range.focusWithinProperty().addListener(any -> {
            if (!range.isFocusWithin()) {
                commit();
            }
        });
        line = Widgets.styled(new HBox(4, up, down, group, name, state), "unit-line");
        setPrefWidth(0);
    }

    /** Stores a range that is being typed. */
    void commit() {
        List<String> typed = List.of(least.getText().strip(), most.getText().strip());
        if (getItem() != null && !typed.equals(storedRange)) {
            storedRange = typed;
            actions.setState(
                    getItem(),
                    UnitStates.Availability.RESTRICTED,
                    Map.of("min_mw", Formats.withPoint(typed.get(0)), "max_mw", Formats.withPoint(typed.get(1))));
        }
    }

    @Override
    protected void updateItem(@Nullable Unit unit, boolean empty) {
        // Before the line is given to another unit.
        commit();
        super.updateItem(unit, empty);
        setGraphic(unit == null ? null : line);
        fill();
    }

    void fill() {
        Unit unit = getItem();
        PlantAtStep at = shown.get();
        if (unit == null || !at.plant().units().contains(unit)) {
            return;
        }

        name.setText(unit.id());
        ConfigurationsPage.tag(group, at.superGenerator(unit));
        up.setId("sooner-" + unit.id());
        up.setDisable(getIndex() == 0);
        down.setId("later-" + unit.id());
        down.setDisable(getIndex() == at.plant().units().size() - 1);
        state.setId("state-" + unit.id());
        UnitStates.Availability now = UnitStates.of(at.state(), unit);
        state.setText(now.toString());
        (now == UnitStates.Availability.AVAILABLE ? Tone.QUIET : Tone.WARNING).applyTo(line);
        if (now != UnitStates.Availability.RESTRICTED) {
            line.getChildren().remove(range);
        } else if (range.getParent() == null) {
            line.getChildren().add(range);
        }
        most.setId("most-" + unit.id());
        if (List.of(least.getText().strip(), most.getText().strip()).equals(storedRange)) {
            Interval mw = at.state().restrictionMw(unit);
            storedRange = List.of(
                    Formats.editable(Printer.number(mw.low())),
                    Double.isFinite(mw.high()) ? Formats.editable(Printer.number(mw.high())) : "");
            least.setText(storedRange.get(0));
            most.setText(storedRange.get(1));
        }
    }

    private void offerStates() {
        Unit unit = getItem();
        Interval mw = shown.get().mw(List.of(unit));
        Map<String, String> present = Map.of("min_mw", Printer.rounded(mw.low()), "max_mw", Printer.rounded(mw.high()));
        ContextMenu menu = new ContextMenu();
        for (UnitStates.Availability each : UnitStates.Availability.values()) {
            menu.getItems().add(Widgets.item(each.id(), each.toString(), () -> actions.setState(unit, each, present)));
        }
        menu.show(state, Side.BOTTOM, 0, 0);
    }

    private Button mover(Feather icon, String key, int by) {
        Button button =
                Widgets.button("", "", icon, () -> actions.move(getIndex(), getIndex() + by), Styles.FLAT, "mover");
        button.setAccessibleText(Messages.text(key));

        return button;
    }
}
