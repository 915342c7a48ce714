package headroom.milp;

import java.util.concurrent.atomic.AtomicBoolean;

/** How long solving may go on, and the means to stop it from another thread. Any thread. */
public final class Budget {
    private static final double LONGEST_SECONDS = 1e9;

    private final AtomicBoolean stopped;
    private final long deadlineNanos;

    private Budget(AtomicBoolean stopped, double seconds) {
        this.stopped = stopped;
        this.deadlineNanos = System.nanoTime() + (long) (1e9 * Math.min(seconds, LONGEST_SECONDS));
    }

    public static Budget unlimited() {
        return new Budget(new AtomicBoolean(), LONGEST_SECONDS);
    }

    /** A budget that stops with this one, and ends after the given time at the latest. */
    public Budget atMost(double seconds) {
        return new Budget(stopped, Math.min(seconds, secondsLeft()));
    }

    /** A part of the time that is left. */
    public Budget share(double part) {
        return atMost(part * secondsLeft());
    }

    public void stop() {
        stopped.set(true);
    }

    public boolean isStopped() {
        return stopped.get();
    }

    public boolean isSpent() {
        return secondsLeft() <= 0;
    }

    public double secondsLeft() {
        return isStopped() ? 0 : Math.max(0, (deadlineNanos - System.nanoTime()) / 1e9);
    }
}
