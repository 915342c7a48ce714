package headroom.ui.engineering.simulate;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.simulation.campaign.Campaign;
import headroom.study.Study;
import headroom.ui.editing.SingleChoice;
import headroom.ui.engineering.simulate.CampaignFigures.SwingQuantity;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs a campaign of stability simulations, and shows its runs as they end. FX thread. */
public final class SimulateViewModel {
    private static final int MOST_ERRORS_SHOWN = 4;

    final CampaignInputs inputs;
    final ObservableValue<String> casesName;
    final ObservableValue<String> dynamicsName;
    final ObservableValue<String> folderName;
    final ObservableValue<Boolean> busy;
    final IntegerProperty caseIndex = new SimpleIntegerProperty(-1);
    final IntegerProperty runIndex = new SimpleIntegerProperty(-1);
    final SingleChoice<SwingQuantity> quantity = new SingleChoice<SwingQuantity>().named(SwingQuantity::label);
    final ObjectProperty<CampaignFigures> figures =
            new SimpleObjectProperty<>(CampaignFigures.none(StatusMessage.NONE));
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final BooleanProperty canStart = new SimpleBooleanProperty();
    final BooleanProperty canFit = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();

    private final OpenStudy study;
    private final Navigator navigator;
    private final FilePicker picker;
    private final UserNotices notices;
    private final Consumer<Path> onFit;
    private final LatestTask reader;
    private final LatestTask starter;
    private final LatestTask drawer;
    private Optional<Campaign> shown = Optional.empty();

    /** @param onFit given the file of points that a limit is to be fitted to */
    public SimulateViewModel(
            OpenStudy study,
            Navigator navigator,
            Workers workers,
            FilePicker picker,
            UserNotices notices,
            CampaignInputs inputs,
            Consumer<Path> onFit) {
        this.study = study;
        this.navigator = navigator;
        this.picker = picker;
        this.notices = notices;
        this.inputs = inputs;
        this.onFit = onFit;
        reader = workers.latestTask();
        starter = workers.latestTask();
        drawer = workers.latestTask();
        casesName = inputs.cases.map(SimulateViewModel::name);
        dynamicsName = inputs.dynamics.map(SimulateViewModel::name);
        folderName = inputs.folder.map(SimulateViewModel::name);
        busy = inputs.solve.stateProperty().map(state -> state.done().isPresent());
        quantity.offer(List.of(SwingQuantity.values()));
        Stream.<Observable>of(caseIndex, runIndex, quantity.value)
                .forEach(choice -> choice.addListener(changed -> draw()));
    }

    /** What {@link #refresh} follows, besides the study. */
    public ObservableValue<?>[] sources() {
        return inputs.all();
    }

    /** While nothing runs, the folder is read again, so that runs from other inputs are never shown. */
    public void refresh(Snapshot snapshot) {
        if (busy.getValue()) {
            int done = inputs.solve.state().done().orElse(0);
            int most = Math.max(done, inputs.expectedRuns);
            progress.set((double) done / Math.max(1, most));
            status.set(new StatusMessage(Tone.INFO, text("simulation.progress", done, most)));
            show(inputs.running, StatusMessage.NONE);
            return;
        }
        inputs.transfer.offer(snapshot.tables().get("transfers").cells("id").toList());
        inputs.simulator.offer(snapshot.tables().get("simulators").cells("id").toList());
        Optional<Supplier<Campaign>> opener = inputs.opener(snapshot);
        canStart.set(opener.isPresent());
        reader.attempt(
                () -> opener.map(Supplier::get),
                campaign -> showIfIdle(campaign, new StatusMessage(Tone.INFO, text("simulation.advice"))),
                this::showError);
    }

    void pickCases() {
        picker.toOpen(text("simulation.cases"), "csv xlsx txt tsv")
                .ifPresent(file -> inputs.cases.set(Optional.of(file)));
    }

    void pickDynamics() {
        picker.toOpen(text("simulation.dynamics"), "dyr").ifPresent(file -> inputs.dynamics.set(Optional.of(file)));
    }

    void pickFolder() {
        picker.folder(text("simulation.folder")).ifPresent(folder -> inputs.folder.set(Optional.of(folder)));
    }

    /** The files are read afresh, and the command that the user is shown is the very one that then runs. */
    void start() {
        Snapshot snapshot = study.snapshot();
        inputs.opener(snapshot)
                .ifPresent(opener -> starter.attempt(
                        opener,
                        campaign -> {
                            Runnable begin = () -> begin(snapshot.sound(), campaign);
                            if (inputs.allowed.allows(campaign.command())) {
                                begin.run();
                                return;
                            }
                            navigator.ask(new Navigator.Question(
                                    text("simulation.askTitle"),
                                    text("simulation.ask", campaign.command().text()),
                                    text("simulation.allow"),
                                    () -> notices.attempt(() -> {
                                        inputs.allowed.allow(campaign.command());
                                        begin.run();
                                    })));
                        },
                        this::showError));
    }

    /** The file is written again, since it may be from a campaign that was killed, or that had other inputs. */
    void fit() {
        shown.ifPresent(campaign -> starter.attempt(campaign::writeFiles, onFit, this::showError));
    }

    private void begin(Study from, Campaign campaign) {
        if (!busy.getValue()) {
            inputs.running = Optional.of(campaign);
            inputs.expectedRuns = campaign.runsLeft();
            inputs.solve.start(from, onRun -> inputs.solver.simulations(campaign, inputs.allowed, run -> onRun.run()));
        }
    }

    private void showError(Message error) {
        String first = error.text().lines().limit(MOST_ERRORS_SHOWN).collect(Collectors.joining("\n"));
        showIfIdle(Optional.empty(), new StatusMessage(Tone.DANGER, first));
    }

    private void showIfIdle(Optional<Campaign> campaign, StatusMessage ifNone) {
        if (!busy.getValue()) {
            show(campaign, ifNone);
        }
    }

    private void show(Optional<Campaign> campaign, StatusMessage ifNone) {
        shown = campaign;
        if (campaign.isEmpty()) {
            drawer.compute(() -> CampaignFigures.none(ifNone), this::take);
        }
        draw();
    }

    private void draw() {
        int ofCase = caseIndex.get();
        int ofRun = runIndex.get();
        SwingQuantity drawn = quantity.get();
        shown.ifPresent(
                campaign -> drawer.compute(() -> CampaignFigures.of(campaign, ofCase, ofRun, drawn), this::take));
    }

    private void take(CampaignFigures made) {
        figures.set(made);
        canFit.set(made.hasStablePoint() && !busy.getValue());
        if (!busy.getValue()) {
            String failure = inputs.solve.state().failure();
            status.set(failure.isEmpty() || shown.isEmpty() ? made.status() : new StatusMessage(Tone.DANGER, failure));
        }
    }

    private static String name(Optional<Path> path) {
        return path.map(file -> String.valueOf(file.getFileName())).orElse(text("simulation.notChosen"));
    }
}
