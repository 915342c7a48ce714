package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.ui.chart.ChartContext;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeChart;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.ChartTopic;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;

/** A choice of topics, and the chosen one's time charts. FX thread. */
public final class TopicCharts extends VBox {
    private static final double CHART_HEIGHT = 175;

    private final ChartContext context;
    private final SingleChoice<TopicName> choices = new SingleChoice<>(chosen -> choose(chosen.id()));
    private final GridPane grid = new GridPane(10, 10);
    private final List<TimeChart> charts = new ArrayList<>();
    private final LatestTask figures;
    private final Label nothing = Widgets.label(text("plan.nothingHere"), "muted");
    private List<ChartTopic> topics = List.of();
    private String wanted = "";

    /** Unlike a topic, it stays equal from one snapshot to the next, so the list is not filled again. */
    private record TopicName(String id, String name) {
        TopicName(ChartTopic topic) {
            this(topic.id(), topic.name());
        }
    }

    public TopicCharts(ChartContext context, String id) {
        super(8);
        setId(id);
        this.context = context;
        figures = context.workers().latestTask();
        ComboBox<TopicName> choice = new SearchableComboBox<>();
        choice.setId(id + "-choice");
        choice.setMaxWidth(300);
        Bind.choice(choice, choices.named(TopicName::name));
        Widgets.showWhile(choice, choices.items.map(names -> names.size() > 1));
        Widgets.show(nothing, false);
        getChildren().addAll(choice, nothing, Widgets.grow(Widgets.scroll(grid)));
    }

    public void show(List<ChartTopic> offered) {
        topics = offered;
        choose(wanted);
    }

    /** Shows a topic now, or once it is offered. */
    public void choose(String id) {
        wanted = id;
        choices.offer(topics.stream().map(TopicName::new).toList());
        Stream<ChartTopic> asked = topics.stream().filter(topic -> topic.id().equals(id));
        Optional<ChartTopic> chosen = asked.findFirst().or(topics.stream()::findFirst);
        choices.set(chosen.map(TopicName::new).orElse(null));
        figures.compute(chosen.map(ChartTopic::figures).orElse(List::of), this::draw);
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
