package headroom.run.solve;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The threads that every solve runs on. A running solve cannot be paused, so two rules take the place of pre-emption:
 *
 * <ul>
 *   <li>No task waits for less urgent work. It starts if fewer than {@code size} tasks of its own or a higher priority
 *       are running.
 *   <li>No priority starves. Each may always run one task.
 * </ul>
 *
 * More than {@code size} tasks may therefore run for a while, and the operating system shares the cores among them. Any
 * thread.
 */
final class SolverPool implements AutoCloseable {
    /** The most urgent first. */
    enum Priority {
        /** The watch's present moment. It has a thread of its own, which keeps its operating-system priority. */
        REAL_TIME,
        /** Somebody is looking at the screen, waiting. */
        INTERACTIVE,
        /** The watch's other horizons. */
        HORIZONS,
        RESERVES,
        SCHEDULE,
        RISK
    }

    /** Limit trees are walked by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private record Task(Backlog backlog, int rank, long arrival, Runnable work) {}

    /** The tasks of one priority. */
    private static final class Backlog {
        final Queue<Task> waiting =
                new PriorityQueue<>(Comparator.comparingInt(Task::rank).thenComparingLong(Task::arrival));
        int running;
    }

    private final int size;
    private final Backlog[] backlogs =
            Stream.of(Priority.values()).map(any -> new Backlog()).toArray(Backlog[]::new);
    private final Executor threads = Executors.newCachedThreadPool(work -> thread(work, "solver"));
    private final ThreadPoolExecutor realTime = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> thread(work, "real-time"),
            (work, closed) -> work.run());
    private long arrivals;

    /** On Linux a thread inherits its maker's priority and cannot raise it, so make the pool on a foreground thread. */
    SolverPool(int size) {
        this.size = size;
        realTime.prestartCoreThread();
    }

    static Thread thread(Runnable work, String name) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * @param rank orders work of one priority, the lowest first, and then by arrival
     * @param onLostFailure told when a task has run out of memory, and has had none left to complete its future
     */
    Executor at(Priority priority, int rank, Consumer<Throwable> onLostFailure) {
        return priority == Priority.REAL_TIME
                ? realTime
                : work -> submit(backlogs[priority.ordinal()], rank, () -> {
                    try {
                        work.run();
                    } catch (OutOfMemoryError e) {
                        onLostFailure.accept(e);
                    }
                });
    }

    /** Work that has begun may still hand in tasks. The other threads end once they are idle. */
    @Override
    public void close() {
        realTime.shutdown();
    }

    private synchronized void submit(Backlog backlog, int rank, Runnable work) {
        backlog.waiting.add(new Task(backlog, rank, arrivals++, work));
        start(take());
    }

    private synchronized void start(@Nullable Task task) {
        if (task != null) {
            try {
                threads.execute(() -> runFrom(task));
            } catch (OutOfMemoryError noThread) {
                task.backlog.running--;
                throw noThread;
            }
        }
    }

    /** A task that ends makes room for one other at most, so its thread goes on with that. */
    private void runFrom(Task first) {
        Task task = first;
        try {
            for (; task != null; task = after(task)) {
                task.work.run();
            }
        } finally {
            if (task != null) {
                start(after(task));
            }
        }
    }

    private synchronized @Nullable Task after(Task ended) {
        ended.backlog.running--;
        return take();
    }

    /** The most urgent task that may start, which then counts as running. */
    private @Nullable Task take() {
        int asUrgent = 0;
        for (Backlog backlog : backlogs) {
            asUrgent += backlog.running;
            if (!backlog.waiting.isEmpty() && (asUrgent < size || backlog.running == 0)) {
                backlog.running++;
                return backlog.waiting.remove();
            }
        }
        return null;
    }
}
