package headroom.study;

import org.jspecify.annotations.Nullable;

/** A part of the grid that balances as one. {@code x} and {@code y}, from 0 to 100, place it on the map. */
public record Zone(
        String id,
        Value loadMw,
        Value fixedMw,
        @Nullable Double x,
        @Nullable Double y) {}
