package headroom.ui.files;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.series.ImportedSeries;
import headroom.run.series.SeriesMerge;
import headroom.run.series.SeriesRequest;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.run.series.SeriesSource;
import headroom.run.series.WeatherRequest;
import headroom.run.session.StudySession;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.table.spelling.TimeZones;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The choices of a series import, which start as the file suggests, and a preview of each row as read. FX thread. */
final class SeriesImportViewModel {
    /** More columns than this are too many to want them all. */
    private static final int MOST_TICKED = 12;

    /** @param times each choice of times, with the columns that it stands for */
    record SourceSheet(SeriesRequest suggestion, List<String> headers, Map<String, List<String>> times) {}

    record SourceFile(SeriesSource source, Map<String, SourceSheet> sheets) {
        /** Off the FX thread. */
        static SourceFile read(Path file, @Nullable Charset encoding) {
            SeriesSource source = SeriesSource.read(file, encoding);
            Map<String, SourceSheet> sheets = new LinkedHashMap<>();
            source.sheets().forEach((name, table) -> {
                Map<String, List<String>> times = new LinkedHashMap<>();
                source.timeChoices(name).forEach(time -> times.put(time, source.columnsOf(name, time)));
                sheets.put(name, new SourceSheet(source.suggestion(name, null), table.columns(), times));
            });
            return new SourceFile(source, sheets);
        }
    }

    /** @param offered false while the column holds the times */
    record ValueColumn(String header, BooleanProperty wanted, StringProperty name, ObservableValue<Boolean> offered) {}

    /** @param series absent if the notes say why */
    record SeriesPreview(Optional<ImportedSeries> series, String summary, StatusMessage notes) {
        static SeriesPreview refused(Message reason) {
            return new SeriesPreview(Optional.empty(), "", new StatusMessage(Tone.DANGER, reason.text()));
        }
    }

    final SingleChoice<EncodingChoice> encoding = new SingleChoice<>(this::decode);
    final SingleChoice<String> sheet = new SingleChoice<>(name -> suggest());
    final ObservableValue<Boolean> severalSheets = sheet.items.map(sheets -> sheets.size() > 1);
    final SingleChoice<String> time = new SingleChoice<>(name -> refresh());
    final SingleChoice<Stamp> stamp = new SingleChoice<Stamp>(kind -> refresh())
            .named(kind -> Messages.text("series.stamp." + kind.name().toLowerCase(Locale.ROOT)));
    final TypedValue<ZoneId> zone;
    final WeatherChoices weather = new WeatherChoices();
    final AmbiguityChoice<DateOrder> dates = new AmbiguityChoice<>();
    final AmbiguityChoice<Ambiguities.Mark> numbers = new AmbiguityChoice<>();
    final ObjectProperty<List<ValueColumn>> columns = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<SeriesPreview> preview =
            new SimpleObjectProperty<>(new SeriesPreview(Optional.empty(), "", StatusMessage.NONE));

    /** False until the preview shows the current choices. */
    final BooleanProperty canImport = new SimpleBooleanProperty();

    /** Ranges give both ends of each period, which leaves no stamp to choose. */
    final ObservableValue<Boolean> needsStamp =
            preview.map(shown -> shown.series().filter(ImportedSeries::ranges).isEmpty());

    final ZoneId studyZone;
    private final OpenStudy study;
    private final LatestTask task;
    private final UserNotices notices;
    private SourceFile file;
    private boolean decoding;
    private int version;

    SeriesImportViewModel(OpenStudy study, LatestTask task, UserNotices notices, SourceFile file) {
        this.study = study;
        this.task = task;
        this.notices = notices;
        this.file = file;
        studyZone =
                TimeZones.of(study.tables().get("study")).orElse(study.formats().zone());
        zone = new TypedValue<>(
                studyZone.getId(),
                typed -> TimeZones.named(typed.strip())
                        .orElseThrow(() -> new UserException(Message.of("study.notATimeZone", typed))));
        encoding.offer(List.of(EncodingChoice.values()));
        stamp.offer(List.of(Stamp.values()));
        take(file);
        refreshOn(zone.text, dates.answer.value, numbers.answer.value);
        refreshOn(weather.all());
    }

    String title() {
        String scenario = Formats.scenario(study.snapshot().scenario());
        return Messages.text("series.title", file.source().file().getFileName(), scenario);
    }

    /** Into the current scenario, as one edit. */
    void importSeries() {
        ImportedSeries series = preview.get().series().orElseThrow();
        WeatherRequest years = weather.request();
        String done = Messages.text(
                years == null ? "series.done" : "weather.done",
                String.join(", ", series.names()),
                series.lines().size());
        BiConsumer<StudySession, String> merge = (session, scenario) -> {
            SeriesMerge merged = SeriesMerge.of(series, years, session.tables(scenario), studyZone, session::newKey);
            session.apply(scenario, merged.batch());
        };
        study.change(merge, () -> notices.tell(done));
    }

    private void decode(EncodingChoice chosen) {
        decoding = true;
        Path path = file.source().file();
        inBackground(() -> {
            SourceFile read = SourceFile.read(path, chosen.charset());
            return () -> take(read);
        });
    }

    /** Starts afresh from what the file suggests, but stays on its sheet and keeps the time zone. */
    private void take(SourceFile read) {
        file = read;
        decoding = false;
        sheet.offer(List.copyOf(read.sheets().keySet()));
        suggest();
    }

    private void suggest() {
        SourceSheet chosen = requireNonNull(file.sheets().get(sheet.get()));
        Map<String, String> suggested = chosen.suggestion().names();
        time.items.set(List.copyOf(chosen.times().keySet()));
        time.set(chosen.suggestion().timeColumn());
        stamp.set(chosen.suggestion().stamp());
        columns.set(chosen.headers().stream()
                .map(header -> new ValueColumn(
                        header,
                        new SimpleBooleanProperty(suggested.containsKey(header) && suggested.size() <= MOST_TICKED),
                        new SimpleStringProperty(SeriesSource.nameFor(header)),
                        time.value.map(times ->
                                !chosen.times().getOrDefault(times, List.of()).contains(header))))
                .toList());
        columns.get().forEach(column -> refreshOn(column.wanted(), column.name()));
        refresh();
    }

    private void refreshOn(ObservableValue<?>... choices) {
        Stream.of(choices).forEach(choice -> choice.subscribe((before, after) -> refresh()));
    }

    private void refresh() {
        if (decoding) {
            return;
        }
        Map<String, String> names = new LinkedHashMap<>();
        columns.get().stream()
                .filter(column -> column.wanted().get() && column.offered().getValue())
                .forEach(
                        column -> names.put(column.header(), column.name().get().strip()));
        Ambiguities.Choices readings = new Ambiguities.Choices(dates.answer.get(), numbers.answer.get());
        SeriesSource source = file.source();
        Tables tables = study.tables();
        try {
            SeriesRequest request =
                    new SeriesRequest(sheet.get(), time.get(), names, zone.get(), stamp.get(), readings);
            WeatherRequest years = weather.request();
            inBackground(() -> read(source, request, years, tables));
        } catch (UserException e) {
            version++;
            show(SeriesPreview.refused(e.reason()));
        }
    }

    /** Off the FX thread. Returns what to do with the result on it. */
    private Runnable read(SeriesSource source, SeriesRequest request, @Nullable WeatherRequest years, Tables tables) {
        Tables cells = source.selected(request);
        Optional<Ambiguities.Ambiguity<DateOrder>> date = Ambiguities.date(cells);
        Optional<Ambiguities.Ambiguity<Ambiguities.Mark>> number = Ambiguities.number(cells);
        SeriesPreview made = preview(source, request, years, tables);
        return () -> {
            show(made);
            dates.ask(date);
            numbers.ask(number);
        };
    }

    private SeriesPreview preview(
            SeriesSource source, SeriesRequest request, @Nullable WeatherRequest years, Tables tables) {
        try {
            ImportedSeries read = ImportedSeries.read(source, request);
            List<Message> notes = new ArrayList<>(read.warnings());
            SeriesMerge merge = SeriesMerge.of(read, years, tables, studyZone, () -> 0);
            notes.addAll(merge.warnings());
            List<Message> summary = new ArrayList<>(merge.summary());
            summary.addAll(read.summary(studyZone));
            return new SeriesPreview(
                    Optional.of(read),
                    StatusMessages.lines(summary),
                    new StatusMessage(Tone.WARNING, StatusMessages.lines(notes)));
        } catch (UserException e) {
            return SeriesPreview.refused(e.reason());
        }
    }

    /** Runs what the work returns, unless a choice has changed by then. */
    private void inBackground(Supplier<Runnable> work) {
        int asked = ++version;
        canImport.set(false);
        Consumer<Runnable> ifLatest = then -> {
            if (asked == version) {
                then.run();
            }
        };
        task.attempt(work, ifLatest, reason -> ifLatest.accept(() -> show(SeriesPreview.refused(reason))));
    }

    private void show(SeriesPreview made) {
        preview.set(made);
        canImport.set(made.series().isPresent());
    }
}
