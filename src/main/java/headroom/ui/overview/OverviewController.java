package headroom.ui.overview;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartPane;
import headroom.ui.chart.TimeChart;
import headroom.ui.editing.ControlBindings;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.Widgets;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Binds {@code overview.fxml} to its view model. FX thread. */
final class OverviewController {
    @FXML
    private VBox welcome;

    @FXML
    private Label welcomeTitle;

    @FXML
    private Label welcomeAdvice;

    @FXML
    private Button welcomeRun;

    @FXML
    private Button welcomeCompare;

    @FXML
    private Banner headline;

    @FXML
    private Button why;

    @FXML
    private Banner plan;

    @FXML
    private Button seeSchedule;

    @FXML
    private ReserveBanners banners;

    @FXML
    private TileRows tiles;

    @FXML
    private ChartPane map;

    @FXML
    private ComboBox<String> dispatch;

    @FXML
    private TimeChart heatMap;

    @FXML
    private TimeChart load;

    Node load(ViewFactory views, OverviewViewModel model) {
        Node page = views.load("overview/overview", this);
        model.welcome.subscribe(offer -> {
            Widgets.show(welcome, offer.isPresent());
            offer.ifPresent(this::show);
        });
        welcomeRun.setOnAction(event -> model.run());
        welcomeCompare.setOnAction(event -> model.runAndCompare());

        ControlBindings.status(headline, model.headline);
        Widgets.showWhile(why, model.headline.map(said -> said.time().isPresent()));
        why.setOnAction(event -> model.explain());
        ControlBindings.status(plan, model.plan);
        seeSchedule.setOnAction(event -> model.openSchedule());

        model.tiles.subscribe(shown -> tiles.show(shown, model::openReserve));
        Tooltip.install(tiles, new Tooltip(text("overview.tileHelp")));
        Stream.of(tiles, heatMap).forEach(node -> Widgets.showWhile(node, model.solved));
        views.draw(heatMap, snapshot -> new ReserveFigures(snapshot, false).heatMap(), heatMap::show);
        heatMap.setOnPick(false, pick -> model.openReserve(pick.lane()));
        views.draw(load, snapshot -> new ReserveFigures(snapshot, false).load(), load::show);

        model.map.subscribe(figure -> map.show(figure));
        map.setOnPart(model::openLink);
        ControlBindings.choice(dispatch, model.dispatches, OverviewViewModel::dispatchName);
        Widgets.showWhile(dispatch, model.dispatches.value.isNotNull());
        views.follow(page, model::refreshStep, model.time(), model.queue());
        views.follow(page, snapshot -> banners.show(snapshot, false), model.time());
        views.follow(page, model::refreshMap, model.time(), model.dispatches.value);
        return page;
    }

    private void show(OverviewViewModel.Welcome offer) {
        welcomeTitle.setText(offer.title());
        welcomeAdvice.setText(offer.advice());
        welcomeRun.setDisable(offer.running());
        welcomeCompare.setText(offer.compare());
        Widgets.show(welcomeCompare, !offer.compare().isEmpty());
    }
}
