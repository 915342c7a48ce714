package headroom.study;

import java.util.List;

/**
 * A remedial action.
 *
 * @param name its id where it has none
 * @param priority lower is taken sooner
 */
public record Action(String id, String name, Value priority, List<String> requires, List<Effect> effects) {}
