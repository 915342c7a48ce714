package headroom.season;

/**
 * What a placement is to achieve, once as many requests as can be are placed without a deficit, by priority.
 *
 * @param avoidUnstudied whether two requests are kept apart if together they make a topology that has no limit of its own
 * @param seconds of wall time, the final check of every hour included
 */
public record SeasonGoal(Aim aim, boolean avoidUnstudied, double seconds) {
    public static final double DEFAULT_SECONDS = 60;

    public enum Aim {
        /** Raise the lowest restored margin, then the next lowest, and so on. */
        MARGINS,
        /** Move the fewest requests from their preferred start, and those as little as can be. */
        FEWEST_MOVES,
        /** For comparison: each request in turn takes the first start that it can, from its preferred one. */
        FIRST_COME
    }
}
