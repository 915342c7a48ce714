package headroom.study;

/** A row that shares its id with the rows for other topologies. */
public interface Conditional {
    String id();

    Condition condition();
}
