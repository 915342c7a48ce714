package headroom.ui.watch;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.result.Alarm;
import headroom.result.StepReserves;
import headroom.run.session.StudySession;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.LaneFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.WatchRunner;
import headroom.ui.workspace.Workers;
import headroom.watch.HorizonResult;
import headroom.watch.WatchState;
import headroom.watch.WatchState.HorizonStatus;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The watch's settings, its horizons and its alarms. FX thread. */
final class WatchViewModel {
    /** The speed that stands for the real clock. The others replay the study from the time cursor. */
    static final int LIVE = 0;

    static final List<Integer> SPEEDS = List.of(LIVE, 1, 10, 60, 300);

    record HorizonMargins(LaneFigure heatMap, Period span, Sheet actions) {}

    /** The sheet has a line for each alarm, in the same order. */
    record AlarmList(List<Alarm> alarms, Sheet sheet) {
        List<Alarm> standing() {
            return alarms.stream().filter(Alarm::stands).toList();
        }
    }

    /** The watch's state comes four times a second, and the margins are drawn again only when this changes. */
    private record DrawnHorizon(WatchHorizon horizon, Optional<HorizonResult> result, boolean behind, boolean stale) {}

    final WatchRunner watch;
    final BooleanProperty running = new SimpleBooleanProperty();
    final SingleChoice<Integer> speed = new SingleChoice<>();
    final StringProperty folderName = new SimpleStringProperty("");
    final StringProperty clock = new SimpleStringProperty("");
    final ObjectProperty<StatusMessage> trouble = new SimpleObjectProperty<>(StatusMessage.NONE);
    final SingleChoice<Tile> horizons = new SingleChoice<>();
    final ObjectProperty<Optional<HorizonMargins>> margins = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<ContingencyHorizons.HorizonFindings>> findings =
            new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Sheet> events = new SimpleObjectProperty<>(Sheet.EMPTY);
    final ObjectProperty<AlarmList> alarms = new SimpleObjectProperty<>(new AlarmList(List.of(), Sheet.EMPTY));
    final IntegerProperty selectedAlarm = new SimpleIntegerProperty(-1);
    final BooleanBinding canAcknowledge =
            Bindings.createBooleanBinding(() -> !selected().isEmpty(), alarms, selectedAlarm);

    private final OpenStudy open;
    private final TimeCursor cursor;
    private final Navigator navigator;
    private final FilePicker picker;
    private final LatestTask drawing;
    private final LatestTask listing;
    private Optional<Path> folder;
    private String chosenHorizon = "";
    private @Nullable DrawnHorizon drawn;

    WatchViewModel(
            OpenStudy open,
            TimeCursor cursor,
            Navigator navigator,
            WatchRunner watch,
            FilePicker picker,
            Workers workers) {
        this.open = open;
        this.cursor = cursor;
        this.navigator = navigator;
        this.watch = watch;
        this.picker = picker;
        drawing = workers.latestTask();
        listing = workers.latestTask();
        folder = watch.setup().folder();
        Period now = new Period(Instant.now(), Instant.now().plusSeconds(1));
        Predicate<Study> hasData = study -> study.series().ended().hasData(now);
        boolean live = watch.state().get().isPresent()
                || open.snapshot().study().stream().anyMatch(hasData);
        speed.named(times -> times == LIVE ? text("watch.live") : text("watch.replay", times));
        speed.items.set(SPEEDS);
        speed.set(watch.setup().replayFrom().isPresent() ? (int) watch.setup().speed() : live ? LIVE : 60);
    }

    void start() {
        open.commitEditors();
        Optional<Instant> atCursor = Optional.of(cursor.time.get());
        Optional<Instant> from = speed.get() == LIVE ? Optional.empty() : atCursor;
        watch.start(open.snapshot().scenario(), new WatchRunner.Setup(from, Math.max(1, speed.get()), folder));
    }

    void chooseFolder() {
        folder = picker.folder(text("watch.chooseFolder")).or(() -> folder);
        refresh();
    }

    void chooseHorizon(String id) {
        chosenHorizon = id;
        refresh();
    }

    void acknowledge() {
        watch.acknowledge(selected());
    }

    void acknowledgeAll() {
        watch.acknowledge(alarms.get().standing());
    }

    /** An empty table stands for the defaults, which are written out so that they can be changed. */
    void editHorizons() {
        open.change(WatchViewModel::addDefaults, () -> navigator.navigate(new Target.StudyCell(Place.of("horizons"))));
    }

    private static void addDefaults(StudySession file, String scenario) {
        if (file.tables(scenario).get("horizons").rows().isEmpty()) {
            List<Edit> rows = WatchHorizon.defaults(
                            !file.tables(scenario).get("network").rows().isEmpty())
                    .stream()
                    .<Edit>map(horizon -> new Edit.InsertRow("horizons", new Row(file.newKey(), horizon.cells())))
                    .toList();
            file.apply(scenario, new Batch(Message.of("watch.addHorizons"), rows));
        }
    }

    void refreshAlarms() {
        List<Alarm> found = watch.alarms().get();
        Snapshot snapshot = open.snapshot();
        listing.compute(
                () -> {
                    List<Alarm> ordered = WatchSheets.inOrder(found);
                    return new AlarmList(ordered, WatchSheets.alarms(ordered, snapshot));
                },
                alarms::set);
    }

    void refresh() {
        Optional<WatchState> state = watch.state().get();
        running.set(state.isPresent());
        folderName.set(folder.map(path -> String.valueOf(path.getFileName())).orElse(text("watch.chooseFolder")));
        events.set(WatchSheets.events(state.map(WatchState::events).orElse(List.of()), folder));
        state.ifPresentOrElse(this::show, () -> {
            clock.set("");
            trouble.set(StatusMessage.NONE);
        });
    }

    /** The selected alarm, if it is not acknowledged yet. */
    private List<Alarm> selected() {
        List<Alarm> all = alarms.get().alarms();
        int index = selectedAlarm.get();
        return index >= 0 && index < all.size() && all.get(index).stands() ? List.of(all.get(index)) : List.of();
    }

    private void show(WatchState state) {
        Study study = state.source().study();
        String time = new Formats(study.settings().timeZone()).toTheSecond(state.now());
        clock.set(text("watch.time", time, Formats.scenario(state.source().scenario())));
        List<HorizonStatus> all = state.horizons();
        Predicate<HorizonStatus> chosen = each -> each.horizon().id().equals(chosenHorizon);
        // Until the user chooses, the second is shown: the first is usually real time, which has only one step.
        HorizonStatus shown = all.stream().filter(chosen).findFirst().orElse(all.get(Math.min(1, all.size() - 1)));
        List<Tile> tiles =
                all.stream().map(each -> WatchSheets.tile(each, state)).toList();
        horizons.items.set(tiles);
        horizons.set(tiles.get(all.indexOf(shown)));
        trouble.set(WatchSheets.trouble(state, shown, watch.following().get()));
        DrawnHorizon wanted =
                new DrawnHorizon(shown.horizon(), shown.result(), shown.behind(), shown.isStale(state.now()));
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            draw(study, wanted, state.now());
        }
    }

    /** A horizon has either margins or findings. */
    private void draw(Study study, DrawnHorizon shown, Instant now) {
        List<Period> steps = shown.result()
                .map(HorizonResult::periods)
                .orElseGet(() -> shown.horizon().steps(now, study.settings().timeZone()));
        if (shown.horizon().contingencies()) {
            boolean outdated = shown.stale() || shown.behind();
            Formats formats = new Formats(study.timeZone());
            drawing.compute(
                    () -> ContingencyHorizons.findings(shown.horizon(), steps, shown.result(), outdated, formats),
                    found -> findings.set(Optional.of(found)));
        } else {
            drawing.compute(() -> margins(study, shown, steps), found -> {
                margins.set(Optional.of(found));
                findings.set(Optional.empty());
            });
        }
    }

    private static HorizonMargins margins(Study study, DrawnHorizon shown, List<Period> steps) {
        List<StepReserves> solved = shown.result().map(HorizonResult::steps).orElse(List.of());
        ReserveFigures figures = new ReserveFigures(study.withSteps(steps), ReserveResults.of(solved, shown.stale()));
        String title = text("watch.heatMap", WatchSheets.name(shown.horizon()));
        return new HorizonMargins(figures.heatMap().titled(title), Period.span(steps), figures.actions());
    }
}
