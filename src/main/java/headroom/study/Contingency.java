package headroom.study;

import headroom.expression.Term;
import java.util.List;

/**
 * What one event takes away.
 *
 * @param imports what each DC link or tie that it takes delivers. One that is below 0 loses no supply
 */
public record Contingency(String id, List<String> units, List<Term> imports, Condition condition)
        implements Conditional {}
