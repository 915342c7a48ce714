package headroom.study;

import java.util.List;

/** Units that one event takes away together. */
public record Contingency(String id, List<String> units, Condition condition) implements Conditional {}
