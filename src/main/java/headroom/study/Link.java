package headroom.study;

/** The lines between two zones. Its flow is measured at {@code from}. */
public record Link(String id, String from, String to, boolean dc, Value loss, Value minMw, Value maxMw) {}
