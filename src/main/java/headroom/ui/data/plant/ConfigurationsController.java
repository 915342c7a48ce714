package headroom.ui.data.plant;

import static headroom.message.Messages.text;

import headroom.study.Unit;
import headroom.ui.data.form.RowListPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.OpenStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The list of plants, beside the selected one's units, super-generators and configurations. FX thread. */
public final class ConfigurationsController {
    private static final double SQUARES_WIDTH = 200;

    public final Node root;
    private final ConfigurationsViewModel model;
    private final List<UnitStateCell> unitCells = new ArrayList<>();
    private final Tooltip names = new Tooltip();

    @FXML
    private RowListPane list;

    @FXML
    private ListView<Unit> units;

    @FXML
    private ListView<List<Unit>> superGenerators;

    @FXML
    private ListView<List<Unit>> configurations;

    public ConfigurationsController(ViewFactory views, OpenStudy study, ConfigurationsViewModel model) {
        this.model = model;
        root = views.load("data/configurations", this);
        list.bind("configuredPlants", model.plants);
        units.setCellFactory(view -> {
            unitCells.add(new UnitStateCell(model));
            return unitCells.get(unitCells.size() - 1);
        });
        superGenerators.setCellFactory(view -> new SuperGeneratorCell());
        configurations.setCellFactory(view -> new ConfigurationCell());
        model.shown.subscribe((before, plant) -> show(plant));
        Runnable commit = () -> unitCells.forEach(UnitStateCell::commit);
        study.addEditorHook(commit);
        Runnable refresh = () -> model.refresh(commit);
        views.whileShown(root, refresh, study.snapshotProperty(), model.plants.selectedKey, model.cursor.time);
    }

    private void show(PlantAtStep at) {
        if (!units.getItems().equals(at.plant().units())) {
            units.getItems().setAll(at.plant().units());
        }
        unitCells.forEach(UnitStateCell::fill);
        superGenerators.getItems().setAll(at.superGenerators());
        int inSight = Math.min(4, at.superGenerators().size());
        superGenerators.setPrefHeight(superGenerators.getFixedCellSize() * inSight + 4);
        configurations.getItems().setAll(at.configurations());
    }

    private final class SuperGeneratorCell extends ListCell<List<Unit>> {
        private final SuperGeneratorTag tag = new SuperGeneratorTag();
        private final Label members = new Label();
        private final Label reason = Widgets.label("", "note");
        private final HBox line = Widgets.row(tag, new VBox(members, reason));

        @Override
        protected void updateItem(@Nullable List<Unit> group, boolean empty) {
            super.updateItem(group, empty);
            setGraphic(group == null ? null : line);
            if (group != null) {
                tag.show(getIndex());
                members.setText(
                        text("data.sg.members", group.size(), model.shown.get().range(group)));
                reason.setText(model.shown.get().reason(group));
            }
        }
    }

    /** A square for each unit, in commitment order, filled if it runs. */
    private final class ConfigurationCell extends ListCell<List<Unit>> {
        private final HBox squares = Widgets.styled(new HBox(2), "lines");
        private final Label figures = Widgets.label("", "note");
        private final HBox line = Widgets.row(squares, figures);

        @Override
        protected void updateItem(@Nullable List<Unit> running, boolean empty) {
            super.updateItem(running, empty);
            setGraphic(running == null ? null : line);
            setTooltip(running == null || running.isEmpty() ? null : names);
            setOnMouseEntered(event -> names.setText(getAccessibleText()));
            if (running != null) {
                PlantAtStep at = model.shown.get();
                List<Unit> all = at.plant().units();
                while (squares.getChildren().size() < all.size()) {
                    squares.getChildren().add(new Rectangle(0, 14));
                }
                for (int i = 0; i < squares.getChildren().size(); i++) {
                    Rectangle square = (Rectangle) squares.getChildren().get(i);
                    Widgets.show(square, i < all.size());
                    boolean runs = i < all.size() && running.contains(all.get(i));
                    square.setFill(SuperGeneratorTag.colour(runs ? at.superGenerator(all.get(i)) : -1));
                    square.setWidth(Math.max(3, Math.min(14, Math.floor(SQUARES_WIDTH / all.size()) - 2)));
                }
                setAccessibleText(running.stream().map(Unit::id).collect(Collectors.joining(" ")));
                figures.setText(at.range(running));
            }
        }
    }
}
