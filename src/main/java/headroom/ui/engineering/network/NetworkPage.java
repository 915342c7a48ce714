package headroom.ui.engineering.network;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.engineering.network.DerivedSet;
import headroom.engineering.network.NetworkImport;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.study.BusBranchModel;
import headroom.study.Outage.OutageKind;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Table;
import headroom.table.edit.Batch;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sets that the network gives at the cursor's step, for the study or for files still to be added to it. FX thread. */
public final class NetworkPage extends VBox {
    /** The files that are being previewed; none where the study's own network is shown. */
    private static final class Pending {
        final ObjectProperty<NetworkFileRead> files = new SimpleObjectProperty<>(NetworkFileRead.NONE);
    }

    /** @param warnings of what reading them has left out */
    private record NetworkFileRead(List<Table> tables, List<Problem> warnings) {
        static final NetworkFileRead NONE = new NetworkFileRead(List.of(), List.of());
    }

    /** @param batch absent unless there are files, and they are sound */
    private record Shown(
            Sheet sets,
            Sheet outages,
            Tone tone,
            String notice,
            @Nullable Batch batch) {}

    private final Workspace workspace;
    private final ObjectProperty<NetworkFileRead> files;
    private final LatestTask reading;
    private final LatestTask deriving;
    private final Banner banner = new Banner("network-notice");
    private final SheetPane sets;
    private final SheetPane outages;
    private final Button add =
            Widgets.button("network-add", text("network.add"), Feather.CHECK, this::add, Styles.ACCENT);
    private @Nullable Batch batch;

    public NetworkPage(Workspace workspace) {
        super(10);
        this.workspace = workspace;
        files = workspace.kept(Pending.class, Pending::new).files;
        reading = workspace.latest();
        deriving = workspace.latest();
        sets = new SheetPane(workspace, "network-sets");
        outages = new SheetPane(workspace, "network-outages");
        outages.setPrefHeight(170);
        Button discard = Widgets.button(
                "network-discard", text("network.discard"), Feather.X, () -> files.set(NetworkFileRead.NONE));
        discard.disableProperty().bind(files.isEqualTo(NetworkFileRead.NONE));
        add.setDisable(true);
        HBox tools = Widgets.row(
                Widgets.button("network-open", text("network.open"), Feather.FOLDER, this::open),
                add,
                discard,
                Widgets.button(
                        "network-edit",
                        text("network.edit"),
                        Feather.EDIT_2,
                        () -> workspace.navigate(new Target.StudyCell(Place.of("buses")))));
        getChildren().addAll(tools, banner, Widgets.grow(sets), outages);
        StudyPage.follow(workspace, this, this::refresh, workspace.cursor(), files);
    }

    private void open() {
        workspace
                .files()
                .folder(text("network.openTitle"))
                .ifPresent(folder -> reading.compute(() -> read(folder), files::set));
    }

    private static NetworkFileRead read(Path folder) {
        List<Problem> warnings = new ArrayList<>();
        List<Table> found = NetworkImport.TABLES.stream()
                .filter(name -> Files.exists(folder.resolve(name + ".csv")))
                .map(name -> StudyFiles.readTable(folder.resolve(name + ".csv"), name, warnings::add))
                .toList();
        if (found.isEmpty()) {
            throw new UserException(Message.of("network.noFiles", folder.toString()));
        }
        return new NetworkFileRead(found, warnings);
    }

    private void add() {
        Batch edit = batch;
        if (edit != null) {
            add.setDisable(true);
            workspace.apply(edit);
            files.set(NetworkFileRead.NONE);
        }
    }

    private void refresh(Snapshot snapshot) {
        NetworkFileRead pending = files.get();
        int step = workspace.step();
        add.setDisable(true);
        deriving.compute(() -> derive(snapshot, step, pending), shown -> {
            sets.show(shown.sets);
            outages.show(shown.outages);
            banner.show(shown.tone, shown.notice);
            batch = shown.batch;
            add.setDisable(batch == null);
        });
    }

    private Shown derive(Snapshot snapshot, int step, NetworkFileRead pending) {
        Study study = snapshot.study().orElseThrow();
        Batch edit = null;
        Tone tone = Tone.INFO;
        String notice = "";
        if (!pending.tables().isEmpty()) {
            try {
                NetworkImport preview = NetworkImport.of(snapshot.tables(), pending.tables(), workspace::newKey);
                study = preview.study();
                edit = preview.batch().edits().isEmpty() ? null : preview.batch();
                List<Problem> warnings = Stream.concat(pending.warnings().stream(), preview.warnings().stream())
                        .toList();
                tone = warnings.isEmpty() ? Tone.INFO : Tone.WARNING;
                BusBranchModel wiring = study.network();
                notice = text(
                                edit == null ? "network.same" : "network.preview",
                                wiring.buses().size(),
                                wiring.branches().size(),
                                wiring.unitBuses().size())
                        + lines(warnings.stream());
            } catch (InvalidStudyException e) {
                tone = Tone.DANGER;
                notice = text("network.refused") + lines(e.problems().stream().filter(Problem::isError));
            }
        }
        StepState state = StepState.of(study, study.steps().get(step));
        return new Shown(sets(state, snapshot.formats()), outages(study), tone, notice, edit);
    }

    private static String lines(Stream<Problem> problems) {
        return problems.limit(5).map(problem -> "\n" + problem.text()).collect(Collectors.joining());
    }

    private static Sheet sets(StepState state, Formats formats) {
        List<String> out = DerivedSet.outElements(state);
        String time = formats.step(state.period());
        return new Sheet(
                out.isEmpty() ? text("network.title", time) : text("network.titleOut", time, String.join(", ", out)),
                List.of(
                        Heading.words("network.set", 1.5),
                        Heading.words("network.kind", 1.7),
                        Heading.words("network.units", 3.3),
                        Heading.number("network.mw", 0.7),
                        Heading.words("network.why", 5)),
                DerivedSet.at(state).stream()
                        .map(set -> Line.of(
                                        set.name(),
                                        text("network.kind." + set.kind()),
                                        String.join(" ", set.units()),
                                        set.mw(),
                                        set.reason().text())
                                .in(set.kind() == DerivedSet.SetKind.COVERED ? Tone.OUTDATED : Tone.QUIET))
                        .toList(),
                text("network.empty"));
    }

    private static Sheet outages(Study study) {
        return new Sheet(
                text("network.outages"),
                List.of(
                        Heading.words("network.element", 1),
                        Heading.words("network.start", 1),
                        Heading.words("network.end", 1),
                        Heading.words("network.outage", 2)),
                study.outages().stream()
                        .filter(outage -> outage.kind() == OutageKind.OUT
                                && study.network().has(outage.equipment()))
                        .sorted(Comparator.comparing(outage -> outage.period().start()))
                        .map(outage -> Line.of(
                                        outage.equipment(),
                                        outage.period().start(),
                                        outage.period().end(),
                                        outage.id())
                                .at(outage.period().start()))
                        .toList(),
                text("network.noOutages"));
    }
}
