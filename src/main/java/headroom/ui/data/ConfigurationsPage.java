package headroom.ui.data;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A plant's commitment order and its units' states, with the super-generators and configurations that follow. FX thread. */
final class ConfigurationsPage implements UnitLine.Actions {
    private static final List<Color> COLOURS = Stream.of("#3f7cc4", "#2f8f88", "#b06a94", "#75892f", "#5d6b80")
            .map(Color::web)
            .toList();
    private static final Color STOPPED = Color.gray(0.5, 0.2);
    private static final double SQUARES_WIDTH = 200;

    /** How long a change of state lasts. */
    private enum Reach {
        STEP,
        ONWARD,
        STUDY;

        @Override
        public String toString() {
            return Messages.text("data.reach." + name().toLowerCase(Locale.ROOT));
        }
    }

    private final DataModel model;
    private final RowList list;
    private final LatestTask generator;
    private final ComboBox<Reach> reach = Widgets.choice("reach", Reach::toString);
    private final Label title = Widgets.label("", "record-title");
    private final Label time = Widgets.label("", "muted");
    private final Banner note = new Banner("configurationNote");
    private final ListView<Unit> units = new ListView<>();
    private final List<UnitLine> lines = new ArrayList<>();
    private final ListView<List<Unit>> groups = Widgets.named("superGenerators", new ListView<>());
    private final ListView<List<Unit>> configurations = Widgets.named("configurations", new ListView<>());
    private final Label count = Widgets.named("configurationCount", Widgets.label("", "card-title"));
    private final Tooltip names = new Tooltip();
    private final HBox body;
    private final HBox root;
    private @Nullable PlantAtStep shown;

    ConfigurationsPage(DataModel model, ObjectProperty<Long> plant) {
        this.model = model;
        generator = model.workspace().latest();
        list = new RowList("configuredPlants", plant);
        Widgets.offer(reach, List.of(Reach.values()));
        reach.getStyleClass().add(Styles.SMALL);
        units.setCellFactory(view -> {
            lines.add(new UnitLine(this::shown, this));
            return lines.get(lines.size() - 1);
        });
        units.setFixedCellSize(32);
        groups.setCellFactory(view -> new GroupLine());
        groups.setFixedCellSize(38);
        configurations.setCellFactory(view -> new ConfigurationLine());
        configurations.setFixedCellSize(24);
        VBox order = Widgets.card(
                Messages.text("data.commitmentOrder"),
                Widgets.row(Widgets.label(Messages.text("data.reach"), "note"), reach),
                Widgets.grow(units));
        order.setMinWidth(440);
        order.setPrefWidth(440);
        VBox generated = Widgets.styled(
                new VBox(
                        count,
                        Widgets.paragraph(Messages.text("data.configurations.help"), "note"),
                        Widgets.grow(configurations)),
                "panel");
        VBox results =
                new VBox(10, Widgets.card(Messages.text("data.superGenerators"), groups), Widgets.grow(generated));
        results.setMinWidth(0);
        results.setPrefWidth(0);
        body = Widgets.styled(new HBox(10, order, Widgets.grow(results)), "configurations");
        root = new HBox(10, list, Widgets.grow(new VBox(6, Widgets.row(title, time), note, Widgets.grow(body))));
        model.workspace().addEditorHook(() -> lines.forEach(UnitLine::commit));
        model.whileShown(root, this::refresh, plant, model.workspace().cursor());
    }

    Node root() {
        return root;
    }

    /** Gives a label a super-generator's letter and colour. */
    static void tag(Label label, int superGenerator) {
        label.setText(PlantAtStep.letter(superGenerator));
        label.setBackground(
                new Background(new BackgroundFill(colour(superGenerator), new CornerRadii(4), Insets.EMPTY)));
    }

    private static Color colour(int superGenerator) {
        return superGenerator < 0 ? STOPPED : COLOURS.get(superGenerator % COLOURS.size());
    }

    @Override
    public void move(int from, int to) {
        Plant plant = shown().plant();
        String unit = plant.units().get(from).id();
        model.workspace().change((file, scenario) -> {
            // From the file's own order, since clicks may come faster than the page follows.
            Plant now = file.outcome(scenario).orThrow().plant(plant.id());
            int index = now.units().stream().map(Unit::id).toList().indexOf(unit);
            int wanted = Math.max(0, Math.min(now.units().size() - 1, index + to - from));
            file.apply(
                    scenario,
                    new Batch(
                            Message.of("data.reorder", plant.name()),
                            UnitStates.move(file.tables(scenario), now, index, wanted)));
        });
    }

    @Override
    public void setState(Unit unit, UnitStates.Availability state, Map<String, String> range) {
        List<Period> steps = shown().state().study().steps();
        Period step = shown().state().period();
        Period period = new Period(
                reach.getValue() == Reach.STUDY ? steps.get(0).start() : step.start(),
                reach.getValue() == Reach.STEP
                        ? step.end()
                        : steps.get(steps.size() - 1).end());
        model.workspace()
                .change((file, scenario) -> file.apply(
                        scenario,
                        new Batch(
                                Message.of("data.setState", unit.id(), state),
                                UnitStates.set(
                                        file.outcome(scenario).orThrow(),
                                        file.tables(scenario),
                                        unit.id(),
                                        period,
                                        state,
                                        range,
                                        file::newKey))));
    }

    private PlantAtStep shown() {
        return requireNonNull(shown);
    }

    private void refresh() {
        Snapshot snapshot = model.workspace().snapshot();
        TableState allUnits = model.sheet("units");
        Optional<Row> row = list.show(model.sheet("plants"), each -> PlantsPage.detail(each, allUnits), each -> false);
        title.setText(row.map(RowList::title).orElse(""));
        Study study = snapshot.study().orElse(null);
        if (study == null || row.isEmpty()) {
            body.setVisible(false);
            time.setText("");
            note.show(Tone.INFO, Messages.text("data.configurations.errors"));
            return;
        }
        Period step = study.steps().get(model.workspace().step());
        generator.compute(() -> PlantAtStep.of(study, study.plant(row.get().get("id")), step), at -> {
            time.setText(snapshot.formats().period(step));
            show(at);
        });
    }

    private void show(PlantAtStep at) {
        lines.forEach(UnitLine::commit);
        shown = at;
        body.setVisible(true);
        Plant plant = at.plant();
        if (!units.getItems().equals(plant.units())) {
            units.getItems().setAll(plant.units());
        }
        lines.forEach(UnitLine::fill);
        groups.getItems().setAll(at.superGenerators());
        groups.setMinHeight(
                groups.getFixedCellSize() * Math.min(4, at.superGenerators().size()) + 4);
        groups.setPrefHeight(groups.getMinHeight());
        configurations.getItems().setAll(at.configurations());
        count.setText(
                Messages.text("data.configurationCount", at.configurations().size()));
        boolean whole = at.state().outages().stream()
                .anyMatch(outage -> outage.equipment().equals(plant.id()));
        note.show(
                Tone.INFO,
                Stream.of(
                                whole ? Messages.text("data.configurations.plantOutage") : "",
                                plant.controllable() ? "" : Messages.text("data.configurations.runOfRiver"),
                                at.state()
                                        .fixedUnits(plant.id())
                                        .map(fixed -> Messages.text(
                                                "data.configurations.overridden",
                                                fixed.units().size(),
                                                String.join(" ", fixed.units())))
                                        .orElse(""))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    private String range(List<Unit> running) {
        Interval mw = shown().mw(running);
        return running.isEmpty()
                ? Messages.text("data.stopped")
                : Messages.text("data.range", Formats.number(mw.low()), Formats.mw(mw.high()));
    }

    private final class GroupLine extends ListCell<List<Unit>> {
        private final Label letter = Widgets.label("", "sg");
        private final Label members = new Label();
        private final Label reason = Widgets.label("", "note");
        private final HBox line = Widgets.row(letter, new VBox(members, reason));

        @Override
        protected void updateItem(@Nullable List<Unit> group, boolean empty) {
            super.updateItem(group, empty);
            setPrefWidth(0);
            setGraphic(group == null ? null : line);
            if (group != null) {
                tag(letter, getIndex());
                members.setText(Messages.text("data.sg.members", group.size(), range(group)));
                reason.setText(shown().reason(group));
            }
        }
    }

    /** A square for each unit, in commitment order, filled if it runs. */
    private final class ConfigurationLine extends ListCell<List<Unit>> {
        private final HBox squares = new HBox(2);
        private final Label figures = Widgets.label("", "note");
        private final HBox line = Widgets.row(squares, figures);

        @Override
        protected void updateItem(@Nullable List<Unit> running, boolean empty) {
            super.updateItem(running, empty);
            setPrefWidth(0);
            setGraphic(running == null ? null : line);
            setTooltip(running == null || running.isEmpty() ? null : names);
            setOnMouseEntered(event -> names.setText(getAccessibleText()));
            if (running != null) {
                List<Unit> all = shown().plant().units();
                while (squares.getChildren().size() < all.size()) {
                    squares.getChildren().add(new Rectangle(0, 14));
                }
                for (int i = 0; i < squares.getChildren().size(); i++) {
                    Rectangle square = (Rectangle) squares.getChildren().get(i);
                    Widgets.show(square, i < all.size());
                    int group =
                            i < all.size() && running.contains(all.get(i)) ? shown().superGenerator(all.get(i)) : -1;
                    square.setFill(colour(group));
                    square.setWidth(Math.max(3, Math.min(14, Math.floor(SQUARES_WIDTH / all.size()) - 2)));
                }
                squares.setAlignment(Pos.CENTER_LEFT);
                setAccessibleText(running.stream().map(Unit::id).collect(Collectors.joining(" ")));
                figures.setText(range(running));
            }
        }
    }
}
