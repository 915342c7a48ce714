package headroom.ui.engineering.simulate;

import headroom.run.files.CampaignRequest;
import headroom.run.solve.Solver;
import headroom.simulation.adapter.AllowedCommands;
import headroom.simulation.campaign.Campaign;
import headroom.simulation.campaign.CampaignResults;
import headroom.study.Study;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What the user has chosen, and the campaign that is open or running. It outlives the page when the language changes. FX thread. */
public final class CampaignInputs {
    final ObjectProperty<Optional<Path>> cases = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Path>> dynamics = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());
    final SingleChoice<String> transfer = new SingleChoice<>();
    final SingleChoice<String> simulator = new SingleChoice<>();
    final StringProperty step = new SimpleStringProperty("");
    final BooleanProperty searchAll = new SimpleBooleanProperty();
    final BackgroundSolve<CampaignResults> solve;
    final Solver solver;
    final AllowedCommands allowed;
    Optional<Campaign> running = Optional.empty();
    int expectedRuns;

    public CampaignInputs(Workers workers, Solver solver, Path dataFolder) {
        this.solver = solver;
        solve = workers.backgroundSolve();
        allowed = new AllowedCommands(dataFolder);
    }

    ObservableValue<?>[] all() {
        return new ObservableValue<?>[] {
            cases, dynamics, folder, transfer.value, simulator.value, step, searchAll, solve.stateProperty()
        };
    }

    /** Empty until every file is chosen. What it gives may be called on any thread, and reads the files. */
    Optional<Supplier<Campaign>> opener(Snapshot snapshot) {
        if (Stream.of(cases, dynamics, folder).anyMatch(path -> path.get().isEmpty())) {
            return Optional.empty();
        }
        List<Path> paths = Stream.of(cases, dynamics, folder)
                .map(path -> path.get().orElseThrow())
                .toList();
        String transferId = Objects.requireNonNullElse(transfer.get(), "");
        String simulatorId = Objects.requireNonNullElse(simulator.get(), "");
        Optional<String> time = Optional.of(step.get().strip()).filter(text -> !text.isEmpty());
        boolean search = searchAll.get();
        Study study = snapshot.sound();
        return Optional.of(() -> new CampaignRequest(
                        paths.get(0),
                        paths.get(1),
                        paths.get(2),
                        transferId,
                        simulatorId,
                        time.map(study::parseTime),
                        search)
                .open(snapshot.tables(), study));
    }
}
