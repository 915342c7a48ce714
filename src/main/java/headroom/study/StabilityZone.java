package headroom.study;

import java.util.List;

/** Plants that together hold a PFC. Its {@code abs_mw} and {@code rate} are each a {@link RuleParameter}. */
public record StabilityZone(String id, List<String> plants) {}
