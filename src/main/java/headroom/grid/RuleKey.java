package headroom.grid;

import headroom.result.Violation.Rule;
import headroom.study.Conditional;
import headroom.table.Place;
import org.jspecify.annotations.Nullable;

/**
 * One rule as it applies to one object.
 *
 * @param row that of the study, where several rows can have one id
 */
public record RuleKey(Rule rule, String subject, @Nullable Place row) {
    public RuleKey(Rule rule, String subject) {
        this(rule, subject, null);
    }

    public RuleKey(Rule rule, Conditional row) {
        this(rule, row.id(), row.condition().place());
    }
}
