package headroom.run.series;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Times;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.LongToDoubleFunction;

/**
 * Series as read from a file, each row with the period that it stands for. Any thread.
 *
 * @param lines in order of time; never empty
 * @param ranges whether the file gives both ends of each period, so that the kind of stamp plays no part
 */
public record ImportedSeries(List<String> names, List<ImportedRow> lines, boolean ranges, List<Message> warnings) {
    /**
     * @param number the row in the file
     * @param stamp as the file spells it
     * @param values by name, without those that the file leaves empty
     */
    public record ImportedRow(int number, String stamp, Period period, Map<String, Double> values) {}

    /** @throws UserException at the first row or choice that cannot be used, which it names */
    public static ImportedSeries read(SeriesSource source, SeriesRequest request) {
        return new SeriesReading(source, request).read();
    }

    public Period span() {
        return Period.span(lines.stream().map(ImportedRow::period).toList());
    }

    /** How many rows there are and when, then the range of each series: enough to check them against their source. */
    public List<Message> summary(ZoneId zone) {
        String start = Times.format(span().start(), zone);
        String end = Times.format(span().end(), zone);
        List<Message> summary =
                new ArrayList<>(List.of(Message.of("series.span", lines.size(), lengths(), start, end)));
        for (String name : names) {
            List<ImportedRow> filled = lines.stream()
                    .filter(line -> line.values().containsKey(name))
                    .toList();
            Comparator<ImportedRow> byValue = Comparator.comparingDouble(line -> value(line, name));
            ImportedRow peak = Collections.max(filled, byValue);
            double least = value(Collections.min(filled, byValue), name);
            String peakTime = Times.format(peak.period().start(), zone);
            summary.add(Message.of("series.range", name, least, value(peak, name), peakTime));
        }
        return summary;
    }

    /** In days where no row is shorter than one, which a change of the clocks leaves whole. */
    private Message lengths() {
        LongSummaryStatistics seconds =
                lines.stream().mapToLong(line -> (long) line.period().seconds()).summaryStatistics();
        boolean days = seconds.getMin() >= Duration.ofHours(23).toSeconds();
        LongToDoubleFunction inUnit = length -> days ? Math.rint(length / 86_400.0) : length / 60.0;
        double least = inUnit.applyAsDouble(seconds.getMin());
        double most = inUnit.applyAsDouble(seconds.getMax());
        Message unit = Message.of(days ? "series.days" : "series.minutes", most);
        return least == most ? unit : Message.of("series.lengths", least, unit);
    }

    private static double value(ImportedRow line, String name) {
        return requireNonNull(line.values().get(name));
    }
}
