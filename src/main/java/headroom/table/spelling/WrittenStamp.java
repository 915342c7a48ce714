package headroom.table.spelling;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** What a file of series writes to say when a row holds. Its dates may still be open to two readings. */
public sealed interface WrittenStamp {
    /** The time, the start of the range, or the day. */
    String time();

    /** That of a range's end, if it has one. */
    default @Nullable ZoneOffset endOffset() {
        return null;
    }

    /** Such as {@code 2027-01-15 01:00}. */
    record Moment(String time) implements WrittenStamp {}

    /** Such as {@code 15.01.2027 00:00 - 15.01.2027 01:00}, or a month. */
    record Range(String time, String end) implements WrittenStamp {
        @Override
        public @Nullable ZoneOffset endOffset() {
            return TimeSpelling.of(end).map(TimeSpelling::offset).orElse(null);
        }
    }

    /** Such as {@code 2027-01-15 00:00-01:00}. The day of {@code end} means nothing. */
    record ClockRange(String time, TimeSpelling end) implements WrittenStamp {
        @Override
        public @Nullable ZoneOffset endOffset() {
            return end.offset();
        }
    }

    /** A day and the number of one of its hours or periods, such as {@code 2027-11-07 25}. */
    record Numbered(String time, int number) implements WrittenStamp {}
}
