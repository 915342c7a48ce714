package headroom.watch;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.read.StudyReader;
import headroom.study.read.UpdateReader;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one dropped file, and tells from its columns what it holds. One thread. */
final class FeedFile {
    /** Title rows may stand before the header. */
    private static final int HEADER_LINES = 30;

    private static final Pattern SEPARATOR = Pattern.compile("[,;\t|\"]");

    /**
     * @param acknowledged the ids of alarms
     * @param notes what to tell of it
     */
    record Taken(Feed feed, List<String> acknowledged, List<Message> notes) {}

    private final Path file;
    private final WatchSource source;
    private final Feed feed;
    private final Instant now;
    private final List<Problem> warnings = new ArrayList<>();

    FeedFile(Path file, WatchSource source, Feed feed, Instant now) {
        this.file = file;
        this.source = source;
        this.feed = feed;
        this.now = now;
    }

    /**
     * @param writtenAt on the watch's clock: the time of measurements that name none
     * @throws UserException if any of it is bad, and then none of it counts
     */
    Taken take(Instant writtenAt) {
        // A number that is cut short is still a number, so only the line break shows that the last one is whole.
        String text = StudyFiles.readText(file);
        if (!text.matches("(?s).*[\\r\\n]\\h*")) {
            throw new UserException("watch.halfWritten");
        }
        Stream<String> cells = text.lines().limit(HEADER_LINES).flatMap(SEPARATOR::splitAsStream);
        Set<String> columns =
                cells.map(cell -> cell.strip().toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        if (columns.contains("equipment")) {
            return outages(read("outages"));
        } else if (columns.contains("unit")) {
            return measurements(read(Schema.UNIT_STATES.name()), writtenAt);
        } else if (columns.contains("acknowledge")) {
            Stream<String> ids = read("alarms").rows().stream().flatMap(row -> row.cells().values().stream());
            return new Taken(feed, ids.map(String::strip).toList(), List.of());
        }
        Table series = read("series");
        if (series.columns().contains("time") && series.columns().size() > 1) {
            return forecast(series);
        }
        throw new UserException("watch.unknownFile");
    }

    private Taken forecast(Table table) {
        UpdateReader updates = updates(table);
        Series forecast = updates.series();
        Feed next = feed.withForecast(forecast, now);
        Study study = next.over(source.study(), now);
        List<Instant> times = forecast.times();
        List<Period> rows = IntStream.range(1, times.size())
                .mapToObj(row -> new Period(times.get(row - 1), times.get(row)))
                .toList();
        StudyReader.check(study, rows.stream().filter(study.series()::hasData).toList());
        Period span = Period.span(rows);
        String key = span.end().isAfter(now) ? "watch.tookForecast" : "watch.pastForecast";
        String names = String.join(", ", forecast.names());
        return taken(next, updates, Message.of(key, names, study.format(span.start()), study.format(span.end())));
    }

    private Taken outages(Table table) {
        UpdateReader updates = updates(table);
        List<Outage> outages = updates.outages();
        Feed next = feed.withOutages(outages, source.study(), now);
        return taken(next, updates, Message.of("watch.tookOutages", outages.size()));
    }

    private Taken measurements(Table table, Instant writtenAt) {
        UpdateReader updates = updates(table);
        List<UpdateReader.Measurement> measured = updates.measurements(writtenAt);
        Feed next = feed.withMeasurements(measured, now);
        for (Plant plant : source.study().plants().values()) {
            Stream<String> ids = plant.units().stream().map(Unit::id);
            List<String> missing =
                    ids.filter(id -> !next.states().containsKey(id)).toList();
            if (!missing.isEmpty() && missing.size() < plant.units().size()) {
                throw new UserException("watch.partOfPlant", plant.id(), String.join(", ", missing));
            }
        }
        long ahead = measured.stream().filter(each -> Feed.isAhead(each, now)).count();
        String key = ahead == 0 ? "watch.tookStates" : "watch.tookStatesAhead";
        return taken(next, updates, Message.of(key, measured.size(), ahead));
    }

    private Table read(String table) {
        return StudyFiles.readTable(file, table, warnings::add);
    }

    private UpdateReader updates(Table table) {
        if (table.rows().isEmpty()) {
            throw new UserException("watch.noRows");
        }
        return new UpdateReader(source.tables(), source.study(), table);
    }

    private Taken taken(Feed next, UpdateReader updates, Message what) {
        Stream<Message> notes = Stream.concat(warnings.stream(), updates.warnings().stream())
                .map(problem -> Message.of("study.plain", problem.text()));
        return new Taken(next, List.of(), Stream.concat(Stream.of(what), notes).toList());
    }
}
