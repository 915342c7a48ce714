package headroom.cli.console;

import headroom.run.solve.Job;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into a request to stop a job, and holds the process until the command has written what it has. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 30;

    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private final Thread hook;
    private volatile @Nullable Runnable stop;
    private volatile boolean interrupted;

    public Interruption(Terminal terminal) {
        hook = new Thread(() -> interrupt(terminal), "interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public void stops(Runnable work) {
        stop = work;
    }

    public <T> Job<T> stopping(Job<T> job) {
        stops(job::stop);
        return job;
    }

    private void interrupt(Terminal terminal) {
        interrupted = true;
        Runnable running = stop;
        if (running != null) {
            terminal.say("cli.stopping");
            running.run();
            finished.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    @Override
    public void close() {
        finished.complete(true);
        if (!interrupted) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
