package headroom.run;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.study.Period;
import headroom.study.Times;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Series as read from a file, each row with the period that it stands for. Any thread.
 *
 * @param lines in order of time; never empty
 */
public record ImportedSeries(List<String> names, List<Line> lines, Duration interval, List<Message> warnings) {
    /**
     * @param number the row in the file
     * @param stamp as the file spells it
     * @param values by name, without those that the file leaves empty
     */
    public record Line(int number, String stamp, Period period, Map<String, Double> values) {}

    /** @throws UserException at the first row or choice that cannot be used, which it names */
    public static ImportedSeries read(SeriesSource source, SeriesRequest request) {
        return new SeriesReading(source, request).read();
    }

    public Period span() {
        return new Period(
                lines.get(0).period().start(),
                lines.get(lines.size() - 1).period().end());
    }

    /** How many rows there are and when, then the range of each series: enough to check them against their source. */
    public List<Message> summary(ZoneId zone) {
        List<Message> summary = new ArrayList<>(List.of(Message.of(
                "series.span",
                lines.size(),
                interval.toSeconds() / 60.0,
                Times.format(span().start(), zone),
                Times.format(span().end(), zone))));
        for (String name : names) {
            List<Line> filled = lines.stream()
                    .filter(line -> line.values().containsKey(name))
                    .toList();
            Comparator<Line> byValue = Comparator.comparingDouble(line -> value(line, name));
            Line peak = Collections.max(filled, byValue);
            summary.add(Message.of(
                    "series.range",
                    name,
                    value(Collections.min(filled, byValue), name),
                    value(peak, name),
                    Times.format(peak.period().start(), zone)));
        }
        return summary;
    }

    private static double value(Line line, String name) {
        return requireNonNull(line.values().get(name));
    }
}
