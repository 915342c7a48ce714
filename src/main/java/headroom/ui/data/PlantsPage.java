package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.ui.chart.ChartPane;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Forms for a plant and for each of its units, with the unit's power curve. FX thread. */
final class PlantsPage implements FormPage {
    private static final long THE_PLANT = -1;
    private static final double UNIT_FORM_WIDTH = 620;

    private final DataModel model;
    private final ObjectProperty<Long> plant;
    private final ObjectProperty<Long> unit = new DistinctProperty<>(THE_PLANT);
    private final RowList list;
    private final Form plantForm;
    private final Form unitForm;
    private final ChartPane curve;
    private final Label title = Widgets.label("", "record-title");
    private final Label summary = Widgets.label("", "muted");
    private final FlowPane chips = Widgets.styled(new FlowPane(4, 4), "chips");
    private final Button delete;
    private final Node empty =
            Widgets.empty(Feather.ZAP, Messages.text("data.noPlants"), Messages.text("data.noPlants.advice"));
    private final HBox unitPane;
    private final PageStack forms = new PageStack();
    private final VBox detail;
    private final HBox root;

    /** @param plant the key of the chosen plant, which the page of configurations shares */
    PlantsPage(DataModel model, ObjectProperty<Long> plant) {
        this.model = model;
        this.plant = plant;
        plantForm = new Form(
                model,
                Schema.table("plants").orElseThrow(),
                List.of(
                        new Form.Group("plant", "id name zone kind"),
                        new Form.Group("output", "min_mw max_mw min_units max_units scheduled_mw change_cost"),
                        new Form.Group("water", "reservoir river tailwater_m rated_head_m head_loss min_m3s max_m3s")));
        unitForm = new Form(
                model,
                Schema.table("units").orElseThrow(),
                List.of(
                        new Form.Group("unit", "id plant order sfc"),
                        new Form.Group("power", "min_mw opt_mw max_mw stab_mw"),
                        new Form.Group("flow", "min_m3s opt_m3s max_m3s"),
                        new Form.Group("timing", "start_minutes min_up_minutes min_down_minutes ramp_mw_per_minute"),
                        new Form.Group("costs", "maneuver_cost setpoint_cost"),
                        new Form.Group("initial", "initial_mw initial_running initial_minutes"),
                        new Form.Group("failures", "bus forced_outage_rate repair_hours")));
        curve = new ChartPane(model.workspace(), "powerCurve");
        Label noCurve = Widgets.paragraph(Messages.text("data.curve.errors"), "muted", "advice");
        noCurve.visibleProperty().bind(curve.visibleProperty().not());
        StackPane curvePane = new StackPane(noCurve, curve);
        curvePane.setPrefWidth(0);
        curvePane.setMinWidth(290);
        unitForm.setPrefWidth(UNIT_FORM_WIDTH);
        unitForm.setMinWidth(0);
        unitPane = new HBox(10, unitForm, Widgets.grow(curvePane));
        list = new RowList(
                "plantList",
                plant,
                Widgets.button("addPlant", Messages.text("data.addPlant"), Feather.PLUS, this::addPlant, Styles.SMALL));
        delete = Widgets.button("deleteShown", "", Feather.TRASH_2, this::delete, Styles.SMALL, Styles.FLAT);
        Button addUnit =
                Widgets.button("addUnit", Messages.text("data.addUnit"), Feather.PLUS, this::addUnit, Styles.SMALL);
        forms.getChildren().addAll(plantForm, unitPane);
        detail =
                new VBox(6, Widgets.row(title, summary, Widgets.spacer(), addUnit, delete), chips, Widgets.grow(forms));
        StackPane either = new StackPane(detail, empty);
        either.setMinWidth(0);
        root = new HBox(10, list, Widgets.grow(either));
        model.whileShown(root, this::refresh, plant, unit, model.workspace().cursor());
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public boolean reveal(Place place) {
        if (place.row() == 0) {
            return place.column().isEmpty();
        }
        boolean isUnit = place.table().equals("units");
        Optional<Row> row = model.sheet(place.table()).row(place.rowKey());
        Optional<Row> owner = !isUnit
                ? row
                : row.flatMap(found -> model.sheet("plants").rows().stream()
                        .filter(each -> each.get("id").equals(found.get("plant")))
                        .findFirst());
        Form form = isUnit ? unitForm : plantForm;
        owner.ifPresent(found -> {
            plant.set(found.key());
            unit.set(isUnit ? place.rowKey() : THE_PLANT);
            form.focus(place.column());
        });
        return owner.isPresent() && (place.column().isEmpty() || form.fields().containsKey(place.column()));
    }

    void addPlant() {
        model.add("plants", key -> reveal(new Place("plants", 1, key, "id")));
    }

    void addUnit() {
        TableState plants = model.sheet("plants");
        plants.row(plant.get())
                .or(() -> plants.rows().stream().findFirst())
                .ifPresent(owner -> model.add(
                        "units",
                        // Its id may be on its way to the file.
                        (tables, key) -> NewRows.unit(
                                tables,
                                new TableState("plants", tables, null, List.of())
                                        .row(owner.key())
                                        .orElse(owner)
                                        .get("id"),
                                key),
                        key -> reveal(new Place("units", 1, key, "max_mw"))));
    }

    static String detail(Row plant, TableState units) {
        return Messages.text(
                "data.plantDetail", plant.get("id"), unitsOf(plant, units).size());
    }

    private static List<Row> unitsOf(Row plant, TableState units) {
        return units.rows().stream()
                .filter(row -> row.get("plant").equals(plant.get("id")))
                .toList();
    }

    private void refresh() {
        TableState plants = model.sheet("plants");
        TableState units = model.sheet("units");
        Optional<Row> row = list.show(
                plants,
                each -> detail(each, units),
                each -> plants.hasProblem(each) || unitsOf(each, units).stream().anyMatch(units::hasProblem));
        detail.setVisible(row.isPresent());
        empty.setVisible(row.isEmpty());
        row.ifPresent(found -> show(plants, found, units));
    }

    private void show(TableState plants, Row plantRow, TableState units) {
        List<Row> own = unitsOf(plantRow, units);
        // Going to another plant while a unit is shown goes to that plant's first unit, so that they can be compared.
        Optional<Row> shown = unit.get() == THE_PLANT
                ? Optional.empty()
                : own.stream()
                        .filter(row -> row.key() == unit.get())
                        .findFirst()
                        .or(() -> own.stream().findFirst());
        unit.set(shown.map(Row::key).orElse(THE_PLANT));
        title.setText(RowList.title(plantRow));
        double mw = own.stream()
                .mapToDouble(row -> CellText.number(units.column(row, "max_mw"), row.get("max_mw")))
                .sum();
        summary.setText(mw > 0 ? Messages.text("data.plantSummary", Formats.mw(mw), own.size()) : "");
        delete.setText(Messages.text(shown.isPresent() ? "data.deleteUnit" : "data.deletePlant"));
        chip(0, THE_PLANT, Messages.text("data.thePlant"), plants.hasProblem(plantRow));
        for (int i = 0; i < own.size(); i++) {
            chip(i + 1, own.get(i).key(), own.get(i).get("id"), units.hasProblem(own.get(i)));
        }
        chips.getChildren().stream().skip(own.size() + 1L).forEach(spare -> Widgets.show(spare, false));
        forms.show(shown.isEmpty() ? plantForm : unitPane);
        shown.ifPresentOrElse(
                row -> {
                    unitForm.show(units, row);
                    curve.setVisible(model.workspace().snapshot().study().isPresent());
                    curve.show(PowerCurve.of(
                            model.workspace().snapshot().study(),
                            model.workspace().step(),
                            row.get("id")));
                },
                () -> plantForm.show(plants, plantRow));
    }

    private void chip(int index, long key, String text, boolean troubled) {
        if (index == chips.getChildren().size()) {
            ToggleButton made = Widgets.named("chip-" + index, new ToggleButton());
            made.setMnemonicParsing(false);
            chips.getChildren().add(made);
        }
        ToggleButton chip = (ToggleButton) chips.getChildren().get(index);
        Widgets.show(chip, true);
        chip.setText(text);
        chip.setGraphic(troubled ? Widgets.styled(new FontIcon(Tone.WARNING.icon()), "trouble") : null);
        chip.setSelected(key == unit.get());
        chip.setOnAction(event -> {
            chip.setSelected(true);
            unit.set(key);
        });
    }

    private void delete() {
        String table = unit.get() == THE_PLANT ? "plants" : "units";
        model.delete(
                table,
                model.sheet(table).row(unit.get() == THE_PLANT ? plant.get() : unit.get()).stream()
                        .toList());
    }
}
