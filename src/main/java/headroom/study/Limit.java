package headroom.study;

/** A stability limit: {@code quantity} stays below {@code expression} if {@code upper}, and otherwise above it. */
public record Limit(String id, Formula quantity, boolean upper, Formula expression, Condition condition)
        implements Conditional {}
