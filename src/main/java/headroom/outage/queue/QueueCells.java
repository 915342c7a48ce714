package headroom.outage.queue;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.spelling.TimeSpelling;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths, times of day and choices as requesters write them. Each method refuses what it cannot be sure of. */
final class QueueCells {
    private static final Pattern NOTHING = Pattern.compile("|n a|na|s o|none|aucune?|tbd|tba|a determiner|a confirmer");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}) ?[:h] ?([0-5]\\d)(?::00)?");
    private static final Pattern AMOUNT = Pattern.compile("\\G[ ,]*(\\d[\\d.,]*) ?(\\p{L}+)\\.?");
    private static final LocalDateTime SPREADSHEET_EPOCH =
            LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int LAST_YEAR_OF_A_LENGTH = 1903;

    private QueueCells() {}

    /** A dash, or words for nothing. A spreadsheet's {@code #N/A} is an error, and not that. */
    static boolean isBlank(String text) {
        return !text.startsWith("#") && NOTHING.matcher(PlainWords.of(text)).matches();
    }

    /**
     * Such as {@code 8}, {@code 8:30}, {@code 3 days} or {@code 1 j 4 h}.
     *
     * @param bareHours what a number with no unit counts
     * @param dayHours the hours of work in a day; a week has five days unless they are whole ones
     */
    static double hours(String text, double bareHours, double dayHours) {
        String lower = text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
        Matcher clock = CLOCK.matcher(lower);
        if (clock.matches()) {
            return Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
        }
        // A spreadsheet's 36:00 is a time on one of the first days of its calendar.
        Optional<LocalDateTime> asDate =
                TimeSpelling.of(text).map(TimeSpelling::local).filter(time -> time.getYear() <= LAST_YEAR_OF_A_LENGTH);
        if (asDate.isPresent()) {
            return Duration.between(SPREADSHEET_EPOCH, asDate.get()).toMinutes() / 60.0;
        }
        OptionalDouble bare = Cells.numberIfAny(text);
        if (bare.isPresent()) {
            return bare.getAsDouble() * bareHours;
        }
        List<MatchResult> amounts = AMOUNT.matcher(lower).results().toList();
        if (amounts.isEmpty() || amounts.get(amounts.size() - 1).end() < lower.length()) {
            throw new UserException("intake.notALength", Cells.excerpt(text));
        }
        return amounts.stream()
                .mapToDouble(amount -> Cells.number(amount.group(1)) * unitHours(amount.group(2), dayHours, text))
                .sum();
    }

    /** Such as {@code 8}, {@code 08:30}, {@code 8 h}, {@code 4 pm}, or a spreadsheet's share of a day. */
    static double hourOfDay(String text) {
        OptionalDouble bare = Cells.numberIfAny(text);
        if (bare.isPresent() && bare.getAsDouble() >= 0 && bare.getAsDouble() <= 24) {
            double number = bare.getAsDouble();
            return number < 1 ? Math.rint(number * 24 * 60) / 60 : number;
        }
        return TimeSpelling.of("2000-01-01 " + text)
                .filter(time -> time.offset() == null)
                .map(time -> time.clock().toMinutes() / 60.0)
                .orElseThrow(() -> new UserException("study.notATime", Cells.excerpt(text)));
    }

    static boolean isDaily(String text) {
        return switch (PlainWords.of(text)) {
            case "daily", "day", "days", "quotidien", "quotidienne", "journalier", "de jour", "jour" -> true;
            case "continuous", "continu", "continue", "en continu" -> false;
            default -> throw new UserException("study.notAChoice", Cells.excerpt(text), "continuous, daily");
        };
    }

    static double priority(String text) {
        return switch (PlainWords.of(text)) {
            case "urgent", "urgente", "critical", "critique" -> 0;
            case "high", "haute", "elevee" -> 1;
            case "medium", "normal", "normale", "moyenne" -> 2;
            case "low", "basse", "faible" -> 3;
            default -> Cells.number(text.replaceFirst("^[Pp] ?(?=\\d)", ""));
        };
    }

    /** Infinite for work that cannot be recalled. */
    static double recallHours(String text, double bareHours) {
        return switch (PlainWords.of(text)) {
            case "no", "non", "never", "jamais", "not recallable", "non rappelable" -> Double.POSITIVE_INFINITY;
            case "immediate", "immediat" -> 0;
            default -> hours(text, bareHours, 24);
        };
    }

    /** The hours in the unit that a header names, such as {@code Recall (min)}; one if it names none. */
    static double headerHours(String header) {
        List<String> words = Cells.words(PlainWords.of(header));
        if (!Collections.disjoint(words, Set.of("min", "mins", "minutes"))) {
            return 1 / 60.0;
        }
        if (!Collections.disjoint(words, Set.of("weeks", "semaines"))) {
            return 7 * 24;
        }
        return Collections.disjoint(words, Set.of("days", "jours")) ? 1 : 24;
    }

    /** As a cell holds it; empty for an infinite number. */
    static String figure(double number) {
        return Double.isFinite(number) ? Printer.number(Math.rint(number * 1e4) / 1e4) : "";
    }

    private static double unitHours(String unit, double dayHours, String text) {
        return switch (unit) {
            case "min", "mins", "mn", "minute", "minutes" -> 1 / 60.0;
            case "h", "hr", "hrs", "hour", "hours", "heure", "heures" -> 1;
            case "d", "day", "days", "j", "jr", "jrs", "jour", "jours" -> dayHours;
            case "w", "wk", "wks", "week", "weeks", "sem", "semaine", "semaines" -> dayHours * (dayHours < 24 ? 5 : 7);
            default -> throw new UserException("intake.notALength", Cells.excerpt(text));
        };
    }
}
