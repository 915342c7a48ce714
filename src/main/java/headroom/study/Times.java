package headroom.study;

import headroom.message.Message;
import headroom.message.UserException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes ISO 8601 times. */
public final class Times {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ](\\d\\d?)(:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)? ?([Zz]|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private Times() {}

    /** Such as {@code 2027-02-03T17:00-05:00}. */
    public static String format(Instant time, ZoneId zone) {
        return time.atZone(zone).toOffsetDateTime().toString().replace("Z", "+00:00");
    }

    /**
     * A time with no offset is in the zone; of a repeated hour it is the first.
     *
     * @throws UserException if it is no such time
     */
    public static Instant parse(String text, ZoneId zone) {
        return parse(text, zone, Instant.MIN);
    }

    /** As above, but a time in a repeated hour is the second one if the first is not after {@code previous}. */
    public static Instant parse(String text, @Nullable ZoneId zone, Instant previous) {
        Matcher parts = ISO.matcher(text.strip());
        if (!parts.matches()) {
            throw new UserException(Message.of("study.notATime", Cells.excerpt(text)));
        }
        try {
            int hour = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
            String rest = parts.group(3) == null ? ":00" : parts.group(3);
            LocalDateTime day = LocalDateTime.parse(parts.group(1) + "T00" + rest);
            LocalDateTime local =
                    hour == 24 && day.toLocalTime().toSecondOfDay() == 0 ? day.plusDays(1) : day.withHour(hour);
            if (parts.group(4) != null) {
                return local.toInstant(ZoneOffset.of(parts.group(4).toUpperCase(Locale.ROOT)));
            }
            if (zone == null) {
                throw new UserException(Message.of("study.noTimeZone", text));
            }
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                throw new UserException(Message.of("study.skippedTime", text, zone));
            }
            ZonedDateTime first = local.atZone(zone);
            return (first.toInstant().isAfter(previous) ? first : first.withLaterOffsetAtOverlap()).toInstant();
        } catch (DateTimeException e) {
            throw new UserException(Message.of("study.notATime", Cells.excerpt(text)), e);
        }
    }
}
