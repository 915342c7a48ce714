package headroom.result;

import java.time.Instant;

/**
 * One line of a study's run log.
 *
 * @param kind {@code monitor}, {@code restore} or {@code schedule}
 * @param version of Headroom
 * @param inputHash of all that the run was solved from
 */
public record RunRecord(
        String scenario, String kind, Instant storedAt, String user, String version, String inputHash, int steps) {}
