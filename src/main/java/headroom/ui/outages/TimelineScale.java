package headroom.ui.outages;

import headroom.study.Period;
import headroom.ui.figure.QueueEntry;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a time lies across the queue's last column. Any thread. */
record TimelineScale(Period span, double widthPixels, ZoneId zone) {
    /** Under this width for a day, bars move by whole days, and keep their hours. */
    private static final double DAY_PIXELS = 48;

    private static final double GRIP_PIXELS = 6;
    private static final int MOST_IDLE_HOURS = 7 * 24;

    /** The part of a bar that is held. */
    enum Grip {
        START,
        WHOLE,
        END
    }

    double pixelOf(Instant time) {
        return widthPixels * new Period(span.start(), time).seconds() / span.seconds();
    }

    Instant timeAt(double pixel) {
        return span.start().plusSeconds(Math.round(span.seconds() * pixel / widthPixels));
    }

    /** Empty away from the bar. */
    Optional<Grip> gripAt(QueueEntry entry, double pixel) {
        Period bar = entry.dated().span().orElseThrow();
        double left = pixelOf(bar.start());
        double right = pixelOf(bar.end());
        // A thin bar keeps its middle for moving, and its ends lie just outside it.
        double inside = Math.min(GRIP_PIXELS, (right - left) / 2 - GRIP_PIXELS / 2);
        boolean near = pixel >= left + inside - 2 * GRIP_PIXELS && pixel <= right - inside + 2 * GRIP_PIXELS;
        Grip grip = pixel < left + inside ? Grip.START : pixel > right - inside ? Grip.END : Grip.WHOLE;
        return near ? Optional.of(entry.isContinuous() ? grip : Grip.WHOLE) : Optional.empty();
    }

    /** How many days or hours a drag stands for. */
    long notches(double pixels) {
        return Math.round(
                span.seconds() * pixels / widthPixels / notch().getDuration().toSeconds());
    }

    /** An end that is dragged past the other stops short of it. */
    QueueEntry moved(QueueEntry entry, Grip grip, long notches) {
        QueueEntry dated = entry.dated();
        Period bar = dated.span().orElseThrow();
        for (long left = notches; left != 0; left -= Long.signum(left)) {
            Instant from = bar.start()
                    .atZone(zone)
                    .plus(grip == Grip.END ? 0 : left, notch())
                    .toInstant();
            Instant until = bar.end()
                    .atZone(zone)
                    .plus(grip == Grip.START ? 0 : left, notch())
                    .toInstant();
            if (grip == Grip.WHOLE && entry.request().isPresent()) {
                return dated.startingAt(from);
            } else if (until.isAfter(from)) {
                return dated.over(new Period(from, until));
            }
        }
        return entry;
    }

    /** One notch on or back, or as many as it takes to get daily work past a weekend. */
    QueueEntry nudged(QueueEntry entry, Grip grip, int direction) {
        return IntStream.rangeClosed(1, MOST_IDLE_HOURS)
                .mapToObj(notches -> moved(entry, grip, (long) direction * notches))
                .filter(moved -> !moved.periods().equals(entry.periods()))
                .findFirst()
                .orElse(entry);
    }

    private ChronoUnit notch() {
        return widthPixels * 24 / span.hours() < DAY_PIXELS ? ChronoUnit.DAYS : ChronoUnit.HOURS;
    }
}
