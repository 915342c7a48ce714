package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.study.Unit;
import headroom.ui.data.plant.UnitStates.Availability;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import javafx.event.ActionEvent;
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
final class UnitStateCell extends ListCell<Unit> {
    private final ConfigurationsViewModel model;
    private final Label name = Widgets.label("", "unit-name");
    private final SuperGeneratorTag group = new SuperGeneratorTag();
    private final Button up = mover(Feather.ARROW_UP, "data.sooner", -1);
    private final Button down = mover(Feather.ARROW_DOWN, "data.later", 1);
    // A button with a menu made on demand: a drop-down list for each unit is too slow to show.
    private final Button state = Widgets.button("", "", Feather.CHEVRON_DOWN, this::offerStates, "unit-state");
    private final TextField least = Widgets.field("", text("data.label.min_mw"), "", 50);
    private final TextField most = Widgets.field("", text("data.label.max_mw"), "", 50);
    private final HBox range = Widgets.row(least, new Label("–"), most, Widgets.label("MW", "note"));
    private final HBox line = Widgets.styled(new HBox(4, up, down, group, name, state), "unit-line");
    private List<String> storedRange = List.of("", "");

    UnitStateCell(ConfigurationsViewModel model) {
        this.model = model;
        range.setSpacing(3);
        range.addEventHandler(ActionEvent.ACTION, event -> commit());
        range.focusWithinProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    /** Stores a range that is being typed. */
    void commit() {
        if (getItem() != null && !typedRange().equals(storedRange)) {
            storedRange = typedRange();
            model.restrict(getItem(), storedRange.get(0), storedRange.get(1));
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
        PlantAtStep at = model.shown.get();
        if (unit == null || !at.plant().units().contains(unit)) {
            return;
        }
        name.setText(unit.id());
        group.show(at.superGenerator(unit));
        up.setId("sooner-" + unit.id());
        up.setDisable(getIndex() == 0);
        down.setId("later-" + unit.id());
        down.setDisable(getIndex() == at.plant().units().size() - 1);
        state.setId("state-" + unit.id());
        Availability now = UnitStates.of(at.state(), unit);
        state.setText(now.toString());
        (now == Availability.AVAILABLE ? Tone.QUIET : Tone.WARNING).applyTo(line);
        if (now != Availability.RESTRICTED) {
            line.getChildren().remove(range);
        } else if (range.getParent() == null) {
            line.getChildren().add(range);
        }
        most.setId("most-" + unit.id());
        if (typedRange().equals(storedRange)) {
            Interval mw = at.state().restrictionMw(unit);
            least.setText(Formats.editable(Printer.number(mw.low())));
            most.setText(Double.isFinite(mw.high()) ? Formats.editable(Printer.number(mw.high())) : "");
            storedRange = typedRange();
        }
    }

    private List<String> typedRange() {
        return List.of(least.getText().strip(), most.getText().strip());
    }

    private void offerStates() {
        Unit unit = getItem();
        ContextMenu menu = new ContextMenu();
        for (Availability each : Availability.values()) {
            menu.getItems().add(Widgets.item(each.id(), each.toString(), () -> model.setState(unit, each)));
        }
        menu.show(state, Side.BOTTOM, 0, 0);
    }

    private Button mover(Feather icon, String key, int places) {
        Button button = Widgets.button("", "", icon, () -> model.move(getItem(), places), Styles.FLAT, "mover");
        button.setAccessibleText(text(key));
        return button;
    }
}
