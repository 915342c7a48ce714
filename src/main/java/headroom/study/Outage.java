package headroom.study;

import headroom.expression.Interval;
import headroom.table.Place;

/** A period in which equipment is out, forced on, or restricted to a range of MW. */
public record Outage(String id, String equipment, Kind kind, Period period, Interval rangeMw, Place place) {
    public enum Kind {
        OUT,
        FORCED_ON,
        RESTRICTED
    }
}
