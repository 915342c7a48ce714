package headroom.study;

import java.util.List;

/** Plants that together hold a PFC of {@code min(absMw, rate × Ptrans)}. */
public record StabilityZone(String id, List<String> plants, Value absMw, Value rate) {}
