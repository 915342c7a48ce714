package headroom.watch;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Keeps every horizon solved at its rate, takes in dropped files and raises alarms. Nothing bad stops it. Any thread. */
public final class Watch implements AutoCloseable {
    private static final int KEPT_EVENTS = 200;
    private static final long TICK_MILLIS = 100;
    private static final long LOOK_MILLIS = 500;
    private static final long CLOSING_SECONDS = 5;

    private final InstantSource clock;
    private final Optional<DropFolder> folder;
    private final AlarmBook alarms;
    private final HorizonSolvers solvers;
    private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2, Watch::thread);
    private final Deficits deficits = new Deficits();
    private final Deque<WatchState.Event> events = new ArrayDeque<>();
    private Map<WatchHorizon, Turn> turns = Map.of();
    private WatchSource source;
    private Feed feed = Feed.NONE;
    private long inputVersion;
    private long eventCount;
    private boolean closed;

    /** One horizon's place in the watch. */
    private static final class Turn {
        Optional<HorizonResult> result = Optional.empty();
        Optional<String> failure = Optional.empty();
        Optional<Instant> due = Optional.empty();
        Optional<AtomicInteger> stepsDone = Optional.empty();
        long inputVersion;
    }

    /**
     * It does nothing until it is {@linkplain #start started}.
     *
     * @throws UserException if the folder is none
     */
    public Watch(WatchSource source, InstantSource clock, Optional<Path> folder, AlarmBook alarms, int threads) {
        this(source, clock, folder, alarms, new HorizonSolvers(threads));
    }

    Watch(WatchSource source, InstantSource clock, Optional<Path> folder, AlarmBook alarms, HorizonSolvers solvers) {
        this.source = source;
        this.clock = clock;
        this.folder = folder.map(DropFolder::new);
        this.alarms = alarms;
        this.solvers = solvers;
        update(source);
    }

    /** What already lies in the folder is taken in before anything is solved. */
    @SuppressWarnings("FutureReturnValueIgnored") // Neither task throws.
    public void start() {
        timers.execute(this::look);
        timers.schedule(
                () -> {
                    look();
                    timers.scheduleWithFixedDelay(() -> guarded("", this::tick), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
                    timers.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
                },
                folder.isPresent() ? LOOK_MILLIS : 0,
                TimeUnit.MILLISECONDS);
    }

    /** Follows an edit of the study, or a new schedule. */
    public synchronized void update(WatchSource edited) {
        Map<WatchHorizon, Turn> next = new LinkedHashMap<>();
        edited.horizons().forEach(horizon -> next.put(horizon, turns.getOrDefault(horizon, new Turn())));
        deficits.keepOnly(next.keySet().stream().map(WatchHorizon::id).collect(Collectors.toSet()));
        turns = next;
        source = edited;
        inputVersion++;
        refreshAll();
    }

    /** Makes every horizon due now. Only the steps whose inputs have changed are solved. */
    public synchronized void refreshAll() {
        turns.values().forEach(turn -> turn.due = Optional.empty());
    }

    /** @param ids or {@link AlarmBook#ALL} */
    public synchronized void acknowledge(Collection<String> ids) {
        alarms.acknowledge(ids, now()).forEach(id -> report(id, Messages.text("watch.noSuchAlarm"), true));
    }

    public synchronized WatchState state() {
        List<WatchState.Standing> horizons = new ArrayList<>();
        turns.forEach((horizon, turn) -> horizons.add(new WatchState.Standing(
                horizon,
                turn.result,
                turn.failure,
                turn.result.isPresent() && turn.inputVersion != inputVersion,
                turn.stepsDone.stream().mapToInt(AtomicInteger::get).findFirst())));
        return new WatchState(now(), source, horizons, alarms.alarms(), List.copyOf(events));
    }

    /** It waits for the log, so keep it off the FX thread. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        timers.shutdown();
        solvers.close();
        try {
            timers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        logAlarms();
    }

    /** Begins each refresh that is due, unless the one before it is still going on. */
    synchronized void tick() {
        Instant now = now();
        int rank = 0;
        for (Map.Entry<WatchHorizon, Turn> entry : turns.entrySet()) {
            Turn turn = entry.getValue();
            Duration refresh = entry.getKey().refresh();
            // A clock that is set back must not hold the watch up until it has caught up.
            Optional<Instant> due = turn.due.filter(time -> !time.isAfter(now.plus(refresh)));
            if (!closed && turn.stepsDone.isEmpty() && due.filter(now::isBefore).isEmpty()) {
                turn.due = Optional.of(due.map(time -> time.plus(refresh))
                        .filter(now::isBefore)
                        .orElse(now.plus(refresh)));
                begin(entry.getKey(), turn, rank, now);
            }
            rank++;
        }
    }

    /** Takes in the files that are ready, and logs alarms. One thread at a time. */
    void look() {
        guarded(
                "",
                () -> folder.stream()
                        .flatMap(found -> found.look().stream())
                        .forEach(dropped -> guarded(dropped.file().getFileName().toString(), () -> take(dropped))));
        guarded("", this::logAlarms);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private void begin(WatchHorizon horizon, Turn turn, int rank, Instant now) {
        WatchInputs inputs = new WatchInputs(source, feed, now);
        List<StepReserves> known = turns.values().stream()
                .flatMap(each -> each.result.stream())
                .flatMap(result -> result.steps().stream())
                .toList();
        AtomicInteger done = new AtomicInteger();
        long version = inputVersion;
        turn.stepsDone = Optional.of(done);
        solvers.solve(horizon, rank, done::incrementAndGet, solver -> inputs.solve(horizon, known, solver))
                .whenComplete((result, failure) -> {
                    synchronized (this) {
                        turn.stepsDone = Optional.empty();
                        turn.failure = Optional.ofNullable(failure).map(Watch::cause);
                        turn.failure.ifPresentOrElse(
                                cause -> report(horizon.id(), cause, true),
                                () -> result.ifPresent(found -> accept(turn, found, version)));
                    }
                });
    }

    private void accept(Turn turn, HorizonResult result, long version) {
        turn.result = Optional.of(result);
        turn.inputVersion = version;
        if (turns.containsKey(result.horizon())) {
            ZoneId zone = source.study().settings().timeZone();
            double stepSeconds = result.periods().get(0).seconds();
            List<Period> finer = turns.keySet().stream()
                    .takeWhile(other -> !other.equals(result.horizon()))
                    .map(other -> other.steps(result.asOf(), zone))
                    .filter(steps -> steps.get(0).seconds() <= stepSeconds)
                    .map(Period::span)
                    .toList();
            deficits.update(result, finer).forEach(deficit -> alarms.raise(source.scenario(), result, deficit));
        }
    }

    private void take(DropFolder.Dropped dropped) {
        Instant now = now();
        FeedFile file;
        synchronized (this) {
            file = new FeedFile(dropped.file(), source, feed, now);
        }
        Duration age = Duration.between(dropped.modified(), Instant.now());
        FeedFile.Taken taken;
        try {
            taken = file.take(age.isNegative() ? now : now.minusSeconds(age.toSeconds()));
        } catch (UserException e) {
            throw new UserException(Message.of("watch.refused", e.getMessage()), e);
        }
        // One that was written to while it was read comes up again.
        if (DropFolder.isUnchanged(dropped)) {
            use(dropped, taken);
        }
    }

    private synchronized void use(DropFolder.Dropped dropped, FeedFile.Taken taken) {
        if (!taken.feed().forecast().equals(feed.forecast())
                || !taken.feed().outages().equals(feed.outages())) {
            inputVersion++;
        }

        feed = taken.feed();
        // An old order to acknowledge everything is not meant for the alarms raised since.
        if (turns.values().stream().anyMatch(turn -> turn.result.isPresent())) {
            acknowledge(taken.acknowledged());
        }
        taken.notes().forEach(note -> report(dropped.file().getFileName().toString(), note.text(), false));
    }

    /** Without the lock, so that a busy file holds up no refresh. */
    private void logAlarms() {
        List<Alarm> changed;
        synchronized (this) {
            changed = alarms.takeUnlogged();
        }
        try {
            alarms.write(changed);
        } catch (UserException e) {
            synchronized (this) {
                alarms.putBack(changed);
            }
            throw new UserException(Message.of("watch.notLogged", e.getMessage()), e);
        }
    }

    private void guarded(String subject, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            report(subject, cause(e), true);
        }
    }

    /** A fault that goes on is told once. */
    private synchronized void report(String subject, String text, boolean failure) {
        boolean repeated = failure
                && events.stream()
                        .filter(event -> event.subject().equals(subject))
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.text().equals(text))
                        .isPresent();
        if (!repeated) {
            events.add(new WatchState.Event(++eventCount, now(), subject, text, failure));
        }
        if (events.size() > KEPT_EVENTS) {
            events.removeFirst();
        }
    }

    /** Finer times would only clutter the files. */
    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private static String cause(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return cause instanceof UserException known
                ? known.getMessage()
                : Messages.text("watch.fault", cause.toString());
    }

    private static Thread thread(Runnable work) {
        // Checking a forecast walks the limit trees.
        Thread thread = new Thread(null, work, "watch", 16L << 20);
        thread.setDaemon(true);
        return thread;
    }
}
