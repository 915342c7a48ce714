package headroom.ui.watch;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import headroom.result.Alarm;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.ui.chart.ChartPane;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.SheetPane;
import headroom.ui.widget.Banner;
import headroom.ui.widget.TileRows;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.View;
import headroom.ui.workspace.WatchRunner;
import headroom.ui.workspace.Workspace;
import headroom.watch.HorizonResult;
import headroom.watch.WatchState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Watch page. FX thread. */
public final class WatchView implements View {
    private final Workspace workspace;
    private final WatchRunner desk;
    private final VBox content = Widgets.styled(new VBox(), "page");
    private final Node root;
    private final Banner trouble = new Banner("watch-trouble");
    private final TileRows tileRow = new TileRows();
    private final Map<WatchHorizon, HorizonTile> tiles = new LinkedHashMap<>();
    private final ObjectProperty<Optional<WatchHorizon>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final WatchControls controls;
    private final ChartPane heatMap;
    private final SheetPane actions;
    private final SheetPane alarms;
    private final SheetPane events;
    private final Node idle = Widgets.empty(Feather.EYE, text("watch.idleTitle"), text("watch.idleAdvice"));
    private final Node margins;
    private final LatestTask drawing;
    private final LatestTask listing;
    private List<Alarm> listed = List.of();
    private List<Object> drawn = List.of();

    public WatchView(Workspace workspace) {
        this.workspace = workspace;
        desk = workspace.watch();
        controls = new WatchControls(workspace);
        drawing = workspace.latest();
        listing = workspace.latest();
        heatMap = new ChartPane(workspace, "horizon-margins");
        actions = new SheetPane(workspace, "horizon-actions");
        alarms = new SheetPane(workspace, "alarms");
        events = new SheetPane(workspace, "watch-events");
        Button acknowledge = Widgets.button(
                "acknowledge",
                text("watch.acknowledge"),
                Feather.CHECK,
                () -> {
                    desk.acknowledge(selectedAlarm().stream().toList());
                    // The button is about to be disabled, and the focus would pass to "Acknowledge all".
                    alarms.focusLines();
                },
                Styles.SMALL);
        Button all = Widgets.button(
                "acknowledge-all",
                text("watch.acknowledgeAll"),
                Feather.CHECK_SQUARE,
                () -> desk.acknowledge(listed.stream().filter(Alarm::stands).toList()),
                Styles.SMALL);
        alarms.addControls(acknowledge, all);
        Runnable enable = () -> {
            acknowledge.setDisable(selectedAlarm().isEmpty());
            all.setDisable(listed.stream().noneMatch(Alarm::stands));
        };
        margins = Widgets.columns(68, heatMap, actions);
        content.getChildren()
                .addAll(
                        controls.root(),
                        trouble,
                        tileRow,
                        Widgets.grow(idle),
                        Widgets.grow(margins),
                        Widgets.grow(Widgets.columns(68, alarms, events)),
                        Widgets.paragraph(text("watch.caveat"), "note"));
        root = Widgets.scroll(content);
        workspace.whileShown(content, this::refresh, desk.state(), desk.following(), chosen, controls.folder());
        workspace.whileShown(content, enable, alarms.selectedIndex());
        workspace.whileShown(content, () -> listAlarms(enable), desk.alarms(), workspace.snapshotProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    private Optional<Alarm> selectedAlarm() {
        int index = alarms.selectedIndex().get();
        return index < 0 || index >= listed.size()
                ? Optional.empty()
                : Optional.of(listed.get(index)).filter(Alarm::stands);
    }

    private void listAlarms(Runnable then) {
        List<Alarm> found = desk.alarms().get();
        Snapshot snapshot = workspace.snapshot();
        listing.compute(
                () -> {
                    List<Alarm> ordered = WatchSheets.inOrder(found);
                    return Map.entry(ordered, WatchSheets.alarms(ordered, snapshot));
                },
                made -> {
                    listed = made.getKey();
                    alarms.show(made.getValue());
                    then.run();
                });
    }

    private void refresh() {
        Optional<WatchState> state = desk.state().get();
        Widgets.show(idle, state.isEmpty());
        Stream.of(tileRow, margins).forEach(node -> Widgets.show(node, state.isPresent()));
        events.show(WatchSheets.events(
                state.map(WatchState::events).orElse(List.of()),
                controls.folder().get()));
        state.ifPresentOrElse(this::show, () -> trouble.show(Tone.INFO, ""));
    }

    private void show(WatchState state) {
        List<WatchHorizon> horizons =
                state.horizons().stream().map(WatchState.HorizonStatus::horizon).toList();
        if (!horizons.equals(List.copyOf(tiles.keySet()))) {
            tiles.clear();
            horizons.forEach(horizon ->
                    tiles.put(horizon, new HorizonTile(horizon, () -> chosen.set(Optional.of(horizon)))));
            tileRow.getChildren().setAll(tiles.values());
        }
        WatchState.HorizonStatus shown = state.horizons()
                .get(chosen.get()
                        .filter(horizons::contains)
                        .map(horizons::indexOf)
                        .orElse(Math.min(1, horizons.size() - 1)));
        state.horizons()
                .forEach(each -> requireNonNull(tiles.get(each.horizon()))
                        .show(each, state, each.horizon().equals(shown.horizon())));
        StatusMessage verdict =
                WatchSheets.trouble(state, shown, desk.following().get());
        trouble.show(verdict.tone(), verdict.text());
        List<Object> wanted = List.of(shown.horizon(), shown.result(), shown.behind(), shown.isStale(state.now()));
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            draw(state, shown);
        }
    }

    private void draw(WatchState state, WatchState.HorizonStatus shown) {
        Study study = state.source().study();
        List<Period> steps = shown.result()
                .map(HorizonResult::periods)
                .orElseGet(() ->
                        shown.horizon().steps(state.now(), study.settings().timeZone()));
        String title = text("watch.heatMap", WatchSheets.name(shown.horizon()));
        drawing.compute(
                () -> {
                    ReserveFigures figures = new ReserveFigures(
                            study.withSteps(steps),
                            ReserveResults.of(
                                    shown.result().map(HorizonResult::steps).orElse(List.of()),
                                    shown.isStale(state.now())));
                    return Map.entry(figures.heatMap().titled(title), figures.actions());
                },
                made -> {
                    heatMap.show(made.getKey(), Period.span(steps));
                    actions.show(made.getValue());
                });
    }
}
