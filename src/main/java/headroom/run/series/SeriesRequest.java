package headroom.run.series;

import headroom.table.spelling.Ambiguities;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read series out of a file.
 *
 * @param timeColumn one of {@link SeriesSource#timeChoices}
 * @param names the series' name for each column that is wanted
 * @param zone of stamps that have no offset
 */
public record SeriesRequest(
        String sheet,
        String timeColumn,
        Map<String, String> names,
        @Nullable ZoneId zone,
        Stamp stamp,
        Ambiguities.Choices choices) {
    /** Where in its hour, or other interval, a row's time stands. */
    public enum Stamp {
        START,
        MIDDLE,
        END
    }

    public SeriesRequest {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    }
}
