package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartContext;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ChartTopic;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A choice of topics, and the chosen one's time charts. FX thread. */
public final class TopicCharts extends VBox implements FxmlWidget {
    private static final double CHART_HEIGHT = 175;

    private final ChartContext context;
    private final ComboBox<Option> choice;
    private final GridPane grid = new GridPane();
    private final List<TimeChart> charts = new ArrayList<>();
    private final LatestTask figures;
    private final Label nothing = Widgets.label(text("plan.nothingHere"), "muted");
    private List<ChartTopic> topics = List.of();
    private String wanted = "";
    private boolean offering;

    private record Option(String id, String name) {}

    public TopicCharts(Workspace workspace, String id) {
        this(ChartContext.of(workspace));
        setId(id);
    }

    TopicCharts(ChartContext context) {
        super(8);
        this.context = context;
        figures = context.workers().latestTask();
        choice = Widgets.choice("", Option::name);
        choice.idProperty().bind(idProperty().concat("-choice"));
        choice.setPrefWidth(300);
        choice.setVisibleRowCount(16);
        choice.valueProperty().addListener((property, before, chosen) -> {
            if (chosen != null && !offering) {
                choose(chosen.id());
            }
        });
        grid.setHgap(10);
        grid.setVgap(10);
        Widgets.show(nothing, false);
        getChildren().addAll(choice, nothing, Widgets.grow(Widgets.scroll(grid)));
    }

    public void show(List<ChartTopic> offered) {
        topics = offered;
        Widgets.show(choice, topics.size() > 1);
        Widgets.show(nothing, topics.isEmpty());
        choose(wanted);
    }

    /** Shows a topic now, or once it is offered. */
    public void choose(String id) {
        wanted = id;
        Optional<ChartTopic> chosen = topics.stream()
                .filter(topic -> topic.id().equals(id))
                .findFirst()
                .or(() -> topics.stream().findFirst());
        offering = true;
        Widgets.offer(
                choice,
                topics.stream()
                        .map(topic -> new Option(topic.id(), topic.name()))
                        .toList());
        chosen.ifPresent(topic -> choice.setValue(new Option(topic.id(), topic.name())));
        offering = false;
        figures.compute(() -> chosen.map(topic -> topic.figures().get()).orElse(List.of()), this::draw);
    }

    private void draw(List<Figure> shown) {
        while (charts.size() < shown.size()) {
            TimeChart chart = Widgets.named(getId() + "-" + charts.size(), new TimeChart(context));
            chart.setMinHeight(CHART_HEIGHT);
            GridPane.setVgrow(chart, Priority.ALWAYS);
            charts.add(chart);
        }
        if (grid.getChildren().size() != shown.size()) {
            int columns = shown.size() > 2 ? 2 : 1;
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().setAll(Collections.nCopies(columns, share));
            grid.getChildren().clear();
            for (int index = 0; index < shown.size(); index++) {
                grid.add(charts.get(index), index % columns, index / columns);
            }
        }
        for (int index = 0; index < shown.size(); index++) {
            charts.get(index).show(shown.get(index));
        }
        Widgets.show(nothing, shown.isEmpty());
    }
}
