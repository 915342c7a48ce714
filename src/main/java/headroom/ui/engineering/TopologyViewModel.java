package headroom.ui.engineering;

import static headroom.message.Messages.text;

import headroom.engineering.network.DerivedSet;
import headroom.engineering.network.NetworkImport;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.study.BusBranchModel;
import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import headroom.table.edit.Batch;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SheetColumns;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The sets that the network gives at the cursor's step, for the study or for files still to be added to it. FX thread. */
final class TopologyViewModel {
    /** What outlives the page when the language changes. */
    static final class NetworkInputs {
        private final ObjectProperty<Optional<TopologyFiles>> files = new SimpleObjectProperty<>(Optional.empty());
    }

    /** @param warnings of what reading them has left out */
    record TopologyFiles(List<Table> tables, List<Problem> warnings) {}

    /** @param addition present if there are files that are sound and would change the study */
    record NetworkPreview(Sheet sets, Sheet outages, StatusMessage notice, Optional<Batch> addition) {}

    /** The files that are being previewed; empty while the study's own network is shown. */
    final ObjectProperty<Optional<TopologyFiles>> files;

    final ObjectProperty<NetworkPreview> preview = new SimpleObjectProperty<>();
    final BooleanProperty canAdd = new SimpleBooleanProperty();
    private final TimeCursor cursor;
    private final OpenStudy study;
    private final Navigator navigator;
    private final FilePicker picker;
    private final LatestTask reading;
    private final LatestTask deriving;

    TopologyViewModel(
            OpenStudy study,
            TimeCursor cursor,
            Navigator navigator,
            Workers workers,
            FilePicker picker,
            NetworkInputs inputs) {
        this.study = study;
        this.cursor = cursor;
        this.navigator = navigator;
        this.picker = picker;
        files = inputs.files;
        reading = workers.latestTask();
        deriving = workers.latestTask();
    }

    void open() {
        picker.folder(text("network.openTitle"))
                .ifPresent(folder -> reading.compute(() -> Optional.of(read(folder)), files::set));
    }

    void add() {
        canAdd.set(false);
        preview.get().addition.ifPresent(study::apply);
        discard();
    }

    void discard() {
        files.set(Optional.empty());
    }

    void editTables() {
        navigator.navigate(new Target.StudyCell(Place.of("buses")));
    }

    void refresh(Snapshot snapshot) {
        Optional<TopologyFiles> pending = files.get();
        int step = cursor.step();
        canAdd.set(false);
        deriving.compute(() -> derive(snapshot, step, pending), derived -> {
            preview.set(derived);
            canAdd.set(derived.addition.isPresent());
        });
    }

    private static TopologyFiles read(Path folder) {
        List<Problem> warnings = new ArrayList<>();
        List<Table> found = NetworkImport.TABLES.stream()
                .filter(name -> Files.exists(folder.resolve(name + ".csv")))
                .map(name -> StudyFiles.readTable(folder.resolve(name + ".csv"), name, warnings::add))
                .toList();
        if (found.isEmpty()) {
            throw new UserException(Message.of("network.noFiles", folder.toString()));
        }
        return new TopologyFiles(found, warnings);
    }

    private NetworkPreview derive(Snapshot snapshot, int step, Optional<TopologyFiles> pending) {
        Study shown = snapshot.sound();
        Optional<Batch> addition = Optional.empty();
        StatusMessage notice = StatusMessage.NONE;
        if (pending.isPresent()) {
            try {
                NetworkImport imported = NetworkImport.of(snapshot.tables(), pending.get().tables, study::newKey);
                shown = imported.study();
                addition = Optional.of(imported.batch())
                        .filter(batch -> !batch.edits().isEmpty());
                String warnings = lines(Stream.concat(pending.get().warnings.stream(), imported.warnings().stream()));
                BusBranchModel wiring = shown.network();
                String key = addition.isEmpty() ? "network.same" : "network.preview";
                int buses = wiring.buses().size();
                String counts = text(
                        key, buses, wiring.branches().size(), wiring.unitBuses().size());
                notice = new StatusMessage(warnings.isEmpty() ? Tone.INFO : Tone.WARNING, counts + warnings);
            } catch (InvalidStudyException e) {
                String errors = lines(e.problems().stream().filter(Problem::isError));
                notice = new StatusMessage(Tone.DANGER, text("network.refused") + errors);
            }
        }
        StepState state = StepState.of(shown, shown.steps().get(step));
        return new NetworkPreview(sets(state, snapshot.formats()), outages(shown), notice, addition);
    }

    private static String lines(Stream<Problem> problems) {
        return problems.limit(5).map(problem -> "\n" + problem.text()).collect(Collectors.joining());
    }

    private static Sheet sets(StepState state, Formats formats) {
        List<String> out = DerivedSet.outElements(state);
        String time = formats.step(state.period());
        String title = text(out.isEmpty() ? "network.title" : "network.titleOut", time, String.join(", ", out));
        return new SheetColumns<DerivedSet>()
                .words("network.set", 1.5, DerivedSet::name)
                .words("network.kind", 1.7, set -> text("network.kind." + set.kind()))
                .words("network.units", 3.3, set -> String.join(" ", set.units()))
                .number("network.mw", 0.7, DerivedSet::mw)
                .words("network.why", 5, set -> set.reason().text())
                .marked((line, set) -> line.in(set.kind() == DerivedSet.SetKind.COVERED ? Tone.OUTDATED : Tone.QUIET))
                .sheet(title, DerivedSet.at(state), text("network.empty"));
    }

    private static Sheet outages(Study study) {
        BusBranchModel network = study.network();
        List<Outage> outages = study.outages().stream()
                .filter(outage -> outage.kind() == OutageKind.OUT && network.has(outage.equipment()))
                .sorted(Comparator.comparing(outage -> outage.period().start()))
                .toList();
        return new SheetColumns<Outage>()
                .words("network.element", 1, Outage::equipment)
                .words("network.start", 1, outage -> outage.period().start())
                .words("network.end", 1, outage -> outage.period().end())
                .words("network.outage", 2, Outage::id)
                .marked((line, outage) -> line.at(outage.period().start()))
                .sheet(text("network.outages"), outages, text("network.noOutages"));
    }
}
