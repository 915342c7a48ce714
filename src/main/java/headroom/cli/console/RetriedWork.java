package headroom.cli.console;

import headroom.message.Faults;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Pieces of work, such as the writing of a file, of which one may fail while the others go on. One thread. */
public final class RetriedWork {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Each attempt that fills the heap may make a refresh fail too. */
    private static final long MEMORY_PAUSE_NANOS = TimeUnit.MINUTES.toNanos(5);

    private record Failure(String text, long retryAtNanos) {}

    private final Terminal terminal;
    private final Map<String, Failure> failures = new HashMap<>();
    private boolean pausing = true;

    public RetriedWork(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the work, unless it failed a moment ago, and says if it was done. A failure is told once while it lasts. */
    public boolean attempt(String name, Runnable work) {
        Failure last = failures.get(name);
        if (last != null && pausing && System.nanoTime() - last.retryAtNanos() < 0) {
            return false;
        }
        try {
            work.run();
            failures.remove(name);
            return true;
        } catch (RuntimeException | Error e) {
            String text = Faults.explain(e);
            if (last == null || !last.text().equals(text)) {
                terminal.say("cli.error", text);
            }
            long pauseNanos = Faults.isOutOfMemory(e) ? MEMORY_PAUSE_NANOS : PAUSE_NANOS;
            failures.put(name, new Failure(text, System.nanoTime() + pauseNanos));
            return false;
        }
    }

    /** For the last attempts, which no other follows. */
    public void stopPausing() {
        pausing = false;
    }

    public boolean hasFailures() {
        return !failures.isEmpty();
    }
}
