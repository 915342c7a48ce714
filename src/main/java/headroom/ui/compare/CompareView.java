package headroom.ui.compare;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartExports;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ChartTopic;
import headroom.ui.figure.Comparison;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.SheetPane;
import headroom.ui.part.Tabs;
import headroom.ui.part.TopicCharts;
import headroom.ui.report.Reports;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Compare page. FX thread. */
public final class CompareView implements View {
    private final Workspace workspace;
    private final VBox root;
    private final FlowPane choices = new FlowPane(14, 6);
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();
    private final ComboBox<String> reference = Widgets.choice("reference", Formats::scenario);
    private final IntegerProperty choicesMade = new SimpleIntegerProperty();
    /** Those that are ticked and have no errors, the reference first. */
    private final ObjectProperty<List<Snapshot>> compared = new SimpleObjectProperty<>(List.of());

    private final Banner caveats = new Banner("caveats");
    private final Tabs tabs = new Tabs();
    private final HBox controls;
    private final Button run;
    private final Button report;
    private final Node noScenarios =
            Widgets.empty(Feather.LAYERS, text("compare.emptyTitle"), text("compare.emptyAdvice"));
    private final Node tooFew =
            Widgets.empty(Feather.LAYERS, text("compare.chooseTitle"), text("compare.chooseAdvice"));

    public CompareView(Workspace workspace) {
        this.workspace = workspace;
        run = Widgets.button("run-compared", text("compare.run"), Feather.PLAY, this::run);
        report = Widgets.button("report-comparison", text("compare.report"), Feather.PRINTER, this::report);
        choices.setAlignment(Pos.CENTER_LEFT);
        controls = Widgets.row(
                Widgets.grow(choices), Widgets.label(text("compare.against"), "muted"), reference, run, report);
        tabs.add("summary", text("compare.tab.summary"), this::summary);
        addGallery("margins", Comparison::margins);
        addGallery("frequency", Comparison::frequency);
        addGallery("generation", Comparison::generation);
        addGallery("levels", Comparison::levels);
        tabs.add(
                "configurations",
                text("compare.tab.configurations"),
                () -> Widgets.scroll(chart("configurations", Comparison::configurations)));
        root = Widgets.styled(
                new VBox(controls, caveats, Widgets.grow(tabs), Widgets.grow(noScenarios), Widgets.grow(tooFew)),
                "page");
        Stream.of(tabs, noScenarios, tooFew).forEach(node -> Widgets.show(node, false));
        workspace.whileShown(root, this::refresh, workspace.snapshotProperty(), choicesMade, reference.valueProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    private List<String> chosen() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(name -> !name.equals(reference.getValue())))
                .toList();
    }

    private void refresh() {
        Snapshot snapshot = workspace.snapshot();
        List<String> names = snapshot.scenarios();
        if (!List.copyOf(ticks.keySet()).equals(names)) {
            offer(names, snapshot.scenario());
        }
        Widgets.offer(reference, names.stream().filter(chosen()::contains).toList());
        workspace.read(chosen(), found -> {
            List<Snapshot> valid =
                    found.stream().filter(one -> one.study().isPresent()).toList();
            StatusMessage verdict = ComparisonSheets.caveats(found);
            caveats.show(verdict.tone(), names.size() > 1 ? verdict.text() : "");
            Widgets.show(controls, names.size() > 1);
            Widgets.show(tabs, valid.size() > 1);
            Widgets.show(noScenarios, names.size() < 2);
            Widgets.show(tooFew, names.size() > 1 && valid.size() < 2);
            Stream.of(run, report).forEach(button -> button.setDisable(valid.size() < 2));
            compared.set(valid);
        });
    }

    /** What was ticked stays so. To that come the present scenario, if it is new, and enough others to compare. */
    private void offer(List<String> names, String present) {
        Set<String> wanted = new LinkedHashSet<>(chosen());
        wanted.retainAll(names);
        if (!ticks.containsKey(present)) {
            wanted.add(present);
        }
        names.stream().takeWhile(name -> wanted.size() < 2).forEach(wanted::add);
        ticks.clear();
        for (String name : names) {
            CheckBox tick = Widgets.named("compare-" + ticks.size(), new CheckBox(Formats.scenario(name)));
            tick.setMnemonicParsing(false);
            tick.setSelected(wanted.contains(name));
            tick.setOnAction(event -> choicesMade.set(choicesMade.get() + 1));
            ticks.put(name, tick);
        }
        choices.getChildren().setAll(ticks.values());
    }

    /** A schedule that is current is kept, unless all are. */
    private void run() {
        List<String> all = compared.get().stream().map(Snapshot::scenario).toList();
        List<String> lacking = compared.get().stream()
                .filter(one ->
                        one.results().schedule().isEmpty() || one.results().scheduleOutdated())
                .map(Snapshot::scenario)
                .toList();
        workspace.runs().start(all, RunKind.RESERVES);
        workspace.runs().start(lacking.isEmpty() ? all : lacking, RunKind.SCHEDULE);
    }

    private void report() {
        List<Snapshot> scenarios = compared.get();
        ChartExports.save(
                workspace,
                text(
                        "report.comparisonFile",
                        scenarios.get(0).study().orElseThrow().settings().name()),
                "html",
                () -> Reports.comparison(scenarios));
    }

    private Node summary() {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(10);
        for (double percent : new double[] {58, 42}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(50);
            grid.getRowConstraints().add(row);
        }
        grid.addRow(
                0,
                Widgets.scroll(chart("margin-changes", Comparison::marginChanges)),
                sheet("lowest-margins", ComparisonSheets::lowestMargins));
        grid.addRow(1, sheet("inputs", ComparisonSheets::inputs), sheet("cost-by-term", ComparisonSheets::cost));
        return new VBox(6, Widgets.grow(grid), Widgets.paragraph(text("margins.caveat"), "note"));
    }

    private void addGallery(String id, Function<Comparison, List<ChartTopic>> topics) {
        tabs.add(id, text("compare.tab." + id), () -> {
            TopicCharts gallery = new TopicCharts(workspace, "compare-" + id);
            if (id.equals("margins")) {
                gallery.getChildren().add(Widgets.paragraph(text("margins.caveat"), "note"));
            }
            follow(gallery, scenarios -> topics.apply(new Comparison(scenarios)), gallery::show);
            return gallery;
        });
    }

    private Node chart(String id, Function<Comparison, Figure> figure) {
        TimeChart chart = new TimeChart(workspace, id);
        follow(chart, scenarios -> figure.apply(new Comparison(scenarios)), chart::show);
        return chart;
    }

    private Node sheet(String id, Function<ComparisonSheets, Sheet> sheet) {
        SheetPane pane = new SheetPane(workspace, id);
        follow(pane, scenarios -> sheet.apply(new ComparisonSheets(scenarios)), pane::show);
        return pane;
    }

    private <T> void follow(Node node, Function<List<Snapshot>, T> make, Consumer<T> show) {
        LatestTask work = workspace.latest();
        workspace.whileShown(
                node,
                () -> {
                    List<Snapshot> scenarios = compared.get();
                    if (scenarios.size() > 1) {
                        work.compute(() -> make.apply(scenarios), show);
                    }
                },
                compared);
    }
}
