package headroom.run.solve;

import java.util.Comparator;
import java.util.concurrent.Executor;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The threads that every solve runs on. Waiting work is taken by priority, then in order of arrival. Any thread. */
final class SolverPool implements AutoCloseable {
    /** The most urgent first. */
    enum Priority {
        /** Somebody is looking at the screen, waiting. */
        INTERACTIVE,
        RESERVES,
        SCHEDULE
    }

    /** Limit trees are walked by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private record Task(Priority priority, int rank, long arrival, Runnable work)
            implements Runnable, Comparable<Task> {
        @Override
        public void run() {
            work.run();
        }

        @Override
        public int compareTo(Task other) {
            return Comparator.comparing(Task::priority)
                    .thenComparingInt(Task::rank)
                    .thenComparingLong(Task::arrival)
                    .compare(this, other);
        }
    }

    private final ThreadPoolExecutor threads;
    private final Consumer<Throwable> onLostFailure;
    private final AtomicLong arrivals = new AtomicLong();

    /** @param onLostFailure told when a task has run out of memory, and has had none left to complete its future */
    SolverPool(int size, Consumer<Throwable> onLostFailure) {
        this.onLostFailure = onLostFailure;
        threads = new ThreadPoolExecutor(
                size, size, 0, TimeUnit.SECONDS, new PriorityBlockingQueue<>(), work -> thread(work, "solver"));
    }

    static Thread thread(Runnable work, String name) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    int size() {
        return threads.getCorePoolSize();
    }

    Executor at(Priority priority) {
        return at(priority, 0);
    }

    /** @param rank orders work of one priority, the lowest first */
    Executor at(Priority priority, int rank) {
        return work -> threads.execute(new Task(priority, rank, arrivals.getAndIncrement(), () -> {
            try {
                work.run();
            } catch (OutOfMemoryError e) {
                onLostFailure.accept(e);
            }
        }));
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
