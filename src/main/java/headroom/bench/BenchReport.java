package headroom.bench;

/** Where the benchmark's figures go. */
@FunctionalInterface
public interface BenchReport {
    void line(String key, Object... arguments);
}
