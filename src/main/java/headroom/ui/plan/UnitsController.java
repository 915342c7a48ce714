package headroom.ui.plan;

import headroom.study.Period;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.Timelines;
import headroom.ui.part.PeriodPicker;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.controlsfx.control.MasterDetailPane;

/** The timelines of all plants and of one plant's units, beside the form that overrides that plant. FX thread. */
final class UnitsController {
    final MasterDetailPane root;
    private final OverrideViewModel model;
    private String scrolledTo = "";

    @FXML
    private ScrollPane plantScroll;

    @FXML
    private TimeChart plants;

    @FXML
    private TimeChart units;

    @FXML
    private PeriodPicker period;

    @FXML
    private FlowPane unitTicks;

    @FXML
    private MenuButton lock;

    @FXML
    private MenuButton clear;

    @FXML
    private Hyperlink why;

    /** @param explain given the plant that the user asks about, once the cursor is at the form's period */
    UnitsController(ViewFactory views, OverrideViewModel model, Consumer<String> explain) {
        this.model = model;
        root = views.load("schedule/units", this);
        root.setDetailNode(PageStack.around(views.load("schedule/override", this), views::later));
        plants.setOnPick(true, pick -> {
            scrolledTo = pick.lane();
            model.choose(pick.lane(), pick.period());
        });
        units.setOnPick(true, pick -> model.choose(model.plant.get(), pick.period()));
        model.units.subscribe(all ->
                unitTicks.getChildren().setAll(all.stream().map(this::tick).toList()));
        model.configuration.value.subscribe(running -> unitTicks
                .getChildren()
                .forEach(box -> ((CheckBox) box).setSelected(running.contains((String) box.getUserData()))));
        why.setOnAction(event -> {
            model.period.get().ifPresent(span -> views.charts.cursor().moveTo(span.start()));
            explain.accept(model.plant.get());
        });
        bindScopes(lock, model::lock);
        bindScopes(clear, model::clear);
        period.period().subscribe((before, picked) -> model.period.set(picked));
        views.follow(root, this::showForm, model.plant.value, model.period);
        views.follow(root, model::drawUnits, model.plant.value);
        views.draw(root, snapshot -> new Timelines(snapshot).plants(), figure -> {
            plants.show(figure);
            outline();
        });
    }

    private void showForm(Snapshot snapshot) {
        model.refresh(snapshot);
        Period wanted = model.period.get().orElseThrow();
        period.offer(snapshot.steps());
        period.set(wanted);
        outline();
    }

    private CheckBox tick(OverrideViewModel.UnitChoice unit) {
        String id = unit.id();
        boolean runs = model.configuration.get().contains(id);
        CheckBox box = Widgets.tick("unit-" + id, unit.label(), runs, wanted -> model.setRunning(id, wanted));
        box.setMinWidth(118);
        box.setUserData(id);
        return box;
    }

    /** The menu's first item is for the chosen plant, and its second for every plant. */
    private static void bindScopes(MenuButton menu, Consumer<Boolean> action) {
        menu.getItems().get(0).setOnAction(event -> action.accept(false));
        menu.getItems().get(1).setOnAction(event -> action.accept(true));
    }

    /** Outlines the form's plant and period, and scrolls to a plant that was not chosen on the timeline itself. */
    private void outline() {
        String id = Objects.requireNonNullElse(model.plant.get(), "");
        plants.select(model.period.get().map(span -> new TimeChart.Pick(id, span)));
        if (!id.equals(scrolledTo) && plants.figure() instanceof LaneFigure figure) {
            scrolledTo = id;
            double last = Math.max(1, figure.lanes().size() - 1);
            figure.indexOf(id).ifPresent(lane -> plantScroll.setVvalue(lane / last));
        }
    }
}
