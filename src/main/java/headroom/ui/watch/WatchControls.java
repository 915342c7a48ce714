package headroom.ui.watch;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.WatchRunner;
import headroom.ui.workspace.Workspace;
import headroom.watch.WatchState;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Chooses the watch's clock and folder, starts and stops it, and shows its time. FX thread. */
final class WatchControls {
    private static final int LIVE = 0;
    private static final List<Integer> SPEEDS = List.of(LIVE, 1, 10, 60, 300);

    private final Workspace workspace;
    private final ComboBox<Integer> speed =
            Widgets.choice("watch-clock", each -> each == LIVE ? text("watch.live") : text("watch.replay", each));
    private final Button folderButton = Widgets.button("watch-folder", "", Feather.FOLDER, this::chooseFolder);
    private final Button start =
            Widgets.button("watch-start", text("watch.start"), Feather.PLAY, this::start, Styles.ACCENT);
    private final Button stop;
    private final Button refresh;
    private final Button solveAgain;
    private final Label clock = Widgets.named("watch-time", Widgets.label("", "strong"));
    private final HBox root;
    private final ObjectProperty<Optional<Path>> folder;

    WatchControls(Workspace workspace) {
        this.workspace = workspace;
        WatchRunner desk = workspace.watch();
        folder = new SimpleObjectProperty<>(desk.setup().folder());
        stop = Widgets.button("watch-stop", text("watch.stop"), Feather.SQUARE, desk::stop);
        refresh = Widgets.button(
                "watch-refresh", text("watch.refresh"), Feather.REFRESH_CW, desk::refreshAll, Styles.FLAT);
        solveAgain = Widgets.button(
                "watch-solve-again", text("watch.solveAgain"), Feather.REPEAT, desk::solveAllAgain, Styles.FLAT);
        speed.getItems().setAll(SPEEDS);
        boolean liveHasData = workspace
                .snapshot()
                .study()
                .filter(study -> study.series()
                        .ended()
                        .hasData(new Period(Instant.now(), Instant.now().plusSeconds(1))))
                .isPresent();
        speed.setValue(
                desk.setup().replayFrom().isPresent()
                        ? (int) desk.setup().speed()
                        : liveHasData || desk.state().get().isPresent() ? LIVE : 60);
        speed.setAccessibleText(text("watch.clock"));
        folderButton.setMinWidth(90);
        root = Widgets.row(
                start,
                stop,
                speed,
                folderButton,
                clock,
                Widgets.spacer(),
                refresh,
                solveAgain,
                Widgets.button(
                        "edit-horizons", text("watch.editHorizons"), Feather.EDIT_2, this::editHorizons, Styles.FLAT));
        workspace.whileShown(root, this::refresh, desk.state(), folder);
    }

    Node root() {
        return root;
    }

    ReadOnlyObjectProperty<Optional<Path>> folder() {
        return folder;
    }

    private void refresh() {
        Optional<WatchState> state = workspace.watch().state().get();
        Widgets.show(start, state.isEmpty());
        Stream.of(stop, refresh, solveAgain).forEach(button -> Widgets.show(button, state.isPresent()));
        Stream.of(speed, folderButton).forEach(control -> control.setDisable(state.isPresent()));
        folderButton.setText(
                folder.get().map(path -> String.valueOf(path.getFileName())).orElse(text("watch.chooseFolder")));
        clock.setText(state.map(now -> text(
                        "watch.time",
                        new Formats(now.source().study().settings().timeZone()).toTheSecond(now.now()),
                        Formats.scenario(now.source().scenario())))
                .orElse(""));
    }

    private void chooseFolder() {
        folder.set(workspace.files().folder(text("watch.chooseFolder")).or(folder::get));
    }

    private void start() {
        workspace.commitEditors();
        Optional<Instant> from = speed.getValue() == LIVE
                ? Optional.empty()
                : Optional.of(workspace.cursor().get());
        workspace
                .watch()
                .start(
                        workspace.snapshot().scenario(),
                        new WatchRunner.Setup(from, Math.max(1, speed.getValue()), folder.get()));
    }

    /** An empty table stands for the defaults, which are written out so that they can be changed. */
    private void editHorizons() {
        workspace.change(
                (file, scenario) -> {
                    if (file.tables(scenario).get("horizons").rows().isEmpty()) {
                        List<Edit> rows = WatchHorizon.DEFAULTS.stream()
                                .<Edit>map(horizon ->
                                        new Edit.InsertRow("horizons", new Row(file.newKey(), horizon.cells())))
                                .toList();
                        file.apply(scenario, new Batch(Message.of("watch.addHorizons"), rows));
                    }
                },
                () -> workspace.navigate(new Target.StudyCell(Place.of("horizons"))));
    }
}
