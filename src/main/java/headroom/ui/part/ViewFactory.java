package headroom.ui.part;

import static java.util.Objects.requireNonNull;

import headroom.ui.chart.ChartContext;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.NetworkChart;
import headroom.ui.chart.TimeChart;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.BuilderFactory;

/**
 * Loads FXML and makes the shared widgets, each with the parts of the workspace that it needs, so that a controller
 * needs none of those parts itself. FX thread.
 */
public final class ViewFactory {
    public final ChartContext charts;
    private final Map<Class<?>, Supplier<FxmlWidget>> makers;

    public ViewFactory(Workspace workspace) {
        ObservableValue<Theme> theme = workspace.preferences.theme;
        charts = new ChartContext(workspace.study, workspace.cursor, theme, workspace.workers, workspace.exports);
        makers = Map.of(
                ChartPane.class, () -> new ChartPane(charts),
                TimeChart.class, () -> new TimeChart(charts),
                NetworkChart.class, () -> new NetworkChart(charts),
                SheetPane.class, () -> new SheetPane(charts, workspace.navigator),
                PeriodPicker.class, () -> new PeriodPicker(workspace.study),
                ReserveBanners.class, () -> new ReserveBanners(workspace.cursor, workspace.runs),
                StudyPage.class, () -> new StudyPage(workspace.study, workspace.navigator, workspace.workers));
    }

    /** As {@link Fxml#load}, for a layout that may name the shared widgets. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Only the FXML knows the type of its root.
    public <T> T load(String name, Object controller) {
        BuilderFactory widgets =
                type -> makers.containsKey(type) ? makers.get(type).get() : null;
        return Fxml.load(name, controller, widgets);
    }

    /** Loads a layout that binds itself to its view model, and has that {@link #follow} the study. */
    public Node page(String name, Object model, Consumer<Snapshot> refresh, ObservableValue<?>... more) {
        Node root = load(name, model);
        follow(root, refresh, more);
        return root;
    }

    public SheetPane sheet(String id) {
        return Widgets.named(
                id, (SheetPane) requireNonNull(makers.get(SheetPane.class)).get());
    }

    /** See {@link Workers#later}. */
    public void later(Runnable task) {
        charts.workers().later(task);
    }

    /** See {@link Workers#whileShown}. */
    public void whileShown(Node node, Runnable refresh, ObservableValue<?>... sources) {
        charts.workers().whileShown(node, refresh, sources);
    }

    /** As {@link #whileShown}, with the snapshot as a source, and only while the study has no errors. */
    public void follow(Node node, Consumer<Snapshot> refresh, ObservableValue<?>... more) {
        OpenStudy study = charts.study();
        Runnable ifSound = () -> study.snapshot().study().ifPresent(sound -> refresh.accept(study.snapshot()));
        Stream<ObservableValue<?>> sources = Stream.concat(Stream.of(study.snapshotProperty()), Stream.of(more));
        whileShown(node, ifSound, sources.toArray(ObservableValue<?>[]::new));
    }

    /** As {@link #follow}, for a chart or a sheet that is made off the FX thread and then shown. */
    public <T> void draw(Node node, Function<Snapshot, T> make, Consumer<T> show) {
        LatestTask task = charts.workers().latestTask();
        follow(node, snapshot -> task.compute(() -> make.apply(snapshot), show));
    }
}
