package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ReadingOptions;
import headroom.expression.Printer;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.export.TableExports;
import headroom.run.files.Overwrites;
import headroom.run.files.StudyFiles;
import headroom.run.series.ImportedSeries;
import headroom.run.series.SeriesMerge;
import headroom.run.series.SeriesRequest;
import headroom.run.series.SeriesSource;
import headroom.run.series.WeatherRequest;
import headroom.run.session.StudySession;
import headroom.study.Times;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import headroom.table.spelling.TimeZones;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads series from a file of any source, shows how it read them, and writes them if asked. */
@Command(name = "import-series")
public final class ImportSeriesCommand extends Subcommand {
    private static final int PREVIEW_ROWS = 3;

    @Parameters(paramLabel = "FILE", descriptionKey = "seriesFile")
    private Path file;

    @Option(names = "--sheet", paramLabel = "NAME")
    private @Nullable String sheet;

    @Option(names = "--time", paramLabel = "COLUMN", descriptionKey = "timeColumn")
    private @Nullable String timeColumn;

    @Option(names = "--column", paramLabel = "COLUMN[=NAME]", descriptionKey = "valueColumn")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "ZONE", descriptionKey = "seriesZone")
    private @Nullable String zone;

    @Option(names = "--stamp", paramLabel = "WHERE")
    private SeriesRequest.@Nullable Stamp stamp;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private WeatherOptions weatherOptions = new WeatherOptions();

    @Option(names = "--into", paramLabel = "STUDY", descriptionKey = "seriesInto")
    private @Nullable Path into;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "seriesScenario")
    private String scenario = Scenario.BASE;

    @Option(names = "--out", paramLabel = "TO", descriptionKey = "seriesOut")
    private @Nullable Path out;

    @Option(names = "--store", descriptionKey = "seriesStore")
    private boolean store;

    @Override
    public Integer call() {
        WeatherRequest weather = weatherOptions.request();
        if (weather != null && into == null) {
            throw new UserException("weather.needsStudy");
        }
        if (weather != null && out != null && StudyFiles.hasExtension(out, ".csv")) {
            throw new UserException("weather.twoTables");
        }
        StudyFiles.Loaded study = into == null
                ? new StudyFiles.Loaded(Layers.of(Tables.of(List.of())), List.of())
                : reading.read(terminal, into);
        terminal.report(study.warnings());
        String layer = study.scenarioNamed(scenario);
        Tables tables = study.layers().tables(layer);
        Optional<ZoneId> studyZone = TimeZones.of(tables.get("study"));
        SeriesSource source = SeriesSource.read(file, reading.encoding());
        reading.offerEncoding(terminal, source.warnings());
        SeriesRequest request = request(source, studyZone);
        reading.offerChoices(terminal, source.selected(request));
        ImportedSeries imported = ImportedSeries.read(source, request);
        ZoneId shown = studyZone.or(() -> Optional.ofNullable(request.zone())).orElse(ZoneOffset.UTC);
        SeriesMerge merge = SeriesMerge.of(
                imported, weather, tables, shown, new AtomicLong(study.layers().highestKey())::incrementAndGet);
        preview(request, imported, shown);
        merge.summary().forEach(terminal::printLine);
        Stream.concat(imported.warnings().stream(), merge.warnings().stream()).forEach(terminal::warn);
        if (out == null && !store) {
            terminal.say("series.previewOnly");
        } else if (stamp == null && !imported.ranges()) {
            // A wrong guess would move every value by an hour, and nothing would show it.
            throw new UserException("series.needsStamp");
        } else {
            write(study.layers().apply(layer, merge.batch()), layer, imported, shown);
        }
        return DONE;
    }

    private void write(Layers merged, String layer, ImportedSeries imported, ZoneId shown) {
        if (store && (into == null || StudyFiles.isImported(into))) {
            throw new UserException("series.storeNeedsFile");
        }
        if (out != null) {
            Overwrites.refuseInput(file, out);
            if (into != null) {
                Overwrites.refuseInput(into, out);
            }
            if (StudyFiles.hasExtension(out, ".csv")) {
                TableExports.writeCsv(merged.tables(layer).get("series"), out);
            } else if (into == null) {
                throw new UserException("series.needsStudy");
            } else {
                StudyFiles.convert(merged, into, out);
            }
        }
        if (store && into != null) {
            try (StudySession session = StudySession.open(into)) {
                SeriesMerge merge = SeriesMerge.of(
                        imported, weatherOptions.request(), session.tables(layer), shown, session::newKey);
                session.apply(layer, merge.batch());
            }
        }
    }

    private SeriesRequest request(SeriesSource source, Optional<ZoneId> studyZone) {
        String name = source.sheetNamed(sheet);
        String typedZone = zone;
        ZoneId stampZone = typedZone == null
                ? studyZone.orElse(null)
                : TimeZones.named(typedZone).orElseThrow(() -> new UserException("study.notATimeZone", typedZone));
        SeriesRequest suggested = timeColumn == null
                ? source.suggestion(name, stampZone)
                : source.suggestion(name, source.timeNamed(name, timeColumn), stampZone);
        Map<String, String> names = new LinkedHashMap<>();
        for (String typed : columns) {
            int equals = source.table(name).columns().contains(typed) ? -1 : typed.lastIndexOf('=');
            String column = source.columnNamed(name, equals < 0 ? typed : typed.substring(0, equals));
            String series = equals < 0
                    ? SeriesSource.nameFor(column)
                    : typed.substring(equals + 1).strip();
            if (names.put(column, series) != null) {
                throw new UserException("series.columnTwice", column);
            }
        }
        Map<String, String> wanted = names.isEmpty() ? suggested.names() : names;
        SeriesRequest.Stamp kind = stamp == null ? suggested.stamp() : stamp;
        return new SeriesRequest(name, suggested.timeColumn(), wanted, stampZone, kind, reading.choices());
    }

    private void preview(SeriesRequest request, ImportedSeries imported, ZoneId shown) {

        String kind = imported.ranges() ? "ranges" : request.stamp().name().toLowerCase(Locale.ROOT);
        terminal.printLine(Messages.text("series.stamps." + kind, request.timeColumn()));
        List<ImportedSeries.ImportedRow> lines = imported.lines();
        for (int i = 0; i < lines.size(); i++) {
            if (i < PREVIEW_ROWS || i >= lines.size() - PREVIEW_ROWS) {
                ImportedSeries.ImportedRow line = lines.get(i);
                StringJoiner values = new StringJoiner(" ");
                for (String name : imported.names()) {
                    Double value = line.values().get(name);
                    values.add(name + "=" + (value == null ? "" : Printer.number(value)));
                }
                String start = Times.format(line.period().start(), shown);
                String row = Integer.toString(line.number());
                terminal.printLine("  " + Messages.text("series.line", row, line.stamp(), start, values));
            } else if (i == PREVIEW_ROWS) {
                terminal.printLine("  …");
            }
        }
        imported.summary(shown).forEach(terminal::printLine);
    }
}
