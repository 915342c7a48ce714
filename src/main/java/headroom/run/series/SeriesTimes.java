package headroom.run.series;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.study.Period;
import headroom.table.spelling.StampForms;
import headroom.table.spelling.TimeSpelling;
import headroom.table.spelling.TimeZones;
import headroom.table.spelling.WrittenStamp;
import headroom.table.spelling.WrittenStamp.ClockRange;
import headroom.table.spelling.WrittenStamp.Numbered;
import headroom.table.spelling.WrittenStamp.Range;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the period of each row of a file of series, and says where that took a guess. One thread. */
final class SeriesTimes {
    /** A logger's stamp that is this near to a minute, or to the middle of one, is taken for it. */
    private static final int MOST_DRIFT_SECONDS = 5;

    private static final int HALF_MINUTE_SECONDS = 30;
    private static final Pattern ZONE_NAME =
            Pattern.compile("(?i)(?<!\\p{L})((utc|gmt)([-+]\\d\\d?(:\\d\\d)?)?|cet)(?!\\p{L})");

    private final List<Stamped> rows;
    private final SeriesRequest request;
    private final TimeColumns columns;
    private final SeriesNotes notes;
    private final ZoneId zone;

    /**
     * @param row in the file
     * @param text as the file has it
     * @param end of a range that has two dates
     */
    record Stamped(
            int row,
            String text,
            WrittenStamp form,
            TimeSpelling time,
            @Nullable TimeSpelling end) {
        boolean isRange() {
            return form instanceof Range || form instanceof ClockRange;
        }

        int number() {
            return form instanceof Numbered numbered ? numbered.number() : 0;
        }
    }

    /** @param rows oldest first; never empty */
    SeriesTimes(List<Stamped> rows, SeriesRequest request, TimeColumns columns, SeriesNotes notes) {
        this.rows = rows;
        this.request = request;
        this.columns = columns;
        this.notes = notes;
        zone = Objects.requireNonNullElse(request.zone(), ZoneOffset.UTC);
    }

    /** @throws UserException at the first row whose time cannot be used */
    List<Period> periods() {
        Stamped first = rows.get(0);
        for (Stamped row : rows) {
            if (row.isRange() != first.isRange()
                    || row.form() instanceof Numbered != first.form() instanceof Numbered) {
                throw notes.located(
                        row.row(), columns.label(), Message.of("series.otherForm", row.text(), first.text()));
            }
        }
        var stamps = first.form() instanceof Numbered ? numberedTimes() : roundedTimes();
        StampInstants instants = new StampInstants(stamps, zone, request.stamp() == Stamp.END && !first.isRange());
        List<ZonedDateTime> times = each(instants::time);
        checkZone(times);
        List<Period> periods = first.isRange() ? ranges(times) : spaced(times);
        warnOfRows(
                "series.gaps",
                i -> i > 0 && periods.get(i).start().isAfter(periods.get(i - 1).end()));
        for (int i = 1; i < rows.size(); i++) {
            if (periods.get(i).start().isBefore(periods.get(i - 1).end())) {
                String key = first.isRange() ? "series.overlap" : "series.uneven";
                throw notes.located(rows.get(i).row(), columns.label(), Message.of(key));
            }
        }
        return periods;
    }

    private List<TimeSpelling> numberedTimes() {
        HourNumbers hours = new HourNumbers(
                rows.stream().map(row -> row.time().local().toLocalDate()).toList(),
                rows.stream().map(Stamped::number).toList(),
                zone);
        if (!hours.fillsADay() && !columns.clock().isEmpty() && !columns.namesHours()) {
            notes.warn(Message.of("series.takenForHours", columns.label()));
        }
        if (hours.runsToMidnight() && request.stamp() != Stamp.END) {
            notes.warn(Message.of("series.numberedByEnds", columns.label()));
        }
        return each(hours::time);
    }

    private List<TimeSpelling> roundedTimes() {
        boolean minutesApart = IntStream.range(1, rows.size())
                .mapToLong(i -> Math.abs(Duration.between(
                                rows.get(i - 1).time().local(),
                                rows.get(i).time().local())
                        .toSeconds()))
                .allMatch(seconds -> seconds == 0 || seconds >= HALF_MINUTE_SECONDS);
        List<TimeSpelling> times = rows.stream()
                .map(row -> rounded(row.time(), minutesApart ? HALF_MINUTE_SECONDS : 1))
                .toList();
        IntFunction<Duration> moved =
                i -> times.get(i).clock().minus(rows.get(i).time().clock());
        warnOfRows("series.rounded", i -> moved.apply(i).abs().toSeconds() > 0);
        return times;
    }

    private static TimeSpelling rounded(TimeSpelling time, int stepSeconds) {
        double seconds = time.clock().toMillis() / 1000.0;
        long round = Math.round(seconds / stepSeconds) * stepSeconds;
        return time.withClock(
                Duration.ofSeconds(Math.abs(round - seconds) <= MOST_DRIFT_SECONDS ? round : Math.round(seconds)));
    }

    private List<Period> spaced(List<ZonedDateTime> times) {
        StampedPeriods periods = new StampedPeriods(times, zone, request.stamp());
        if (request.stamp() != Stamp.START) {
            warnOfRows("series.spacingChanges", periods::changesLengthAt);
        }
        return each(periods::period);
    }

    /** From 1 to 31 January takes in the 31st, unless the next row starts on it. */
    private List<Period> ranges(List<ZonedDateTime> starts) {
        Set<LocalDateTime> firstDays =
                starts.stream().map(ZonedDateTime::toLocalDateTime).collect(Collectors.toSet());
        boolean lastDays = rows.stream()
                .allMatch(row -> row.form() instanceof Range range
                        && StampForms.isDay(range.end())
                        && (requireNonNull(row.end()).local().equals(row.time().local())
                                || !firstDays.contains(requireNonNull(row.end()).local())));
        return each(i -> new Period(
                starts.get(i).toInstant(),
                end(rows.get(i), starts.get(i), lastDays).orElseThrow(() -> new UserException("series.endsFirst"))));
    }

    private static Optional<Instant> end(Stamped row, ZonedDateTime start, boolean lastDay) {
        TimeSpelling end = rounded(
                row.form() instanceof ClockRange range ? range.end() : requireNonNull(row.end()), HALF_MINUTE_SECONDS);
        Optional<ZoneOffset> offset = Optional.ofNullable(end.offset());
        if (row.form() instanceof Range) {
            return StampInstants.end(start, end.local().plusDays(lastDay ? 1 : 0), offset);
        }
        LocalDateTime sameDay = end.on(start.toLocalDate());
        return StampInstants.end(start, sameDay, offset)
                .or(() -> StampInstants.end(start, sameDay.plusDays(1), offset));
    }

    /** Warns where the file speaks of another zone than the one that it is read in. */
    private void checkZone(List<ZonedDateTime> times) {
        Stamped first = rows.get(0);
        if (first.time().offset() != null) {
            Stream<Duration> clocks = rows.stream().map(row -> row.time().clock());
            boolean daily = !first.isRange() && clocks.allMatch(first.time().clock()::equals);
            if (daily && !times.get(0).getZone().equals(zone) && StampForms.mayBeRange(first.text())) {
                notes.warn(Message.of("series.offsetOrRange", first.text()));
            }
            return;
        }
        Matcher name = ZONE_NAME.matcher(columns.label() + " " + first.text());
        if (name.find()) {
            TimeZones.named(name.group().toUpperCase(Locale.ROOT))
                    .filter(named -> times.stream()
                            .anyMatch(time -> !named.getRules()
                                    .getOffset(time.toInstant())
                                    .equals(time.getOffset())))
                    .ifPresent(named -> notes.warn(Message.of("series.otherZone", name.group(), zone)));
        }
    }

    private <T> List<T> each(IntFunction<T> read) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> notes.at(rows.get(i).row(), columns.label(), () -> read.apply(i)))
                .toList();
    }

    private void warnOfRows(String key, IntPredicate index) {
        IntStream found = IntStream.range(0, rows.size()).filter(index);
        notes.warn(key, found.mapToObj(i -> rows.get(i).row()).toList(), "");
    }
}
