package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.Topic;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Latest;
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
public final class Gallery extends VBox {
    private static final double CHART_HEIGHT = 175;

    private final Workspace workspace;
    private final ComboBox<Option> choice;
    private final GridPane grid = new GridPane();
    private final List<TimeChart> charts = new ArrayList<>();
    private final Latest figures;
    private final Label nothing = Widgets.label(text("plan.nothingHere"), "muted");
    private List<Topic> topics = List.of();
    private String wanted = "";
    private boolean offering;

    private record Option(String id, String name) {}

    public Gallery(Workspace workspace, String id) {
        super(8);
        this.workspace = workspace;
        setId(id);
        figures = workspace.latest();
        choice = Widgets.choice(id + "-choice", Option::name);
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

    public void show(List<Topic> offered) {
        topics = offered;
        Widgets.show(choice, topics.size() > 1);
        Widgets.show(nothing, topics.isEmpty());
        choose(wanted);
    }

    /** Shows a topic now, or once it is offered. */
    public void choose(String id) {
        wanted = id;
        Optional<Topic> chosen = topics.stream()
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
            TimeChart chart = new TimeChart(workspace, getId() + "-" + charts.size());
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
