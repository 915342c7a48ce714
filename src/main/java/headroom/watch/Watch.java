package headroom.watch;

import headroom.message.Faults;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.run.solve.Job;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps every horizon solved at its rate, takes in dropped files and raises alarms. Nothing bad stops it. Any thread. */
public class Watch implements AutoCloseable {
    private static final long TICK_MILLIS = 100;
    private static final long LOOK_MILLIS = 500;
    private static final long CLOSING_SECONDS = 5;

    private final InstantSource clock;
    private final Optional<FeedReader> reader;
    private final WatchAlarms alarms;
    private final Solver solver;
    private final Set<Job<?>> refreshes = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2, Watch::thread);
    private final Deficits deficits = new Deficits();
    private final Deficits violations = new Deficits();
    private final EventLog events = new EventLog(this::now);
    private Map<WatchHorizon, HorizonProgress> progress = Map.of();
    private WatchSource source;
    private Feed feed = Feed.NONE;
    private long inputVersion;
    private boolean folderLost;
    private boolean closed;

    /** One horizon's place in the watch. */
    private static final class HorizonProgress {
        final WatchHorizon horizon;
        final HorizonFaults faults;
        Optional<Instant> firstBegun = Optional.empty();
        Optional<HorizonResult> result = Optional.empty();
        Optional<String> failure = Optional.empty();
        Optional<Instant> due = Optional.empty();
        Optional<AtomicInteger> stepsDone = Optional.empty();
        long inputVersion;
        boolean forced;

        HorizonProgress(WatchHorizon horizon) {
            this.horizon = horizon;
            faults = new HorizonFaults(horizon);
        }
    }

    /**
     * It does nothing until it is {@linkplain #start started}.
     *
     * @param solver which the watch may share with other work, and leaves open
     * @throws UserException if the folder is none
     */
    public Watch(WatchSource source, InstantSource clock, Optional<Path> folder, WatchAlarms alarms, Solver solver) {
        this.source = source;
        this.clock = clock;
        this.reader = folder.map(FeedReader::new);
        this.alarms = alarms;
        this.solver = solver;
        update(source);
    }

    /** What already lies in the folder is taken in before anything is solved. */
    @SuppressWarnings("FutureReturnValueIgnored") // Neither task throws.
    public void start() {
        timers.execute(this::look);
        Runnable refresh = () -> events.attempt(EventLog.Routine.REFRESH, this::tick);
        Runnable repeat = () -> {
            look();
            timers.scheduleWithFixedDelay(refresh, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
            timers.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
        };
        timers.schedule(repeat, reader.isPresent() ? LOOK_MILLIS : 0, TimeUnit.MILLISECONDS);
    }

    /** Follows an edit of the study, or a new schedule. */
    public final synchronized void update(WatchSource edited) {
        Map<WatchHorizon, HorizonProgress> next = new LinkedHashMap<>();
        edited.horizons()
                .forEach(horizon -> next.put(horizon, progress.getOrDefault(horizon, new HorizonProgress(horizon))));
        Set<String> ids = next.keySet().stream().map(WatchHorizon::id).collect(Collectors.toSet());
        deficits.keepOnly(ids);
        violations.keepOnly(ids);
        progress = next;
        source = edited;
        inputVersion++;
        refreshAll();
    }

    /** Makes every horizon due now. Only the steps whose inputs have changed are solved. */
    public final synchronized void refreshAll() {
        progress.values().forEach(own -> own.due = Optional.empty());
    }

    /** As {@link #refreshAll}, but no step is taken from an earlier result. */
    public synchronized void solveAllAgain() {
        progress.values().forEach(own -> own.forced = true);
        refreshAll();
    }

    /** @param ids or {@link WatchAlarms#ALL} */
    public synchronized void acknowledge(Collection<String> ids) {
        Instant now = now();
        acknowledge(ids, now, now);
    }

    public synchronized WatchState state() {
        List<WatchState.HorizonStatus> horizons = new ArrayList<>();
        progress.forEach((horizon, own) -> horizons.add(new WatchState.HorizonStatus(
                horizon,
                own.result,
                own.failure,
                own.result.isPresent() && own.inputVersion != inputVersion,
                own.stepsDone.stream().mapToInt(AtomicInteger::get).findFirst())));
        return new WatchState(now(), source, horizons, alarms.alarms(), events.events());
    }

    /** It waits for the log, so keep it off the FX thread. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        timers.shutdown();
        refreshes.forEach(Job::stop);
        try {
            timers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        logAlarms();
    }

    /** Begins each refresh that is due, unless the one before it is still going on, and finds what has gone stale. */
    synchronized void tick() {
        Instant now = now();
        int rank = 0;
        for (HorizonProgress own : progress.values()) {
            Duration refresh = own.horizon.refresh();
            // A clock that is set back must not hold the watch up until it has caught up.
            Optional<Instant> due = own.due.filter(time -> !time.isAfter(now.plus(refresh)));
            if (!closed && own.stepsDone.isEmpty() && due.filter(now::isBefore).isEmpty()) {
                own.due = Optional.of(due.map(time -> time.plus(refresh))
                        .filter(now::isBefore)
                        .orElse(now.plus(refresh)));
                begin(own, rank, now);
            } else if (!closed) {
                checkAge(own, now);
            }
            rank++;
        }
    }

    /** Takes in the files that are ready, and logs alarms. One thread at a time. */
    void look() {
        reader.ifPresent(files -> events.attempt(EventLog.Routine.READ_FILES, () -> takeIn(files)));
        events.attempt(EventLog.Routine.LOG_ALARMS, this::logAlarms);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private void begin(HorizonProgress own, int rank, Instant now) {
        WatchInputs inputs = new WatchInputs(source, feed, now);
        List<HorizonResult> known = progress.values().stream()
                .filter(each -> !own.forced)
                .flatMap(each -> each.result.stream())
                .toList();
        AtomicInteger done = new AtomicInteger();
        long version = inputVersion;
        own.stepsDone = Optional.of(done);
        own.firstBegun = own.firstBegun.or(() -> Optional.of(now));
        own.forced = false;
        // As stages, so that a failure to start or to accept the result also ends the refresh.
        CompletableFuture.completedFuture(own.horizon)
                .thenCompose(
                        due -> solve(due, rank, done::incrementAndGet, batches -> inputs.solve(due, known, batches)))
                .thenAccept(result -> solved(own, result, version))
                .exceptionally(failure -> {
                    failed(own, failure);
                    return null;
                });
    }

    CompletableFuture<Optional<HorizonResult>> solve(
            WatchHorizon horizon, int rank, Runnable onStep, Function<MarginBatchSolver, HorizonResult> work) {
        Job<Optional<HorizonResult>> job = solver.horizon(horizon, rank, onStep, work);
        refreshes.add(job);
        return job.result().whenComplete((result, failure) -> refreshes.remove(job));
    }

    /** @param result empty once the watch or the solver is closed */
    private synchronized void solved(HorizonProgress own, Optional<HorizonResult> result, long version) {
        own.stepsDone = Optional.empty();
        result.ifPresent(found -> {
            raise(own, own.faults.solved(found, now()));
            own.failure = Optional.empty();
            events.cleared(new EventLog.HorizonRefresh(found.horizon()));
            accept(own, found, version);
        });
    }

    private synchronized void failed(HorizonProgress own, Throwable failure) {
        own.stepsDone = Optional.empty();
        String cause = Faults.explain(failure);
        raise(own, own.faults.add(Alarm.Cause.FAILED, now(), zone()));
        own.failure = Optional.of(cause);
        events.fault(new EventLog.HorizonRefresh(own.horizon), own.horizon.id(), cause);
    }

    /** A first refresh that never ends is stale too. A horizon that has failed has its alarm already. */
    private void checkAge(HorizonProgress own, Instant now) {
        Optional<Instant> asOf = own.result.map(HorizonResult::asOf).or(() -> own.firstBegun);
        Optional<Instant> missed = asOf.map(time -> HorizonResult.refreshMissedAfter(own.horizon, time));
        if (own.failure.isEmpty() && missed.filter(now::isAfter).isPresent()) {
            raise(own, own.faults.add(Alarm.Cause.STALE, now, zone()));
        }
        if (own.result.filter(result -> result.hasOldMeasurements(now)).isPresent()) {
            raise(own, own.faults.add(Alarm.Cause.OLD_UNIT_STATES, now, zone()));
        }
    }

    private void raise(HorizonProgress own, Map<Alarm.Cause, Period> faults) {
        WatchHorizon horizon = own.horizon;
        // A watch that is started again does not repeat an alarm that still stands.
        boolean first = own.result.isEmpty() && own.failure.isEmpty();
        faults.forEach((cause, hidden) -> {
            Stream<Alarm> standing = alarms.standing(source.scenario(), horizon.id());
            if (progress.containsKey(horizon) && !(first && standing.anyMatch(alarm -> alarm.cause() == cause))) {
                alarms.raiseFault(source.scenario(), horizon.id(), cause, hidden, now());
            }
        });
    }

    private void accept(HorizonProgress own, HorizonResult result, long version) {
        own.result = Optional.of(result);
        own.inputVersion = version;
        if (progress.containsKey(result.horizon())) {
            double stepSeconds = result.periods().get(0).seconds();
            List<Period> finer = progress.keySet().stream()
                    .takeWhile(other -> !other.equals(result.horizon()))
                    .filter(other -> other.contingencies() == result.horizon().contingencies())
                    .map(other -> other.steps(result.asOf(), zone()))
                    .filter(steps -> steps.get(0).seconds() <= stepSeconds)
                    .map(Period::span)
                    .toList();
            (result.horizon().contingencies() ? violations : deficits)
                    .update(result, finer)
                    .forEach(deficit -> alarms.raise(source.scenario(), result, deficit));
        }
    }

    /** The files are read without the lock. */
    private void takeIn(FeedReader files) {
        WatchSource watched;
        Feed before;
        synchronized (this) {
            watched = source;
            before = feed;
        }
        Instant now = now();
        try {
            use(files.read(watched, before, now), now);
        } catch (UserException e) {
            loseFolder(now);
            throw e;
        }
    }

    private synchronized void use(FeedReader.Arrivals arrivals, Instant now) {
        folderLost = false;
        if (!arrivals.feed().hasSameForecastAndOutages(feed)) {
            inputVersion++;
        }
        feed = arrivals.feed();
        arrivals.events().forEach(note -> events.add(note.file(), note.text(), note.failure()));
        // An old order to acknowledge everything is not meant for the alarms raised since.
        if (progress.values().stream().anyMatch(own -> own.result.isPresent() || own.failure.isPresent())) {
            arrivals.acknowledgements().forEach(order -> acknowledge(order.ids(), order.given(), now));
        }
    }

    private synchronized void loseFolder(Instant now) {
        if (!folderLost) {
            alarms.raiseFault(source.scenario(), "", Alarm.Cause.NO_FOLDER, new Period(now, now.plusSeconds(1)), now);
        }
        folderLost = true;
    }

    private void acknowledge(Collection<String> ids, Instant given, Instant now) {
        alarms.acknowledge(ids, given, now).forEach(id -> events.add(id, Messages.text("watch.noSuchAlarm"), true));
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

    private ZoneId zone() {
        return source.study().timeZone();
    }

    /** Finer times would only clutter the files. */
    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private static Thread thread(Runnable work) {
        // Checking a forecast walks the limit trees.
        Thread thread = new Thread(null, work, "watch", 16L << 20);
        thread.setDaemon(true);
        return thread;
    }
}
