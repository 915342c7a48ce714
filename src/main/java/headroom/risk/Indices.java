package headroom.risk;

import java.util.List;

/**
 * The indices of adequacy. Each is a mean for one sample, over the whole period.
 *
 * @param loleDays loss of load expectation: the days with a short hour
 * @param lolhHours loss of load hours: the short hours
 * @param eueMwh expected unserved energy: the short hours' deficits
 */
public record Indices(Estimate loleDays, Estimate lolhHours, Estimate eueMwh) {
    public List<Estimate> all() {
        return List.of(loleDays, lolhHours, eueMwh);
    }
}
