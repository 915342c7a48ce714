package headroom.ui.overview;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartPane;
import headroom.ui.chart.TimeChart;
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
        VBox page = views.load("overview/overview", this);
        model.welcome.subscribe(offer -> {
            Widgets.show(welcome, offer.isPresent());
            offer.ifPresent(this::show);
        });
        welcomeRun.setOnAction(event -> model.run());
        welcomeCompare.setOnAction(event -> model.runAndCompare());

        model.headline.subscribe(said -> headline.show(said.tone(), said.text()));
        Widgets.showWhile(why, model.headline.map(said -> said.time().isPresent()));
        why.setOnAction(event -> model.explain());
        model.plan.subscribe(said -> plan.show(said.tone(), said.text()));
        seeSchedule.setOnAction(event -> model.openSchedule());

        model.tiles.subscribe(shown -> tiles.show(shown, "", model::openReserve));
        Tooltip.install(tiles, new Tooltip(text("overview.tileHelp")));
        Stream.of(tiles, heatMap).forEach(node -> Widgets.showWhile(node, model.solved));
        model.heatMap.subscribe(figure -> heatMap.show(figure));
        heatMap.setOnPick(false, pick -> model.openReserve(pick.lane()));
        model.load.subscribe(figure -> load.show(figure));

        model.map.subscribe(figure -> map.show(figure));
        map.setOnPart(model::openLink);
        Widgets.nameChoices(dispatch, OverviewViewModel::dispatchName);
        Widgets.bindChoices(dispatch, model.dispatches, model::chooseDispatch);
        Widgets.showWhile(
                dispatch, model.dispatches.map(choices -> choices.chosen().isPresent()));

        views.follow(page, model::refreshCharts);
        views.follow(page, model::refreshStep, model.time(), model.queue());
        views.follow(page, snapshot -> banners.show(snapshot, false), model.time());
        views.follow(page, model::refreshMap, model.time());
        return views.studyPage(Widgets.scroll(page));
    }

    private void show(OverviewViewModel.Welcome offer) {
        welcomeTitle.setText(offer.title());
        welcomeAdvice.setText(offer.advice());
        welcomeRun.setDisable(offer.running());
        welcomeCompare.setText(offer.compare());
        Widgets.show(welcomeCompare, !offer.compare().isEmpty());
    }
}
