package headroom.risk;

/** The indices with no restoration action, and with the actions that leave the least deficit in each hour. */
public record Adequacy(Indices before, Indices after) {
    /** The ways in which the indices are broken down. */
    public enum Grouping {
        /** Written as 2027-01. */
        MONTH,
        /** The hour of the day at which it starts, from 00 to 23. */
        HOUR,
        /** Each by its own deficits, so that they may add up to more than the whole. */
        RESERVE
    }

    /** The indices of one month, one hour of the day or one reserve. */
    public record AdequacyPart(Grouping by, String name, Adequacy adequacy) {}
}
