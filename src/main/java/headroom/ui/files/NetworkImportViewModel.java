package headroom.ui.files;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.network.io.ImportChoices;
import headroom.network.io.ImportChoices.PlantBasis;
import headroom.network.io.ImportChoices.ZoneBasis;
import headroom.network.io.NetworkFormat;
import headroom.network.io.NetworkMerge;
import headroom.network.io.NetworkOutline;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutlines;
import headroom.run.session.StudySession;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The choices of a network import, and a preview of what they would do to the study. FX thread. */
final class NetworkImportViewModel {
    private static final String NO_UNIT = "-";

    /**
     * An area or a generator, and the zone or plant that it goes to.
     *
     * @param unit the study's unit for a generator
     * @param typed empty to take what is suggested
     * @param fixed whether the study has settled it
     */
    record Assignment(
            String name,
            int buses,
            double mw,
            StringProperty unit,
            StringProperty suggested,
            StringProperty typed,
            BooleanProperty fixed) {}

    /** The file's network, and the one that the study holds. */
    private record Outlines(NetworkOutline file, Optional<NetworkOutline> stored) {}

    final StringProperty fileName = new SimpleStringProperty("");
    final SingleChoice<ZoneBasis> zones =
            new SingleChoice<ZoneBasis>(basis -> listAreas()).named(basis -> word("zones", basis));
    final SingleChoice<PlantBasis> plants =
            new SingleChoice<PlantBasis>(basis -> refresh()).named(basis -> word("plants", basis));
    final BooleanProperty addUnits = new SimpleBooleanProperty();
    final BooleanProperty hasUnits = new SimpleBooleanProperty();
    final ObservableList<Assignment> areas = FXCollections.observableArrayList();
    final ObservableList<Assignment> generators = FXCollections.observableArrayList();
    final StringProperty report = new SimpleStringProperty("");
    final StringProperty changes = new SimpleStringProperty("");
    final ObjectProperty<StatusMessage> notes = new SimpleObjectProperty<>(StatusMessage.NONE);
    /** False until the preview shows the current choices. */
    final BooleanProperty canAdd = new SimpleBooleanProperty();

    private final OpenStudy study;
    private final LatestTask task;
    private final UserNotices notices;
    private final FilePicker picker;
    private @Nullable Outlines outlines;
    private int version;

    NetworkImportViewModel(OpenStudy study, LatestTask task, UserNotices notices, FilePicker picker) {
        this.study = study;
        this.task = task;
        this.notices = notices;
        this.picker = picker;
        zones.offer(List.of(ZoneBasis.values()));
        plants.offer(List.of(PlantBasis.values()));
        hasUnits.set(!study.tables().get("units").rows().isEmpty());
        addUnits.subscribe((before, after) -> refresh());
    }

    static Optional<Path> pick(FilePicker picker) {
        String extensions = Stream.of(NetworkFormat.values())
                .flatMap(format -> format.extensions().stream())
                .map(extension -> extension.substring(1))
                .collect(Collectors.joining(" "));
        return picker.toOpen(Messages.text("import.pick"), extensions);
    }

    String title() {
        return Messages.text("import.title", Formats.scenario(study.snapshot().scenario()));
    }

    void chooseAnother() {
        pick(picker).ifPresent(this::read);
    }

    void read(Path file) {
        outlines = null;
        fileName.set(String.valueOf(file.getFileName()));
        areas.clear();
        generators.clear();
        report.set(Messages.text("import.reading"));
        changes.set("");
        notes.set(StatusMessage.NONE);
        Tables tables = study.tables();
        inBackground(() -> new Outlines(NetworkOutlines.ofFile(file), NetworkMerge.stored(tables)), read -> {
            outlines = read;
            generators.setAll(read.file().generators().stream()
                    .map(generator -> assignment(generator.id(), 1, generator.maxMw()))
                    .toList());
            listAreas();
        });
    }

    /** Into the current scenario, as one edit. It is worked out again, since the study may have changed meanwhile. */
    void add() {
        NetworkOutline file = requireNonNull(outlines).file();
        ImportChoices choices = choices();
        String done = Messages.text("import.done", fileName.get());
        BiConsumer<StudySession, String> merge = (session, scenario) -> {
            Optional<NetworkOutline> stored = NetworkMerge.stored(session.tables(scenario));
            session.apply(
                    scenario,
                    NetworkMerge.of(session.snapshot().layers(), scenario, stored, file, choices, session::newKey)
                            .batch());
        };
        study.change(merge, () -> notices.tell(done));
    }

    private void listAreas() {
        if (outlines != null) {
            Map<String, DoubleSummaryStatistics> loads = outlines.file().buses().stream()
                    .collect(Collectors.groupingBy(
                            zones.get()::of, LinkedHashMap::new, Collectors.summarizingDouble(OutlineBus::loadMw)));
            areas.setAll(loads.entrySet().stream()
                    .map(area -> assignment(
                            area.getKey(),
                            (int) area.getValue().getCount(),
                            area.getValue().getSum()))
                    .toList());
            refresh();
        }
    }

    private Assignment assignment(String name, int buses, double mw) {
        StringProperty typed = new SimpleStringProperty("");
        typed.subscribe((before, after) -> refresh());
        return new Assignment(
                name,
                buses,
                mw,
                new SimpleStringProperty(""),
                new SimpleStringProperty(""),
                typed,
                new SimpleBooleanProperty());
    }

    private ImportChoices choices() {
        Map<String, String> plantIds = typed(generators);
        plantIds.replaceAll((generator, plant) -> plant.equals(NO_UNIT) ? "" : plant);
        return new ImportChoices(zones.get(), typed(areas), plants.get(), plantIds, addUnits.get());
    }

    private static Map<String, String> typed(List<Assignment> rows) {
        Map<String, String> ids = new HashMap<>();
        rows.stream()
                .filter(row -> !row.typed().get().isBlank())
                .forEach(row -> ids.put(row.name(), row.typed().get().strip()));
        return ids;
    }

    private void refresh() {
        Outlines read = outlines;
        if (read != null) {
            ImportChoices choices = choices();
            int asked = ++version;
            canAdd.set(false);
            study.query(
                    (session, scenario) ->
                            Map.entry(scenario, session.snapshot().layers()),
                    current -> {
                        Layers layers = current.getValue();
                        if (asked == version) {
                            inBackground(
                                    () -> NetworkMerge.of(
                                            layers,
                                            current.getKey(),
                                            read.stored(),
                                            read.file(),
                                            choices,
                                            new AtomicLong(layers.highestKey())::incrementAndGet),
                                    this::show);
                        }
                    });
        }
    }

    private void show(NetworkMerge merge) {
        areas.forEach(area -> area.suggested().set(merge.grouping().areaZones().getOrDefault(area.name(), "")));
        for (Assignment generator : generators) {
            String plant = merge.grouping().plants().getOrDefault(generator.name(), NO_UNIT);
            generator.suggested().set(plant);
            generator.fixed().set(merge.units().containsKey(generator.name()));
            generator
                    .unit()
                    .set(merge.units()
                            .getOrDefault(
                                    generator.name(), plant.equals(NO_UNIT) ? "" : Messages.text("import.newUnit")));
        }
        report.set(paragraphs(merge.report().stream().map(Message::text)));
        changes.set(paragraphs(merge.changes().stream().map(Message::text)));
        Stream<String> errors = Stream.concat(
                Stream.of(Messages.text("import.wouldBreak")),
                merge.errors().stream().limit(10).map(Problem::text));
        notes.set(
                merge.errors().isEmpty()
                        ? new StatusMessage(
                                Tone.WARNING,
                                paragraphs(merge.warnings().stream().map(Message::text)))
                        : new StatusMessage(Tone.DANGER, paragraphs(errors)));
        canAdd.set(merge.errors().isEmpty() && !merge.batch().edits().isEmpty());
    }

    /** Its answer is dropped if a choice has changed by then. */
    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        int asked = ++version;
        canAdd.set(false);
        task.attempt(
                work,
                answer -> {
                    if (asked == version) {
                        then.accept(answer);
                    }
                },
                reason -> {
                    if (asked == version) {
                        report.set("");
                        notes.set(new StatusMessage(Tone.DANGER, reason.text()));
                    }
                });
    }

    private static String paragraphs(Stream<String> sentences) {
        return sentences.collect(Collectors.joining("\n\n"));
    }

    private static String word(String kind, Enum<?> basis) {
        return Messages.text("import." + kind + "." + basis.name().toLowerCase(Locale.ROOT));
    }
}
