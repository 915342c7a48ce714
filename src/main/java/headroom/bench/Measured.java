package headroom.bench;

import headroom.run.solve.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * A result, with the wall time that it took and the most memory that the process held meanwhile.
 *
 * @param peakMb resident memory, native included, where the system tells it; otherwise Java's heap
 */
record Measured<T>(T result, double seconds, double peakMb) {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final long SAMPLE_MILLISECONDS = 50;

    static <T> Measured<T> of(Supplier<Job<T>> start) {
        double earlierHighMb = statusMb("VmHWM:").orElse(0);
        long begun = System.nanoTime();
        Job<T> job = start.get();
        CompletableFuture<Long> ended = job.result().handle((result, failure) -> System.nanoTime());
        double peakMb = memoryMb();
        for (boolean done = false; !done; peakMb = Math.max(peakMb, memoryMb())) {
            done = job.endsWithin(SAMPLE_MILLISECONDS);
        }
        // The system's own high-water mark misses nothing between samples, but is this work's only if it has risen.
        double highMb = statusMb("VmHWM:").orElse(0);
        return new Measured<>(
                job.await(), (ended.join() - begun) / 1e9, highMb > earlierHighMb ? Math.max(peakMb, highMb) : peakMb);
    }

    static double memoryMb() {
        return statusMb("VmRSS:").orElseGet(Measured::heapMb);
    }

    private static OptionalDouble statusMb(String field) {
        try {
            return Files.readAllLines(STATUS).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException e) {
            return OptionalDouble.empty();
        }
    }

    private static double heapMb() {
        return Runtime.getRuntime().totalMemory() / 1048576.0;
    }
}
