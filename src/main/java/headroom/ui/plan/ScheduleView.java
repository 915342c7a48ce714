package headroom.ui.plan;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ChartTopic;
import headroom.ui.figure.GenerationFigures;
import headroom.ui.figure.ScheduleFigures;
import headroom.ui.figure.ScheduleSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SpillSheets;
import headroom.ui.figure.StorageFigures;
import headroom.ui.figure.WaterFigures;
import headroom.ui.part.Bind;
import headroom.ui.part.SheetPane;
import headroom.ui.part.Tabs;
import headroom.ui.part.TopicCharts;
import headroom.ui.part.View;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The schedule, tab by tab. A tab is made when first shown, and only then are its fields here filled. FX thread. */
public final class ScheduleView extends View {
    private static final double SPILLS_WIDTH = 520;

    private final ScheduleViewModel model;
    final GuidelineLoader loader;
    private final Map<String, Consumer<String>> subjectsByTab = new HashMap<>();

    @FXML
    private Tabs tabs;

    @FXML
    private SheetPane costTerms;

    @FXML
    private TimeChart costChart;

    @FXML
    private SheetPane guideline;

    @FXML
    private SheetPane departures;

    public ScheduleView(Workspace workspace) {
        super(workspace);
        OpenStudy study = workspace.study;
        model = new ScheduleViewModel(workspace.runs, workspace.navigator);
        loader = new GuidelineLoader(study, workspace.notices, workspace.exports.picker);
        OverrideViewModel overrides = new OverrideViewModel(study, workspace.cursor, workspace.workers);
        root = views.page("schedule/schedule", this, model::refresh, model.runs.queueProperty());
        addCharts("generation", snapshot -> new GenerationFigures(snapshot).topics());
        addTab("units", () -> new UnitsController(views, overrides, model::explain).root);
        subjectsByTab.put("units", overrides::chooseAtCursor);
        addCharts("frequency", snapshot -> new ScheduleFigures(snapshot).frequency());
        addCharts("flows", snapshot -> new ScheduleFigures(snapshot).flows());
        addTab("water", () -> onceScheduled(waterTab()));
        addCharts("storage", snapshot -> new StorageFigures(snapshot).topics());
        addTab(
                "prices",
                () -> onceScheduled(pricesTab(new PricesViewModel(study, workspace.cursor, workspace.workers))));
        addTab("cost", () -> onceScheduled(costTab()));
        addTab("starts", () -> onceScheduled(fill(views.sheet("starts"), ScheduleSheets::startsAndStops)));
        addTab("guideline", this::guidelineTab);
        Labeled violations =
                addTab("violations", () -> onceScheduled(fill(views.sheet("violations"), ScheduleSheets::violations)));
        model.violationsTab.subscribe(title -> Bind.show(violations, title));
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ScheduleTab place) {
            tabs.show(place.tab());
            subjectsByTab.getOrDefault(place.tab(), any -> {}).accept(place.subject());
        }
    }

    private Labeled addTab(String id, Supplier<Node> maker) {
        return tabs.add(id, text("plan.tab." + id), maker);
    }

    private void addCharts(String id, Function<Snapshot, List<ChartTopic>> topics) {
        addTab(id, () -> onceScheduled(charts(id, topics)));
    }

    private TopicCharts charts(String id, Function<Snapshot, List<ChartTopic>> topics) {
        TopicCharts charts = new TopicCharts(views.charts, id);
        subjectsByTab.put(id, charts::choose);
        views.follow(charts, snapshot -> charts.show(topics.apply(snapshot)));
        return charts;
    }

    /** The early spills stand beside the charts, if there are any. */
    private Node waterTab() {
        TopicCharts charts = charts("water", snapshot -> new WaterFigures(snapshot).topics());
        SheetPane spills = views.sheet("early-spills");
        spills.setMinWidth(SPILLS_WIDTH);
        HBox.setHgrow(charts, Priority.ALWAYS);
        Node tab = new HBox(10, charts, spills);
        views.draw(tab, SpillSheets::of, sheet -> {
            spills.show(sheet);
            Widgets.show(spills, !sheet.lines().isEmpty());
        });
        Widgets.show(spills, false);
        return tab;
    }

    private Node pricesTab(PricesViewModel prices) {
        subjectsByTab.put("prices", prices::choose);
        Node tab = views.page("schedule/prices", prices, prices::drawPlant, prices.plant.value);
        views.follow(tab, prices::drawReservoir, prices.reservoir.value);
        views.follow(tab, prices::explain, prices.plant.value, prices.cursor.time);
        return tab;
    }

    private Node costTab() {
        Node tab = views.page("schedule/cost", this, model::refreshCost);
        fill(costTerms, ScheduleSheets::cost);
        views.draw(tab, snapshot -> new ScheduleFigures(snapshot).cost(), costChart::show);
        return tab;
    }

    private Node guidelineTab() {
        Node tab = views.load("schedule/guideline", this);
        fill(guideline, ScheduleSheets::guideline);
        fill(departures, ScheduleSheets::departures);
        return tab;
    }

    private Node fill(SheetPane pane, Function<ScheduleSheets, Sheet> make) {
        views.draw(pane, make.compose(ScheduleSheets::new), pane::show);
        return pane;
    }

    /** Until there is a schedule, it offers to run one. */
    private Node onceScheduled(Node content) {
        Button run = Widgets.button("run-schedule", "", Feather.PLAY, model::solve, Styles.ACCENT);
        run.textProperty().bind(model.runLabel);
        run.disableProperty().bind(model.queued);
        Node title = Widgets.label(text("plan.emptyTitle"), "page-title");
        Node advice = Widgets.paragraph(text("plan.emptyAdvice"), "muted", "advice");
        Node empty = Widgets.styled(new VBox(new FontIcon(Feather.CALENDAR), title, advice, run), "empty-view");
        BorderPane either = new BorderPane();
        views.follow(either, now -> either.setCenter(now.results().schedule().isPresent() ? content : empty));
        return either;
    }
}
