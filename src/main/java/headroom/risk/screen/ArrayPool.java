package headroom.risk.screen;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps one copy of each array, since most of an hour's data is that of the hour before. It stops at a fixed size. Any thread. */
final class ArrayPool {
    private static final long MOST_BYTES = 400_000_000;
    private static final int ENTRY_BYTES = 112;

    private final Map<Object, Object> kept = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();

    /** Nobody changes the array afterwards. */
    double[] shared(double[] values) {
        return shared(DoubleBuffer.wrap(values), 8L * values.length).array();
    }

    <T> T shared(T value, long size) {
        @SuppressWarnings("unchecked") // Each value is its own key.
        T known = (T) (hasRoom() ? kept.putIfAbsent(value, value) : kept.get(value));
        if (known == null) {
            charge(size + ENTRY_BYTES);
        }
        return known == null ? value : known;
    }

    void charge(long size) {
        bytes.addAndGet(size);
    }

    boolean hasRoom() {
        return bytes.get() < MOST_BYTES;
    }
}
