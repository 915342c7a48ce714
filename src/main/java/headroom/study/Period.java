package headroom.study;

import java.time.Duration;
import java.time.Instant;

/** From {@code start}, included, to {@code end}, excluded. */
public record Period(Instant start, Instant end) {
    public boolean overlaps(Period other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    public boolean contains(Instant time) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    public double seconds() {
        return Duration.between(start, end).toMillis() / 1000.0;
    }

    public double hours() {
        return seconds() / 3600;
    }

    /** The volume that 1 m³/s carries in this time. */
    public double hm3PerM3s() {
        return seconds() / 1e6;
    }
}
