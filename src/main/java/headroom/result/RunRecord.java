package headroom.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a study's run log: who solved what, when, and from which inputs.
 *
 * @param kind {@code monitor}, {@code restore}, {@code schedule}, {@code guideline_check} or {@code guideline_repair}
 * @param version of Headroom
 * @param inputHash of all that the run was solved from
 * @param start of its first step; absent, like the end, if it has no steps or its file did not record them
 * @param options how it was asked for, as the command line spells that
 */
public record RunRecord(
        String scenario,
        String kind,
        Instant storedAt,
        String user,
        String version,
        String inputHash,
        int steps,
        @Nullable Instant start,
        @Nullable Instant end,
        String options) {}
