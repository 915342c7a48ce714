package headroom.expression;

/** The characters of the original text that a node came from, {@code end} excluded. */
public record Span(int start, int end) {
    /** For a node that no text gave. */
    public static final Span NONE = new Span(0, 0);
}
