package headroom.study;

/**
 * The name of a cell that only a schedule rule and its check read. Any value column of the schema that no record holds is
 * one, so a new rule needs no change to a record or a reader. Its values may follow a series, and may not be negative.
 */
public record RuleParameter(String table, String id, String column) {}
