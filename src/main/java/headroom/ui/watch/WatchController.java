package headroom.ui.watch;

import headroom.ui.chart.ChartPane;
import headroom.ui.editing.ControlBindings;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tile;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.Widgets;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Binds {@code watch.fxml} to its view model. FX thread. */
final class WatchController {
    @FXML
    private Button start;

    @FXML
    private Button stop;

    @FXML
    private ComboBox<Integer> speed;

    @FXML
    private Button folder;

    @FXML
    private Label clock;

    @FXML
    private Button refresh;

    @FXML
    private Button solveAgain;

    @FXML
    private Button editHorizons;

    @FXML
    private Banner trouble;

    @FXML
    private TileRows tiles;

    @FXML
    private ChartPane heatMap;

    @FXML
    private SheetPane actions;

    @FXML
    private SheetPane alarms;

    @FXML
    private Button acknowledge;

    @FXML
    private Button acknowledgeAll;

    @FXML
    private SheetPane events;

    Node load(ViewFactory views, WatchViewModel model) {
        VBox page = views.load("watch/watch", this);
        Widgets.showWhile(start, model.running.not());
        Stream.of(stop, refresh, solveAgain, tiles).forEach(node -> Widgets.showWhile(node, model.running));
        start.setOnAction(event -> model.start());
        stop.setOnAction(event -> model.watch.stop());
        refresh.setOnAction(event -> model.watch.refreshAll());
        solveAgain.setOnAction(event -> model.watch.solveAllAgain());
        editHorizons.setOnAction(event -> model.editHorizons());
        Widgets.nameChoices(speed, WatchViewModel::speedName);
        speed.getItems().setAll(WatchViewModel.SPEEDS);
        speed.valueProperty().bindBidirectional(model.speed);
        folder.textProperty().bind(model.folderName);
        folder.setOnAction(event -> model.chooseFolder());
        clock.textProperty().bind(model.clock);

        ControlBindings.status(trouble, model.trouble);
        model.horizons.items.subscribe(all -> tiles.show(all, model::chooseHorizon));
        model.horizons.value.map(Tile::id).orElse("").subscribe(tiles::outline);
        model.margins.subscribe(margins -> margins.ifPresent(shown -> {
            heatMap.show(shown.heatMap(), shown.span());
            actions.show(shown.actions());
        }));
        model.events.subscribe(events::show);

        model.alarms.subscribe(listed -> alarms.show(listed.sheet()));
        model.selectedAlarm.bind(alarms.selectedIndex());
        acknowledge.disableProperty().bind(model.canAcknowledge.not());
        acknowledge.setOnAction(event -> {
            model.acknowledge();
            // The button is about to be disabled, and the focus would pass to "Acknowledge all".
            alarms.focusLines();
        });
        acknowledgeAll
                .disableProperty()
                .bind(model.alarms.map(listed -> listed.standing().isEmpty()));
        acknowledgeAll.setOnAction(event -> model.acknowledgeAll());

        views.whileShown(page, model::refresh, model.watch.state(), model.watch.following());
        views.whileShown(page, model::refreshAlarms, model.watch.alarms(), model.snapshot());
        return Widgets.scroll(page);
    }
}
