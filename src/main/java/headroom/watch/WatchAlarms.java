package headroom.watch;

import headroom.result.Alarm;
import headroom.run.session.StudySession;
import headroom.study.Period;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** The alarms of one watch. They stand here even when the log cannot be written. One thread at a time. */
public final class WatchAlarms {
    /** Acknowledges every alarm, in place of an id. */
    public static final String ALL = "all";

    private static final int ID_LETTERS = 8;

    private final Optional<StudySession> log;
    private final boolean replay;
    private final Map<String, Alarm> alarms = new LinkedHashMap<>();
    private final Set<String> unlogged = new LinkedHashSet<>();

    /**
     * It reads the log, so keep it off the FX thread.
     *
     * @param replay whether the clock is not the real one; a replay and a live watch do not see each other's alarms
     */
    public WatchAlarms(Optional<StudySession> log, boolean replay) {
        this.log = log;
        this.replay = replay;
        log.ifPresent(file -> file.alarms().stream()
                .filter(alarm -> alarm.replay() == replay)
                .forEach(alarm -> alarms.put(alarm.id(), alarm)));
    }

    /** The oldest first. */
    List<Alarm> alarms() {
        return List.copyOf(alarms.values());
    }

    /** A foreseen deficit that comes and goes raises no second alarm while the first stands. */
    void raise(String scenario, HorizonResult result, Deficits.DeficitPeriod deficit) {
        String horizon = result.horizon().id();
        String reserve = deficit.reserve();
        Instant start = deficit.period().start();
        Instant end = deficit.period().end();
        if (standing(scenario, horizon)
                .noneMatch(alarm -> alarm.cause() == deficit.cause()
                        && alarm.reserve().equals(reserve)
                        && !alarm.start().isAfter(start)
                        && !alarm.end().isBefore(end))) {
            Double mw = Double.isFinite(deficit.marginMw()) ? deficit.marginMw() : null;
            Instant now = result.asOf();
            put(new Alarm(newId(), scenario, now, deficit.cause(), horizon, reserve, start, end, mw, replay, null));
        }
    }

    void raiseFault(String scenario, String horizon, Alarm.Cause cause, Period hidden, Instant now) {
        put(new Alarm(newId(), scenario, now, cause, horizon, "", hidden.start(), hidden.end(), null, replay, null));
    }

    Stream<Alarm> standing(String scenario, String horizon) {
        return alarms.values().stream()
                .filter(alarm -> alarm.stands()
                        && alarm.scenario().equals(scenario)
                        && alarm.horizon().equals(horizon));
    }

    /**
     * @param given when the order was given: {@link #ALL} leaves the alarms that were raised since
     * @return the ids that name no alarm
     */
    List<String> acknowledge(Collection<String> ids, Instant given, Instant now) {
        boolean all = ids.stream().anyMatch(ALL::equalsIgnoreCase);

        alarms().stream()
                .filter(alarm -> alarm.stands()
                        && ((all && (given.equals(now) || !alarm.raisedAt().isAfter(given)))
                                || ids.contains(alarm.id())))
                .forEach(alarm -> put(alarm.acknowledgedAt(now)));
        return all
                ? List.of()
                : ids.stream().filter(id -> !alarms.containsKey(id)).toList();
    }

    /** Those that have changed since they were last taken. */
    List<Alarm> takeUnlogged() {
        List<Alarm> changed =
                unlogged.stream().map(alarms::get).filter(Objects::nonNull).toList();
        unlogged.clear();
        return changed;
    }

    /** Any thread. */
    void write(List<Alarm> changed) {
        if (!changed.isEmpty()) {
            log.ifPresent(file -> file.logAlarms(changed));
        }
    }

    /** They will be tried again. */
    void putBack(List<Alarm> changed) {
        changed.forEach(alarm -> unlogged.add(alarm.id()));
    }

    private void put(Alarm alarm) {
        alarms.put(alarm.id(), alarm);
        unlogged.add(alarm.id());
        if (alarms.size() > Alarm.MOST_KEPT) {
            // A fault that comes and goes must not push out a deficit that stands.
            Function<Alarm, Boolean> urgent =
                    each -> each.stands() && !each.cause().isFault();
            Alarm oldest = Collections.min(
                    alarms.values(), Comparator.comparing(Alarm::stands).thenComparing(urgent));
            alarms.remove(oldest.id());
            unlogged.remove(oldest.id());
        }
    }

    private static String newId() {
        return UUID.randomUUID().toString().substring(0, ID_LETTERS);
    }
}
