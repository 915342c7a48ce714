package headroom.table.spelling;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A time as somebody wrote it, in any common English or French way. Any thread.
 *
 * @param dates the day that it names under each order that gives one; never empty
 * @param clock from midnight; {@code 24:00} is a whole day
 * @param offset null for a local time
 */
public record TimeSpelling(
        Map<DateOrder, LocalDate> dates,
        Duration clock,
        @Nullable ZoneOffset offset) {
    private static final int LONGEST = 80;
    private static final String CLOCK = "(?:(?:t|,? (?:at |a )?)(?<hour>\\d\\d?)"
            + "(?<rest>(?::| ?h ?)(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?| ?h)?"
            + "(?: ?(?<half>[ap])\\.? ?m\\.?)?"
            + "(?: ?(?<zone>z|utc|gmt|e[sd]t|h[na]e|ces?t|(?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?)(?:\\[[\\w/+-]+])?)?)?";
    private static final String PART = "\\d{1,4}|[a-z]{3,9}";
    private static final String GAP = "(?:st|nd|rd|th|er)?(?:\\.?[-/]|[.,]{0,2} |\\.)";
    private static final Pattern TIME =
            Pattern.compile("(?<a>" + PART + ")" + GAP + "(?<b>" + PART + ")" + GAP + "(?<c>\\d{1,4})" + CLOCK);
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:[-+:\\dZ]++");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)(?=$|[t ])");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("^(\\d{4}-\\d\\d-\\d\\d[t ]\\d\\d)(\\d\\d)(\\d\\d)?");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mer|jeu|ven|sam|dim)[a-z]*|mardi|mar(?=\\.? \\d+ [a-z]))\\.?,? ");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
    private static final List<String> MONTHS = List.of(("january february march april may june july august september"
                    + " october november december janvier fevrier mars avril mai juin juillet aout septembre"
                    + " octobre novembre decembre")
            .split(" "));

    /** Empty if it is no time under any order. */
    public static Optional<TimeSpelling> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts = TIME.matcher(ISO.matcher(text).matches() ? text.toLowerCase(Locale.ROOT) : plain(text));
        try {
            Map<DateOrder, LocalDate> dates =
                    parts.matches() ? dates(parts.group("a"), parts.group("b"), parts.group("c")) : Map.of();
            return dates.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new TimeSpelling(dates, clock(parts), offset(parts.group("zone"))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The different days that it could name. */
    public List<LocalDate> readings() {
        return dates.values().stream().distinct().toList();
    }

    public LocalDateTime on(LocalDate date) {
        return date.atStartOfDay().plus(clock);
    }

    /** On the first day that it could name. */
    public LocalDateTime local() {
        return on(readings().get(0));
    }

    /** Another time of the same day. */
    public TimeSpelling withClock(Duration other) {
        return new TimeSpelling(dates, other, offset);
    }

    /** As ISO 8601. */
    public String text(LocalDate date) {
        return on(date) + (offset == null ? "" : offset.getId());
    }

    private static String plain(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        plain = SPACES.matcher(plain).replaceAll(" ").strip().replace('−', '-').toLowerCase(Locale.ROOT);
        plain = COMPACT.matcher(WEEKDAY.matcher(plain).replaceFirst("")).replaceFirst("$1-$2-$3");
        return COMPACT_CLOCK.matcher(plain).replaceFirst(found -> found.group(3) == null ? "$1:$2" : "$1:$2:$3");
    }

    private static Map<DateOrder, LocalDate> dates(String a, String b, String c) {
        Map<DateOrder, LocalDate> dates = new EnumMap<>(DateOrder.class);
        date(c, b, a).ifPresent(date -> dates.put(DateOrder.DMY, date));
        date(c, a, b).ifPresent(date -> dates.put(DateOrder.MDY, date));
        date(a, b, c).ifPresent(date -> dates.put(DateOrder.YMD, date));
        return Collections.unmodifiableMap(dates);
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        if (!isNumber(year) || (year.length() != 2 && year.length() != 4) || !isNumber(day) || day.length() > 2) {
            return Optional.empty();
        }
        int fullYear = Integer.parseInt(year);
        if (year.length() == 2) {
            fullYear += fullYear < 70 ? 2000 : 1900;
        }
        int number = month(month);
        int dayOfMonth = Integer.parseInt(day);
        return number >= 1 && number <= 12 && YearMonth.of(fullYear, number).isValidDay(dayOfMonth)
                ? Optional.of(LocalDate.of(fullYear, number, dayOfMonth))
                : Optional.empty();
    }

    /** 0 if it is no month, or could be two, as {@code jui} could. */
    private static int month(String text) {
        if (isNumber(text)) {
            return text.length() > 2 ? 0 : Integer.parseInt(text);
        }
        IntPredicate fits = index -> MONTHS.get(index).startsWith(text);
        IntStream found = IntStream.range(0, MONTHS.size()).filter(fits);
        int[] months = found.map(index -> index % 12 + 1).distinct().toArray();
        return months.length == 1 ? months[0] : 0;
    }

    private static boolean isNumber(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static Duration clock(Matcher parts) {
        int hour = number(parts.group("hour"));
        String half = parts.group("half");
        if (half != null) {
            if (hour < 1 || hour > 12) {
                throw new DateTimeException(parts.group());
            }
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String fraction = parts.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        int minute = number(parts.group("minute"));
        int second = number(parts.group("second"));
        // Without minutes, 8-9 is more likely a span of hours than an offset.
        String zone = parts.group("zone");
        if (parts.group("rest") == null && zone != null && zone.matches("-(\\d|1[3-8])")) {
            throw new DateTimeException(parts.group());
        }
        return hour == 24 && minute + second + nanos == 0
                ? Duration.ofDays(1)
                : Duration.ofNanos(LocalTime.of(hour, minute, second, nanos).toNanoOfDay());
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static @Nullable ZoneOffset offset(@Nullable String zone) {
        if (zone == null) {
            return null;
        }
        return switch (zone) {
            case "z", "utc", "gmt" -> ZoneOffset.UTC;
            case "est", "hne" -> ZoneOffset.ofHours(-5);
            case "edt", "hae" -> ZoneOffset.ofHours(-4);
            case "cet" -> ZoneOffset.ofHours(1);
            case "cest" -> ZoneOffset.ofHours(2);
            default -> ZoneOffset.of(zone.startsWith("-") || zone.startsWith("+") ? zone : zone.substring(3));
        };
    }
}
