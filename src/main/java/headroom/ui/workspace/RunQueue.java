package headroom.ui.workspace;

import headroom.message.Faults;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.network.security.OverloadLimit;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.solve.Job;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.SecurePlan;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.edit.Batch;
import headroom.table.edit.Scenario;
import headroom.ui.workspace.Run.RunKind;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Solves what is asked for, one run after another, shows results as they come and stores them. FX thread. */
public final class RunQueue {
    private static final long PUBLISH_MILLIS = 300;

    private final OpenStudy open;
    private final UserNotices notices;
    private final Preferences preferences;
    private final ResultCache cache;
    private final Workers workers;
    /** For bottlenecks, outages and risk, which need not wait their turn in the queue. */
    public final Solver solver;

    private final ReadOnlyObjectWrapper<List<Run>> queue = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<RunProgress> progress = new ReadOnlyObjectWrapper<>(RunProgress.NONE);
    private final ReadOnlyStringWrapper lastRun = new ReadOnlyStringWrapper("");
    private final AtomicBoolean publishing = new AtomicBoolean();

    private boolean closed;
    private OptionalInt rounds = OptionalInt.empty();

    // File thread.
    private @Nullable Job<?> job;
    private @Nullable Runnable afterClosing;

    /**
     * How far the present run has come: in steps for reserves, and in time for a schedule.
     *
     * @param limitSeconds 0 where there is no time limit
     */
    public record RunProgress(int stepsDone, int steps, Instant started, double limitSeconds) {
        static final RunProgress NONE = new RunProgress(0, 0, Instant.EPOCH, 0);

        public double seconds() {
            return Duration.between(started, Instant.now()).toMillis() / 1000.0;
        }

        public double share() {
            return limitSeconds > 0 ? Math.min(1, seconds() / limitSeconds) : stepsDone / Math.max(1.0, steps);
        }
    }

    RunQueue(
            OpenStudy open,
            UserNotices notices,
            Preferences preferences,
            ResultCache cache,
            Workers workers,
            Solver solver) {
        this.solver = solver;
        this.open = open;
        this.notices = notices;
        this.preferences = preferences;
        this.cache = cache;
        this.workers = workers;
    }

    /** The run that is going on, then those that wait. */
    public List<Run> queue() {
        return queue.get();
    }

    public ReadOnlyObjectProperty<List<Run>> queueProperty() {
        return queue.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<RunProgress> progress() {
        return progress.getReadOnlyProperty();
    }

    /** How the last run ended, and how long it took. */
    public ReadOnlyStringProperty lastRun() {
        return lastRun.getReadOnlyProperty();
    }

    /** The solver then takes no more work. */
    public boolean isClosed() {
        return closed;
    }

    /** Later schedules stop after some rounds of improvement and not at the time limit, so a busy machine finds the same plan. */
    public void limitWork(int mostRounds) {
        rounds = OptionalInt.of(mostRounds);
    }

    /** Gives a schedule's request the limit on time, or on work, that holds now. */
    public UnaryOperator<ScheduleRequest> scheduleLimit() {
        int seconds = preferences.scheduleSeconds.get();
        OptionalInt work = rounds;
        return request -> work.isPresent() ? request.withWork(work.getAsInt()) : request.withSeconds(seconds);
    }

    /**
     * Adds a secure plan's limits as one edit, and stores its schedule.
     *
     * @param from the study that it was solved from; nothing is done if that has changed since
     */
    public void keep(Study from, SecurePlan plan, String options, Runnable then) {
        open.change(
                (file, scenario) -> {
                    Snapshot before = cache.snapshot(scenario);
                    if (!before.study().equals(Optional.of(from))) {
                        throw new UserException("flows.changedMeanwhile");
                    }
                    Batch limits = OverloadLimit.batch(before.tables(), plan.limits(), file::newKey);
                    if (!plan.limits().isEmpty()) {
                        file.apply(scenario, limits);
                    }
                    Schedule schedule = plan.scheduleAfter(limits, before.tables());
                    cache.store(scenario, schedule, before.results().schedule(), options);
                },
                then);
    }

    /** Runs the scenario that is present once the changes asked for so far are made. */
    public void start(RunKind... kinds) {
        open.commitEditors();
        open.query((file, present) -> List.of(present), present -> start(present, kinds));
    }

    /** Runs each kind for all the scenarios before the next kind, so that quick results come first. */
    public void start(List<String> scenarios, RunKind... kinds) {
        open.commitEditors();
        notices.clear();
        List<Run> before = queue();
        Stream<Run> asked = Stream.of(kinds).flatMap(kind -> scenarios.stream().map(name -> new Run(name, kind)));
        // A run like the present one waits its turn: the study may have been edited since that began.
        setWaiting(Stream.concat(before.stream().skip(1), asked).distinct());
        if (before.isEmpty()) {
            next();
        }
    }

    /** Takes a run that waits out of the queue. */
    public void remove(Run run) {
        setWaiting(queue().stream().skip(1).filter(other -> !other.equals(run)));
    }

    private void setWaiting(Stream<Run> waiting) {
        queue.set(Stream.concat(queue().stream().limit(1), waiting).toList());
    }

    /** Empties the queue, and ends the present run with what it has so far. */
    public void stop() {
        setWaiting(Stream.empty());
        workers.onFile(() -> {
            if (job != null) {
                job.stop();
            }
        });
    }

    void forgetLastRun() {
        lastRun.set("");
    }

    /** @param then run on the file thread, once nothing is left to store */
    void close(Runnable then) {
        closed = true;
        stop();
        workers.onFile(() -> {
            solver.close();

            afterClosing = then;
            if (job == null) {
                then.run();
            }
        });
    }

    private void next() {
        progress.set(RunProgress.NONE);
        if (queue().isEmpty()) {
            return;
        }
        Run run = queue().get(0);
        UnaryOperator<ScheduleRequest> limit = scheduleLimit();
        workers.onFile(() -> {
            try {
                if (afterClosing == null) {
                    begin(run, limit);
                }
            } catch (RuntimeException | Error e) {
                workers.fail(e);
                workers.onFx(() -> ended(""));
            }
        });
    }

    private void ended(String summary) {
        lastRun.set(summary);
        queue.set(queue().stream().skip(1).toList());
        next();
    }

    private void begin(Run run, UnaryOperator<ScheduleRequest> limit) {
        requireScenario(run);
        Snapshot from = cache.snapshot(run.scenario());
        Study study = from.study().orElseThrow(() -> refusal("window.cannotRun", run));
        // The parent's results spare solving the steps that are the same, and keep two plans from differing by chance.
        Supplier<Snapshot> parent = () ->
                cache.snapshot(from.file().layers().scenario(run.scenario()).parent());
        Results inherited = run.scenario().equals(Scenario.BASE)
                ? Results.NONE
                : parent.get().results();
        if (run.kind().isSchedule()) {
            schedule(run, study, from.results().schedule(), inherited, limit);
        } else {
            reserves(run, study, from.results(), inherited);
        }
    }

    private void reserves(Run run, Study study, Results known, Results inherited) {
        boolean againstPlan = run.kind().isAgainstPlan();
        boolean afresh = run.kind() == RunKind.FRESH_RESERVES || run.kind() == RunKind.FRESH_PLAN_RESERVES;
        Stream<Results> reused = afresh ? Stream.empty() : Stream.of(inherited, known);
        Stream<StepReserves> earlier =
                reused.flatMap(results -> results.reserves(againstPlan).solved().values().stream());
        ReserveRequest request = ReserveRequest.of(study).withKnown(earlier.toList());
        if (againstPlan) {
            Schedule schedule = known.schedule().orElseThrow(() -> refusal("window.noPlan", run));
            Predicate<Period> planned = step -> known.plannedAt(step.start()).isPresent();
            request = request.withPlan(schedule.plan())
                    .withSteps(study.steps().stream().filter(planned).toList());
        }
        boolean unstored = cache.hasUnstoredReserves(run.scenario(), againstPlan);
        // Storing a year's steps again would take longer than solving the few that an edit touched.
        Predicate<Period> due =
                step -> afresh || unstored || !known.reserves(againstPlan).isFinal(step);
        request = request.withSteps(request.steps().stream().filter(due).toList());
        int steps = request.steps().size();
        Instant started = Instant.now();
        AtomicInteger done = new AtomicInteger();
        workers.onFx(() -> progress.set(new RunProgress(0, steps, started, 0)));
        Job<List<StepReserves>> begun = solver.reserves(request, step -> {
            RunProgress now = new RunProgress(done.incrementAndGet(), steps, started, 0);
            workers.onFx(() -> progress.set(now));
            showSoon(run, () -> cache.show(run.scenario(), againstPlan, step));
        });
        follow(run, started, begun, solved -> cache.store(run.scenario(), againstPlan, solved));
    }

    private void schedule(
            Run run, Study study, Optional<Schedule> earlier, Results inherited, UnaryOperator<ScheduleRequest> limit) {
        ScheduleRequest request = limit.apply(ScheduleRequest.of(study));
        double seconds = Double.isFinite(request.seconds()) ? request.seconds() : 0;
        request = switch (run.kind()) {
            case CHECK_GUIDELINE -> request.withGuidance(ScheduleRequest.Guidance.CHECK);
            case REPAIR_GUIDELINE -> request.withGuidance(ScheduleRequest.Guidance.REPAIR);
            case SCHEDULE ->
                request.withStartFrom(
                        earlier.or(inherited::schedule).map(Schedule::plan).orElse(List.of()));
            default -> request;
        };
        String options = RunLog.options(request);
        Instant started = Instant.now();
        workers.onFx(() -> progress.set(new RunProgress(0, 0, started, seconds)));
        Consumer<Schedule> show = better -> showSoon(run, () -> cache.show(run.scenario(), better, earlier));
        follow(run, started, solver.schedule(request, show), best -> {
            if (best.plan().isEmpty()) {
                throw best.solverFailed()
                        ? new UserException(Schedule.SOLVER_FAILED)
                        : refusal("window.nothingFound", run);
            }
            cache.store(run.scenario(), best, earlier, options);
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles a failure.
    private <T> void follow(Run run, Instant started, Job<T> begun, Consumer<T> store) {
        job = begun;
        RunKind kind = run.kind();
        Consumer<@Nullable Throwable> end = failure -> {
            job = null;
            String summary = "";
            try {
                requireScenario(run);
                if (failure != null && Faults.isOutOfMemory(failure) && !kind.isSchedule()) {
                    // Or they would leave no memory for the next run.
                    cache.dropUnstoredReserves(run.scenario(), kind.isAgainstPlan());
                }
                store.accept(begun.await());
                double seconds = Duration.between(started, Instant.now()).toMillis() / 1000.0;
                summary =
                        Messages.text(begun.wasStopped() ? "window.runStopped" : "window.runDone", run.text(), seconds);
            } finally {
                finish(summary);
            }
        };
        begun.result().whenComplete((result, failure) -> workers.onFile(() -> end.accept(failure)));
    }

    private void finish(String summary) {
        if (afterClosing != null) {
            afterClosing.run();
            return;
        }
        try {
            open.publish();
        } finally {
            workers.onFx(() -> ended(summary));
        }
    }

    /** Results may come faster than anyone can read, so they are published a few times a second. */
    private void showSoon(Run run, Runnable show) {
        workers.onFile(() -> {
            if (cache.has(run.scenario())) {
                show.run();
            }
        });
        if (!publishing.getAndSet(true)) {
            CompletableFuture.delayedExecutor(PUBLISH_MILLIS, TimeUnit.MILLISECONDS, workers::onFile)
                    .execute(() -> {
                        publishing.set(false);
                        if (job != null) {
                            open.publish();
                        }
                    });
        }
    }

    private void requireScenario(Run run) {
        if (!cache.has(run.scenario())) {
            throw refusal("window.scenarioGone", run);
        }
    }

    private static UserException refusal(String key, Run run) {
        return new UserException(Message.of(key, Formats.scenario(run.scenario())));
    }
}
