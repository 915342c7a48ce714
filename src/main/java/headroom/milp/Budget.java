package headroom.milp;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** How long solving may go on, and the means to stop it from another thread. Any thread. */
public final class Budget {
    private static final double LONGEST_SECONDS = 1e9;

    private final AtomicBoolean stopped;
    private final BooleanSupplier needless;
    private final long deadlineNanos;

    private Budget(AtomicBoolean stopped, BooleanSupplier needless, double seconds) {
        this.stopped = stopped;
        this.needless = needless;
        this.deadlineNanos = System.nanoTime() + (long) (1e9 * Math.min(seconds, LONGEST_SECONDS));
    }

    public static Budget unlimited() {
        return new Budget(new AtomicBoolean(), () -> false, LONGEST_SECONDS);
    }

    /** A budget that stops with this one, and ends after the given time at the latest. */
    public Budget atMost(double seconds) {
        return new Budget(stopped, needless, Math.min(seconds, secondsLeft()));
    }

    /** This budget, but spent as soon as its work is no longer needed. */
    public Budget until(BooleanSupplier done) {
        return new Budget(stopped, () -> needless.getAsBoolean() || done.getAsBoolean(), secondsLeft());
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
        return isStopped() || needless.getAsBoolean() ? 0 : Math.max(0, (deadlineNanos - System.nanoTime()) / 1e9);
    }
}
