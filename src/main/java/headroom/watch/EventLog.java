package headroom.watch;

import headroom.message.Faults;
import headroom.study.WatchHorizon;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What has arrived at a watch or gone wrong in it. A fault is told once while it lasts, and again if it returns. Any thread. */
final class EventLog {
    private static final Logger LOG = Logger.getLogger(EventLog.class.getName());
    private static final int KEPT_EVENTS = 200;

    sealed interface RecurringWork {}

    /** What the watch's timers repeat. */
    enum Routine implements RecurringWork {
        REFRESH,
        READ_FILES,
        LOG_ALARMS
    }

    record HorizonRefresh(WatchHorizon horizon) implements RecurringWork {}

    private final Supplier<Instant> clock;
    private final Deque<WatchState.Event> events = new ArrayDeque<>();
    private final Map<RecurringWork, String> lastingFaults = new HashMap<>();
    private long count;

    EventLog(Supplier<Instant> clock) {
        this.clock = clock;
    }

    synchronized List<WatchState.Event> events() {
        return List.copyOf(events);
    }

    synchronized void add(String subject, String text, boolean failure) {
        WatchState.Event event = new WatchState.Event(++count, clock.get(), subject, text, failure);
        events.add(event);
        if (events.size() > KEPT_EVENTS) {
            events.removeFirst();
        }
        LOG.log(failure ? Level.WARNING : Level.INFO, event.line());
    }

    /** The fault lasts until it is {@linkplain #cleared cleared}. */
    synchronized void fault(RecurringWork work, String subject, String text) {
        if (!text.equals(lastingFaults.put(work, text))) {
            add(subject, text, true);
        }
    }

    synchronized void cleared(RecurringWork work) {
        lastingFaults.remove(work);
    }

    /** Does recurring work, and tells of whatever it throws. */
    void attempt(RecurringWork work, Runnable attempt) {
        try {
            attempt.run();
            cleared(work);
        } catch (RuntimeException | Error e) {
            fault(work, "", Faults.explain(e));
        }
    }
}
