package headroom.study;

import headroom.expression.Term;
import java.util.List;

/**
 * What one event takes away: units, and what DC links or ties deliver. An import below 0 loses no supply.
 *
 * @param elements the lines, transformers and buses that go too, in a contingency analysis
 */
public record Contingency(String id, List<String> units, List<Term> imports, List<String> elements, Condition condition)
        implements Conditional {}
