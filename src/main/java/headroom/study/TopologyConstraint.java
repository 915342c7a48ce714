package headroom.study;

import java.util.List;

/** A cap on the total output of some units. */
public record TopologyConstraint(String id, List<String> units, Formula limit, Condition condition)
        implements Conditional {}
