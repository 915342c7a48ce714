package headroom.study;

import java.util.List;

/** A remedial action. One of lower priority is taken sooner. Its name is its id where it has none. */
public record Action(String id, String name, Value priority, List<String> requires, List<Effect> effects) {}
