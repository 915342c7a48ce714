package headroom.study;

import headroom.expression.Term;
import java.util.List;

/** What one event takes away: units, and what DC links or ties deliver. An import below 0 loses no supply. */
public record Contingency(String id, List<String> units, List<Term> imports, Condition condition)
        implements Conditional {}
