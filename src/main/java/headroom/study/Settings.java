package headroom.study;

import java.time.ZoneId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code study} table. */
public record Settings(
        String name,
        ZoneId timeZone,
        String loadCentre,
        Value sfcUpMw,
        Value sfcDownMw,
        Value sfcTotalMw,
        Value yieldCost,
        Formula pfcMw,
        @Nullable Formula worstLimitMw,
        boolean countPlaced) {
    public Stream<Formula> frequencyFormulas() {
        return Stream.concat(Stream.of(pfcMw), Stream.ofNullable(worstLimitMw));
    }
}
