package headroom.watch;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Starts at a chosen time, and runs at a multiple of another clock's speed. Any thread. */
public final class ReplayClock implements InstantSource {
    private final InstantSource real;
    private final Instant began;
    private final Instant start;
    private final double speed;

    public ReplayClock(InstantSource real, Instant start, double speed) {
        this.real = real;
        this.began = real.instant();
        this.start = start;
        this.speed = speed;
    }

    @Override
    public Instant instant() {
        return start.plusMillis(
                Math.round(speed * Duration.between(began, real.instant()).toMillis()));
    }
}
