package headroom.schedule;

/**
 * What came of solving a part of a draft again.
 *
 * @param saving in the compact model; 0 if the draft is unchanged
 * @param work in the units of {@link GrowingLp#work}
 */
record Gain(Draft draft, double saving, double work) {}
