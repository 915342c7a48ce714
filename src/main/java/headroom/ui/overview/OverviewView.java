package headroom.ui.overview;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.result.Margin;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.edit.Scenario;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.ChartStyle;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.GridPoint;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.figure.ZoneMap;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Theme;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Every reserve at the cursor and ahead, the map, and the heat map. Before any run it offers one. FX thread. */
public final class OverviewView implements View {
    private final Workspace workspace;
    private final Node root;
    private final Banner headline;
    private final Banner plan;
    private final ReserveBanners banners;
    private final ChartPane map;
    private final TimeChart heatMap;
    private final TimeChart load;
    private final ComboBox<String> dispatch;
    private final Button why;
    private final Map<String, ReserveTile> tilesByReserve = new LinkedHashMap<>();
    private final LatestTask mapWork;
    private final LatestTask chartWork;
    private final LatestTask loadWork;
    private StatusMessage verdict = StatusMessage.NONE;

    @FXML
    private VBox notices;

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
    private TileRows tiles;

    @FXML
    private GridPane body;

    @FXML
    private VBox charts;

    @FXML
    private Label caveat;

    public OverviewView(Workspace workspace) {
        this.workspace = workspace;
        VBox page = Fxml.load("overview", this, VBox.class);
        mapWork = workspace.latest();
        chartWork = workspace.latest();
        loadWork = workspace.latest();
        why = Widgets.button("see-why", text("overview.why"), Feather.ARROW_RIGHT, this::explain, Styles.SMALL);
        headline = new Banner("headline", why);
        banners = new ReserveBanners(workspace);
        plan = new Banner(
                "plan-notice",
                Widgets.button(
                        "see-schedule",
                        text("overview.seeSchedule"),
                        Feather.ARROW_RIGHT,
                        () -> workspace.navigate(new Target.Page("schedule")),
                        Styles.SMALL));
        notices.getChildren().addAll(headline, plan);
        notices.getChildren().addAll(banners.nodes());
        dispatch = Widgets.styled(
                Widgets.choice(
                        "map-dispatch",
                        reserve ->
                                reserve.isEmpty() ? text("overview.ofSchedule") : text("overview.ofReserve", reserve)),
                "compact");
        map = new ChartPane(workspace, "map");
        map.addControls(dispatch);
        map.setOnPart(this::openLink);
        body.add(map, 0, 0);
        heatMap = new TimeChart(workspace, "heat-map");
        heatMap.setOnPick(false, pick -> {
            if (workspace
                    .snapshot()
                    .study()
                    .filter(study -> study.reserves().containsKey(pick.lane()))
                    .isPresent()) {
                workspace.navigate(new Target.ReserveDetail(pick.lane()));
            }
        });
        load = new TimeChart(workspace, "load");
        charts.getChildren().addAll(Widgets.grow(heatMap), Widgets.grow(load));
        heatMap.setPrefHeight(300);
        load.setPrefHeight(130);
        welcomeRun.setOnAction(event -> workspace.runs().start(RunKind.RESERVES, RunKind.SCHEDULE));
        welcomeCompare.setOnAction(event -> {
            workspace.runs().start(pair(), RunKind.RESERVES, RunKind.SCHEDULE);
            workspace.navigate(new Target.Page("compare"));
        });
        root = new StudyPage(workspace, Widgets.scroll(page));
        StudyPage.follow(workspace, page, this::showCharts);
        StudyPage.follow(
                workspace,
                page,
                this::showStep,
                workspace.cursor(),
                workspace.runs().queueProperty());
        StudyPage.follow(workspace, page, this::showMap, workspace.cursor(), dispatch.valueProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    /** The base, and the present scenario or else the first. */
    private List<String> pair() {
        Snapshot snapshot = workspace.snapshot();
        return Stream.concat(Stream.of(Scenario.BASE, snapshot.scenario()), snapshot.scenarios().stream())
                .distinct()
                .limit(2)
                .toList();
    }

    private void showCharts(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        boolean solved =
                !snapshot.results().reserves().isEmpty() && !study.reserves().isEmpty();
        Stream.of(tiles, heatMap, caveat).forEach(node -> Widgets.show(node, solved));
        chartWork.compute(() -> new ReserveFigures(snapshot, false).heatMap(), heatMap::show);
        loadWork.compute(() -> new ReserveFigures(snapshot, false).load(), load::show);
    }

    private void showStep(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        ReserveResults results = snapshot.results().reserves();
        Widgets.show(welcome, results.isEmpty());
        // The map draws the schedule, so a plan that cannot be carried out must not pass for one that can.
        StatusMessage ofPlan = StatusMessages.schedule(snapshot);
        plan.show(ofPlan.tone(), ofPlan.tone() == Tone.QUIET ? "" : ofPlan.text());
        Widgets.show(notices, !results.isEmpty() || !plan.text().isEmpty());
        welcomeTitle.setText(text("overview.welcome", study.settings().name()));
        welcomeAdvice.setText(text(
                "overview.welcomeAdvice",
                study.plants().size(),
                study.zones().size(),
                study.steps().size(),
                snapshot.formats().period(ChartStyle.of(Theme.LIGHT, snapshot).span())));
        welcomeRun.setDisable(!workspace.runs().queue().isEmpty());
        Widgets.show(welcomeCompare, pair().size() > 1);
        welcomeCompare.setText(text("overview.compare", pair().get(pair().size() - 1)));
        int step = workspace.step();
        verdict = StatusMessages.reserves(snapshot, step);
        headline.show(verdict.tone(), results.isEmpty() ? "" : verdict.text());
        Widgets.show(why, verdict.time().isPresent());
        banners.show(snapshot, false);
        if (!List.copyOf(tilesByReserve.keySet())
                .equals(List.copyOf(study.reserves().keySet()))) {
            makeTiles(study.reserves().keySet());
        }
        List<Period> ahead = study.steps().subList(step, study.steps().size());
        tilesByReserve.forEach((reserve, tile) -> tile.show(
                ReserveForecast.of(results, ahead, reserve), results.isOutdated(ahead.get(0)), snapshot.formats()));
    }

    private void makeTiles(Set<String> reserves) {
        tilesByReserve.clear();
        reserves.forEach(reserve -> tilesByReserve.put(reserve, new ReserveTile(workspace, reserve)));
        tiles.getChildren().setAll(tilesByReserve.values());
    }

    private void showMap(Snapshot snapshot) {
        List<String> choices = Stream.concat(
                        snapshot.results().schedule().stream().map(schedule -> ""),
                        snapshot.study().orElseThrow().reserves().keySet().stream()
                                .filter(reserve ->
                                        !snapshot.results().reserves().isEmpty()))
                .toList();
        boolean scheduleIsNew = choices.contains("") && !dispatch.getItems().contains("");
        Widgets.offer(dispatch, choices);
        if (scheduleIsNew) {
            dispatch.setValue("");
        }
        Widgets.show(dispatch, !choices.isEmpty());
        Period step = snapshot.steps().get(workspace.step());
        String reserve = Objects.requireNonNullElse(dispatch.getValue(), "");
        mapWork.compute(
                () -> {
                    StepState state = StepState.of(snapshot.study().orElseThrow(), step);
                    return ZoneMap.of(state, point(snapshot, step, reserve), snapshot.formats());
                },
                map::show);
    }

    private static Optional<GridPoint> point(Snapshot snapshot, Period step, String reserve) {
        return reserve.isEmpty()
                ? GridPoint.ofSchedule(snapshot, StepState.of(snapshot.study().orElseThrow(), step))
                : GridPoint.ofReserve(snapshot, step, reserve, false);
    }

    /** To the limit that holds a link, or else to its row. */
    private void openLink(String id) {
        Snapshot snapshot = workspace.snapshot();
        String reserve = Objects.requireNonNullElse(dispatch.getValue(), "");
        int step = workspace.step();
        snapshot.study()
                .map(study -> study.links().get(id))
                .ifPresent(link -> workspace
                        .latest()
                        .compute(
                                () -> point(snapshot, snapshot.steps().get(step), reserve)
                                        .flatMap(point ->
                                                point.limit(link).setBy().map(point::target))
                                        .orElseGet(() -> Target.StudyCell.of(snapshot.tables(), "links", id)),
                                workspace::navigate));
    }

    /** To the step of the headline, and the reserve that is worst there. */
    private void explain() {
        verdict.time().ifPresent(time -> {
            workspace.moveTo(time);
            Snapshot snapshot = workspace.snapshot();
            snapshot.study()
                    .ifPresent(study -> study.reserves().values().stream()
                            .map(reserve -> Map.entry(
                                    reserve,
                                    snapshot.results()
                                            .reserves()
                                            .margin(study.steps().get(workspace.step()), reserve.id())))
                            .filter(entry -> ReserveForecast.tone(entry.getValue()) == Tone.DANGER)
                            .min(Comparator.comparing((Map.Entry<Reserve, Optional<Margin>> entry) ->
                                            !entry.getKey().restore())
                                    .thenComparingDouble(entry -> entry.getValue()
                                            .orElseThrow()
                                            .marginMw()
                                            .orElse(Double.NEGATIVE_INFINITY)))
                            .ifPresent(entry -> workspace.navigate(
                                    new Target.ReserveDetail(entry.getKey().id()))));
        });
    }
}
