package headroom.table.spelling;

import headroom.table.spelling.WrittenStamp.ClockRange;
import headroom.table.spelling.WrittenStamp.Moment;
import headroom.table.spelling.WrittenStamp.Numbered;
import headroom.table.spelling.WrittenStamp.Range;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells times, ranges and numbered hours apart in a file of series. Any thread. */
public final class StampForms {
    private static final int LONGEST = 120;
    private static final int SAMPLED_ROWS = 200;
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    /** Marks of the hour that the clocks repeat, which the order of the rows tells anyway, and of a zone's two names. */
    private static final Pattern MARK = Pattern.compile("(?i)(?<=\\d) ?\\(?(dst|bis|[*xab]|cet/cest)\\)?$");

    private static final Pattern BRACKETED_ZONE = Pattern.compile("(?i)\\(([a-z]{3,4})\\)");
    private static final Pattern BETWEEN = Pattern.compile("(?i) ?[-–—/] ?| (?:to|à|au) ");
    private static final Pattern HAS_CLOCK = Pattern.compile("(?i)\\d ?([:h]|[ap]\\.?m)|\\d[ t]\\d\\d?$");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(.+) (?:he? ?)?(\\d{1,3})(?:\\.0+|(:00){1,2})?");
    private static final Pattern MONTH = Pattern.compile(
            "(?<year>\\d{4})[-/ ](?<month>\\d\\d?|\\p{L}+)|(?<monthFirst>\\d\\d?|\\p{L}+)\\.?[-/ ](?<yearLast>\\d{4})");

    private StampForms() {}

    public static boolean isStamp(String cell) {
        String text = plain(cell);
        return isTime(text) || range(text).or(() -> numbered(text)).isPresent();
    }

    /** Whether it is a day with no time of day. */
    public static boolean isDay(String text) {
        return isTime(text) && !HAS_CLOCK.matcher(text).find();
    }

    /**
     * Reads a column as a whole, since one cell may not tell: {@code 04:00-05:00} is an hour, or a time and its offset.
     * A cell that is not of the column's form is taken for a time.
     */
    public static List<WrittenStamp> read(List<String> cells) {
        List<String> texts = cells.stream().map(StampForms::plain).toList();
        List<String> top =
                texts.stream().filter(StampForms::isStamp).limit(SAMPLED_ROWS).toList();
        if (areRanges(top)) {
            return texts.stream()
                    .map(text -> range(text).orElse(new Moment(text)))
                    .toList();
        }
        // 01:00 is a number only beside 25:00.
        boolean numbers = top.stream().allMatch(text -> numbered(text).isPresent())
                && texts.stream()
                        .anyMatch(text -> !(text.endsWith(":00") && isTime(text))
                                && numbered(text).isPresent());
        return texts.stream()
                .map(text -> numbers ? numbered(text).orElse(new Moment(text)) : new Moment(text))
                .toList();
    }

    /** Whether a time with an offset could also be a range within one day. */
    public static boolean mayBeRange(String cell) {
        return clocks(plain(cell))
                .filter(clocks -> clocks.length().compareTo(Duration.ZERO) > 0)
                .isPresent();
    }

    private record Clocks(Duration start, Duration end) {
        Duration length() {
            return end.minus(start);
        }

        /** An offset stays as it is from row to row, and the end of a range moves on with its start. */
        boolean movesOnTo(Clocks next) {
            return !end.equals(next.end)
                    && (end.equals(next.start) || start.equals(next.end) || length().equals(next.length()));
        }
    }

    private static boolean areRanges(List<String> texts) {
        long votes = IntStream.range(0, texts.size())
                .filter(i -> isTime(texts.get(i))
                        ? movesOn(texts, i - 1) || movesOn(texts, i)
                        : range(texts.get(i)).isPresent())
                .count();
        return 2 * votes > texts.size();
    }

    private static boolean movesOn(List<String> texts, int index) {
        return index >= 0
                && index + 1 < texts.size()
                && clocks(texts.get(index))
                        .flatMap(one -> clocks(texts.get(index + 1)).filter(one::movesOnTo))
                        .isPresent();
    }

    private static Optional<Clocks> clocks(String text) {
        return range(text).orElse(null) instanceof ClockRange range
                ? TimeSpelling.of(range.time())
                        .map(start -> new Clocks(start.clock(), range.end().clock()))
                : Optional.empty();
    }

    private static Optional<WrittenStamp> range(String text) {
        Matcher between = BETWEEN.matcher(text);
        while (text.length() <= LONGEST && between.find()) {
            String start = text.substring(0, between.start());
            String end = text.substring(between.end());
            if (isTime(start)) {
                if (isTime(end)) {
                    return Optional.of(new Range(start, end));
                }
                Optional<TimeSpelling> clock = TimeSpelling.of(LocalDate.EPOCH + " " + end);
                if (clock.isPresent() && !isDay(start)) {
                    return Optional.of(new ClockRange(start, clock.get()));
                }
            }
        }
        return month(text);
    }

    private static Optional<WrittenStamp> month(String text) {
        Matcher parts = MONTH.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String yearFirst = parts.group("year") == null ? "${yearLast}-${monthFirst}-1" : "${year}-${month}-1";
        return TimeSpelling.of(parts.replaceFirst(yearFirst))
                .map(TimeSpelling::local)
                .map(first -> new Range(first.toString(), first.plusMonths(1).toString()));
    }

    private static Optional<WrittenStamp> numbered(String text) {
        Matcher parts = NUMBERED.matcher(text);
        return text.length() <= LONGEST && parts.matches() && isDay(parts.group(1))
                ? Optional.of(new Numbered(parts.group(1), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    private static boolean isTime(String text) {
        return TimeSpelling.of(text).isPresent();
    }

    private static String plain(String cell) {
        if (cell.length() > LONGEST) {
            return cell;
        }
        String text = MARK.matcher(SPACES.matcher(cell).replaceAll(" ").strip()).replaceFirst("");
        return BRACKETED_ZONE.matcher(text).replaceAll("$1");
    }
}
