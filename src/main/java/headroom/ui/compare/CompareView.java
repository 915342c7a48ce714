package headroom.ui.compare;

import static headroom.message.Messages.text;

import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ChartTopic;
import headroom.ui.figure.Comparison;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.part.SheetPane;
import headroom.ui.part.Tabs;
import headroom.ui.part.TopicCharts;
import headroom.ui.part.View;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** Two or more scenarios side by side. Each tab is made when it is first shown. FX thread. */
public final class CompareView extends View {
    private final CompareViewModel model;

    @FXML
    private FlowPane ticks;

    @FXML
    private Tabs tabs;

    @FXML
    private VBox summary;

    @FXML
    private TimeChart marginChanges;

    @FXML
    private SheetPane lowestMargins;

    @FXML
    private SheetPane inputs;

    @FXML
    private SheetPane cost;

    public CompareView(Workspace workspace) {
        super(workspace);
        model = new CompareViewModel(workspace.study, workspace.runs, workspace.exports, workspace.workers);
        root = views.load("compare/compare", this);
        model.scenarios.subscribe(this::showTicks);
        tabs.add("summary", text("compare.tab.summary"), () -> summary);
        follow(marginChanges, Comparison::marginChanges);
        follow(lowestMargins, ComparisonSheets::lowestMargins);
        follow(inputs, ComparisonSheets::inputs);
        follow(cost, ComparisonSheets::cost);
        addTopics("margins", Comparison::margins, Widgets.paragraph(text("margins.caveat"), "note"));
        addTopics("frequency", Comparison::frequency);
        addTopics("generation", Comparison::generation);
        addTopics("supplies", Comparison::supplies);
        addTopics("levels", charts -> both(charts.levels(), charts.rivers()));
        addTopics("prices", charts -> both(charts.zonePrices(), charts.waterValues()));
        tabs.add("totals", text("compare.tab.totals"), () -> {
            SheetPane totals = Widgets.grow(views.sheet("totals"));
            SheetPane spills = Widgets.grow(views.sheet("compare-spills"));
            follow(totals, ComparisonSheets::totals);
            follow(spills, ComparisonSheets::earlySpills);
            totals.setPrefHeight(260);
            return new VBox(10, totals, spills);
        });
        tabs.add("configurations", text("compare.tab.configurations"), () -> {
            TimeChart chart = Widgets.named("configurations", new TimeChart(views.charts));
            return Widgets.scroll(follow(chart, Comparison::configurations));
        });
        views.whileShown(root, model::refresh, workspace.study.snapshotProperty());
    }

    private void showTicks(List<String> names) {
        ticks.getChildren().clear();
        for (String name : names) {
            String id = "compare-" + names.indexOf(name);
            Consumer<Boolean> onTick = wanted -> model.tick(name, wanted);
            ticks.getChildren().add(Widgets.tick(id, Formats.scenario(name), model.isTicked(name), onTick));
        }
    }

    private void addTopics(String id, Function<Comparison, List<ChartTopic>> topics, Node... notes) {
        tabs.add(id, text("compare.tab." + id), () -> {
            TopicCharts charts = new TopicCharts(views.charts, "compare-" + id);
            charts.getChildren().addAll(notes);
            views.whileShown(charts, model.updater(topics.compose(Comparison::new), charts::show), model.compared);
            return charts;
        });
    }

    private static List<ChartTopic> both(List<ChartTopic> first, List<ChartTopic> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private TimeChart follow(TimeChart chart, Function<Comparison, Figure> figure) {
        views.whileShown(chart, model.updater(figure.compose(Comparison::new), chart::show), model.compared);
        return chart;
    }

    private void follow(SheetPane pane, Function<ComparisonSheets, Sheet> sheet) {
        views.whileShown(pane, model.updater(sheet.compose(ComparisonSheets::new), pane::show), model.compared);
    }
}
