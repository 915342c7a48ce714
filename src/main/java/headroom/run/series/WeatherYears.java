package headroom.run.series;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.run.series.WeatherRequest.Scaling;
import headroom.store.disk.FileLimits;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.spelling.LetterCase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays each calendar year of some history onto a study's dates, as hourly series such as {@code demand_2019} and the
 * rows of {@code weather} that name them. One thread.
 */
public final class WeatherYears {
    private static final String TABLE = "weather";
    private static final Duration HOUR = Duration.ofHours(1);
    private static final MathContext DIGITS = new MathContext(8);

    /** The years go on past the last step as far as the study's own series do, for when it is advanced, up to this. */
    private static final Duration FURTHEST_PAST_STEPS = Duration.ofDays(366);

    /** @param values for each of the hours; NaN where there is none, which is only past the last step */
    private record LaidSeries(int year, String replaced, double[] values) {
        String name() {
            return replaced + "_" + year;
        }
    }

    private final Tables tables;
    private final ZoneId zone;
    private final Period steps;
    private final List<Period> hours;
    private final List<LaidSeries> laid = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    private WeatherYears(Tables tables, ZoneId zone) {
        this.tables = tables;
        this.zone = zone;
        steps = SeriesMerge.steps(tables).orElseThrow(() -> new UserException("weather.needsSteps"));
        Instant lastRow = SeriesMerge.byTime(tables).floorKey(steps.end().plus(FURTHEST_PAST_STEPS));
        Instant end = lastRow == null || lastRow.isBefore(steps.end()) ? steps.end() : lastRow.plusMillis(1);
        Period all = new Period(
                steps.start().atZone(zone).truncatedTo(ChronoUnit.HOURS).toInstant(), end);
        FileLimits.require("series", (int) all.hours(), 1);
        hours = all.steps(HOUR);
    }

    /**
     * @param imported each under the name of the study's series that it stands in for
     * @param zone whose clocks and weekdays are matched
     * @throws UserException if the study lacks those series or its steps, or if no year covers the steps
     */
    public static SeriesMerge merge(
            ImportedSeries imported, WeatherRequest request, Tables tables, ZoneId zone, LongSupplier newKey) {
        if (request.scaling() != Scaling.NONE && imported.names().size() > 1) {
            throw new UserException("weather.scaleOne");
        }
        WeatherYears years = new WeatherYears(tables, zone);
        History history = new History(imported, zone);
        history.years().forEach(year -> years.lay(history, imported.names(), year));
        if (years.laid.isEmpty()) {
            throw new UserException("weather.noYear", years.warnings.get(0));
        }
        List<Message> summary = years.scale(request);
        SeriesMerge series = SeriesMerge.of(years.asImported(), tables, zone, newKey);
        List<Edit> edits = new ArrayList<>(series.batch().edits());
        edits.addAll(years.weatherRows(request.replacesYears(), newKey));
        // The rows before the first step are never read, whatever fills them.
        series.warnings().stream()
                .filter(warning -> !warning.key().equals("series.reachesBack"))
                .forEach(years.warnings::add);
        Message label = Message.of("weather.label", String.join(", ", imported.names()));
        return new SeriesMerge(new Batch(label, edits), summary, years.warnings);
    }

    private void lay(History history, List<String> names, int year) {
        List<LaidSeries> ofYear = new ArrayList<>();
        List<Message> filled = new ArrayList<>();
        for (String name : names) {
            double[] values = new double[hours.size()];
            ofYear.add(new LaidSeries(year, studySeries(name), values));
            NavigableSet<Instant> gaps = new TreeSet<>();
            for (int i = 0; i < values.length; i++) {
                Period past = history.matching(hours.get(i).start(), year, 0);
                values[i] = history.mean(name, past);
                if (Double.isNaN(values[i])) {
                    values[i] = history.substitute(name, hours.get(i).start(), year);
                    if (Double.isNaN(values[i]) && hours.get(i).overlaps(steps)) {
                        warnings.add(Message.of("weather.leftOut", Integer.toString(year), name, format(past.start())));
                        return;
                    } else if (history.spans(past) && hours.get(i).overlaps(steps)) {
                        gaps.add(past.start());
                    }
                }
            }
            if (!gaps.isEmpty()) {
                filled.add(Message.of("weather.filled", name, gaps.size(), format(gaps.first())));
            }
        }
        laid.addAll(ofYear);
        warnings.addAll(filled);
    }

    private String studySeries(String name) {
        List<String> known = tables.get("series").columns().stream()
                .filter(column -> !column.equals("time"))
                .toList();
        if (known.isEmpty()) {
            throw new UserException("weather.needsSeries");
        }
        return LetterCase.among(name, known)
                .orElseThrow(() -> new UserException("weather.noSuchSeries", name, String.join(", ", known)));
    }

    /** Returns a line on each series. */
    private List<Message> scale(WeatherRequest request) {
        ToDoubleFunction<LaidSeries> size = request.scaling() == Scaling.PEAK ? this::peak : this::energyGwh;
        double meanSize = laid.stream().mapToDouble(size).average().orElseThrow();
        List<Message> summary = new ArrayList<>();
        for (LaidSeries series : laid) {
            double from = request.together() ? meanSize : size.applyAsDouble(series);
            boolean scaled = request.scaling() != Scaling.NONE;
            if (scaled && !(from > 0)) {
                throw new UserException("weather.cannotScale", series.name());
            }
            double factor = scaled ? request.target() / from : 1;
            Arrays.setAll(series.values, i -> factor * series.values[i]);
            String year = Integer.toString(series.year);
            String when = format(hours.get(peakHour(series)).start());
            Message line = Message.of("weather.year", year, series.name(), peak(series), when, energyGwh(series));
            summary.add(scaled ? Message.of("weather.scaled", line, factor) : line);
        }
        return summary;
    }

    private int peakHour(LaidSeries series) {
        return inSteps()
                .reduce((best, next) -> series.values[next] > series.values[best] ? next : best)
                .orElseThrow();
    }

    private double peak(LaidSeries series) {
        return series.values[peakHour(series)];
    }

    private double energyGwh(LaidSeries series) {
        return inSteps()
                        .mapToDouble(i ->
                                series.values[i] * hours.get(i).within(steps).hours())
                        .sum()
                / 1000;
    }

    private IntStream inSteps() {
        return IntStream.range(0, hours.size()).filter(i -> hours.get(i).overlaps(steps));
    }

    private ImportedSeries asImported() {
        List<ImportedRow> lines = new ArrayList<>();
        Period fromFirstStep = new Period(steps.start(), Instant.MAX);
        for (int i = 0; i < hours.size(); i++) {
            Map<String, Double> values = new HashMap<>();
            for (LaidSeries series : laid) {
                if (!Double.isNaN(series.values[i])) {
                    values.put(series.name(), new BigDecimal(series.values[i], DIGITS).doubleValue());
                }
            }
            lines.add(new ImportedRow(i + 1, "", hours.get(i).within(fromFirstStep), values));
        }
        return new ImportedSeries(laid.stream().map(LaidSeries::name).toList(), lines, true, List.of());
    }

    /** A year that is there keeps its rows for other series. */
    private List<Edit> weatherRows(boolean replacesYears, LongSupplier newKey) {
        Table table = tables.get(TABLE);
        List<Edit> edits = new ArrayList<>();
        Stream.of("year", "series", "value")
                .filter(column -> !table.columns().contains(column))
                .forEach(column -> edits.add(new Edit.AddColumn(TABLE, column)));
        Set<String> otherYears = new LinkedHashSet<>();
        for (Row row : table.rows()) {
            List<LaidSeries> sameYear = laid.stream()
                    .filter(series -> row.get("year").equals(Integer.toString(series.year)))
                    .toList();
            if (sameYear.isEmpty()
                    ? replacesYears
                    : sameYear.stream().anyMatch(series -> series.replaced.equalsIgnoreCase(row.get("series")))) {
                edits.add(new Edit.DeleteRow(TABLE, row.key()));
            } else if (sameYear.isEmpty()) {
                otherYears.add(row.get("year"));
            }
        }
        for (LaidSeries series : laid) {
            String column = LetterCase.among(series.name(), tables.get("series").columns())
                    .orElse(series.name());
            Map<String, String> cells =
                    Map.of("year", Integer.toString(series.year), "series", series.replaced, "value", column);
            edits.add(new Edit.InsertRow(TABLE, new Row(newKey.getAsLong(), cells)));
        }
        if (!otherYears.isEmpty()) {
            warnings.add(Message.of("weather.otherYears", String.join(", ", otherYears)));
        }
        return edits;
    }

    private String format(Instant time) {
        return Times.format(time, zone);
    }
}
