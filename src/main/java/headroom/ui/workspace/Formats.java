package headroom.ui.workspace;

import headroom.message.Language;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.Margin;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.edit.Scenario;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times in a study's zone, and numbers with their units, as the reader's language writes them. Any thread. */
public record Formats(ZoneId zone) {
    private static final Pattern WRITTEN_TIME =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d(:\\d\\d)?(Z|[-+]\\d\\d:\\d\\d)");
    private static final Pattern POINT_NUMBER = Pattern.compile("[-+]?\\d*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");

    /** Such as {@code Wed 3 Feb 17:00}, with the offset in an hour that a clock change repeats. */
    public String time(Instant time) {
        return format(time, "window.timePattern");
    }

    /** Such as {@code 3 Feb 17:00}. */
    public String shortTime(Instant time) {
        return format(time, "window.shortTimePattern");
    }

    /** A step of a whole day is judged at its worst hour, so the hour at which it starts would mislead. */
    public String step(Period step) {
        return isWholeDay(step) ? day(step.start()) : time(step.start());
    }

    /** The worst hour of a margin's step, or the step itself if it has none. */
    public String step(Period step, @Nullable Instant worstHour) {
        return worstHour == null ? step(step) : time(worstHour);
    }

    public String shortStep(Period step, @Nullable Instant worstHour) {
        return worstHour == null ? shortStep(step) : shortTime(worstHour);
    }

    public String shortStep(Period step) {
        return isWholeDay(step) ? format(step.start(), "window.shortDayPattern") : shortTime(step.start());
    }

    public String period(Period period) {
        return Messages.text("window.period", time(period.start()), time(period.end()));
    }

    /** Such as {@code 3 Feb 2027}. */
    public String day(Instant time) {
        return pattern("window.dayPattern").format(time.atZone(zone));
    }

    /** @param key of a message that holds a pattern of java.time */
    public static DateTimeFormatter pattern(String key) {
        return DateTimeFormatter.ofPattern(
                Messages.text(key), Language.current().locale());
    }

    /** With its year, for where that may not be the study's. */
    public String datedPeriod(Period period) {
        return Messages.text("window.period", format(period.start(), "window.datedPattern"), shortTime(period.end()));
    }

    public String toTheSecond(Instant time) {
        return format(time, "window.clockPattern");
    }

    /** For a field: such as {@code 2027-02-03 17:00}, with the offset only in an hour that a clock change repeats. */
    public String typed(Instant time) {
        LocalDateTime local = time.atZone(zone).toLocalDateTime();
        return (zone.getRules().getValidOffsets(local).size() > 1 ? iso(time) : local.toString()).replace('T', ' ');
    }

    /** A sentence that was worded for a file, with its times as the window writes them. */
    public String readable(Message sentence) {
        return WRITTEN_TIME.matcher(sentence.text()).replaceAll(found -> {
            try {
                return format(Times.parse(found.group(), zone), "window.datedPattern");
            } catch (UserException noTime) {
                return found.group();
            }
        });
    }

    /** As tables and files write it. */
    public String iso(Instant time) {
        return Times.format(time, zone);
    }

    /** Whole MW, but a small figure keeps its decimals, so that a deficit never reads as 0. */
    public static String mw(double mw) {
        return quantity(mw, "MW");
    }

    public static String quantity(double value, String unit) {
        return Double.isFinite(value) ? (number(value, unit) + " " + unit).strip() : number(value);
    }

    /** Levels need their centimetres. */
    public static String number(double value, String unit) {
        return unit.equals("m") && Double.isFinite(value) ? decimals("#,##0.00").format(value) : number(value);
    }

    /** A dash where there is no number. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        String pattern = size < 1 ? "0.##" : size < 10 ? "0.#" : "#,##0";
        String digits = size <= -Margin.DEFICIT_MW ? "0" : decimals(pattern).format(size);
        return value < Margin.DEFICIT_MW ? "−" + digits : digits;
    }

    public static String signed(double value) {
        return (value > -Margin.DEFICIT_MW ? "+" : "") + number(value);
    }

    /** A number as a file holds it, with the reader's decimal mark and all its digits. Other text stays as it is. */
    public static String editable(String stored) {
        return POINT_NUMBER.matcher(stored).matches()
                ? stored.replace('.', symbols().getDecimalSeparator())
                : stored;
    }

    /** Undoes {@link #editable}: where the comma is the decimal mark, {@code 1,234} has only one meaning. */
    public static String withPoint(String typed) {
        boolean comma = symbols().getDecimalSeparator() == ',';
        return comma && COMMA_NUMBER.matcher(typed.strip()).matches()
                ? typed.strip().replace(',', '.')
                : typed;
    }

    /**
     * A number typed in a field.
     *
     * @throws headroom.message.UserException if it is none
     */
    public static double parse(String typed) {
        return Cells.number(withPoint(typed));
    }

    /** The base has no name of its own. */
    public static String scenario(String name) {
        return name.equals(Scenario.BASE) ? Messages.text("window.base") : name;
    }

    private static DecimalFormat decimals(String pattern) {
        return new DecimalFormat(pattern, symbols());
    }

    private static DecimalFormatSymbols symbols() {
        return DecimalFormatSymbols.getInstance(Language.current().locale());
    }

    private boolean isWholeDay(Period step) {
        LocalDate day = step.start().atZone(zone).toLocalDate();
        return step.start().equals(day.atStartOfDay(zone).toInstant())
                && !step.end().isBefore(day.plusDays(1).atStartOfDay(zone).toInstant());
    }

    private String format(Instant time, String patternKey) {
        ZonedDateTime local = time.atZone(zone);
        String text = pattern(patternKey).format(local);
        return zone.getRules().getValidOffsets(local.toLocalDateTime()).size() > 1
                ? text + " " + local.getOffset()
                : text;
    }
}
