package headroom.result;

/**
 * Something that holds a margin back.
 *
 * @param table {@code limits}, {@code topology} or {@code links}; empty, like the id, for all of them lifted at once
 * @param bottledMw how far the margin would rise if this alone were lifted
 */
public record Bottleneck(String table, String id, double bottledMw) {}
