package headroom.study;

import headroom.expression.Interval;
import headroom.table.Place;

/** A period in which equipment is out, forced on, or restricted to a range of MW. */
public record Outage(
        String id,
        String equipment,
        OutageKind kind,
        Period period,
        Interval rangeMw,
        OutageStatus status,
        Place place) {
    public enum OutageKind {
        OUT,
        FORCED_ON,
        RESTRICTED
    }

    /** Only an approved outage counts in margins and schedules. */
    public enum OutageStatus {
        APPROVED,
        REQUESTED,
        REJECTED
    }

    /** One that no table holds. */
    public static Outage of(String equipment, Period period) {
        Interval anyMw = new Interval(0, Double.POSITIVE_INFINITY);
        return new Outage("", equipment, OutageKind.OUT, period, anyMw, OutageStatus.APPROVED, Place.of("outages"));
    }

    public Outage over(Period other) {
        return new Outage(id, equipment, kind, other, rangeMw, status, place);
    }

    /** Whether both come from one row of {@code outages} or {@code requests}, whatever their periods. */
    public boolean isSameRow(Outage other) {
        return place.isSameRow(other.place);
    }

    public boolean isOfRequest() {
        return place.table().equals("requests");
    }

    public boolean isApproved() {
        return status == OutageStatus.APPROVED;
    }

    /** Its id, if it has one, and its equipment. */
    public String label() {
        return (id + " " + equipment).strip();
    }
}
