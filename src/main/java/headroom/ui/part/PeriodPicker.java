package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.study.Period;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.OpenStudy;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Two lists that choose a period of whole steps. Its end always follows its start. FX thread. */
public final class PeriodPicker extends GridPane implements FxmlWidget {
    private final ComboBox<Instant> from = Widgets.named("from", new ComboBox<>());
    private final ComboBox<Instant> until = Widgets.named("until", new ComboBox<>());
    private final ReadOnlyObjectWrapper<Optional<Period>> period = new ReadOnlyObjectWrapper<>(Optional.empty());
    private List<Period> steps = List.of();
    private boolean setting;

    PeriodPicker(OpenStudy study) {
        setHgap(8);
        setVgap(6);
        getColumnConstraints().add(new ColumnConstraints(44));
        addRow(0, Widgets.label(text("plan.from"), "muted"), from);
        addRow(1, Widgets.label(text("plan.until"), "muted"), until);
        for (ComboBox<Instant> box : List.of(from, until)) {
            Widgets.nameChoices(box, time -> study.formats().time(time));
            box.setMaxWidth(Double.MAX_VALUE);
            box.setPrefWidth(180);
            setHgrow(box, Priority.ALWAYS);
        }
        from.valueProperty().subscribe((before, start) -> {
            if (!setting && start != null) {
                set(new Period(start, Collections.max(List.of(start.plusMillis(1), until.getValue()))));
            }
        });
        until.valueProperty().subscribe((before, end) -> {
            if (!setting && end != null) {
                set(new Period(Collections.min(List.of(end.minusMillis(1), from.getValue())), end));
            }
        });
    }

    /** Empty until steps are offered. */
    public ReadOnlyObjectProperty<Optional<Period>> period() {
        return period.getReadOnlyProperty();
    }

    public void offer(List<Period> offered) {
        if (!offered.equals(steps)) {
            steps = offered;
            setting = true;
            from.getItems().setAll(steps.stream().map(Period::start).toList());
            until.getItems().setAll(steps.stream().map(Period::end).toList());
            set(period.get().orElse(steps.get(0)));
        }
    }

    /** Widens it to whole steps. */
    public void set(Period wanted) {
        List<Period> covered = steps.stream().filter(wanted::overlaps).toList();
        Period whole = covered.isEmpty() ? steps.get(0) : Period.span(covered);
        setting = true;
        from.setValue(whole.start());
        until.setValue(whole.end());
        setting = false;
        if (!period.get().equals(Optional.of(whole))) {
            period.set(Optional.of(whole));
        }
    }
}
