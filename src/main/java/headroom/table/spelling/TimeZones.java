package headroom.table.spelling;

import headroom.table.Table;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds time zones by name. Any thread. */
public final class TimeZones {
    private TimeZones() {}

    /** A region in any letter case, or an offset. */
    public static Optional<ZoneId> named(String text) {
        try {
            Stream<String> regions = ZoneId.getAvailableZoneIds().stream().filter(text::equalsIgnoreCase);
            return Optional.of(ZoneId.of(regions.findFirst().orElse(text)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The zone that the settings name, whatever else is wrong with the study. */
    public static Optional<ZoneId> of(Table settings) {
        return settings.setting("time_zone").flatMap(TimeZones::named);
    }
}
