package headroom.cli;

import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.result.StepMargin;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.watch.HorizonResult;
import headroom.watch.Watch;
import headroom.watch.WatchFiles;
import headroom.watch.WatchSource;
import headroom.watch.WatchState;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows a watch: writes each new result, and tells of alarms and files. One thread, but for {@link #stop}. */
final class WatchConsole {
    private static final long LOOK_MILLIS = 100;

    private final Terminal terminal;
    private final WatchFiles files;
    private final Watch watch;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Map<String, HorizonResult> written = new HashMap<>();
    private @Nullable List<Alarm> alarms;
    private boolean alarmsUnwritten;
    private boolean agesWritten;
    private Set<WatchHorizon> behind = Set.of();
    private long toldEvent;
    private String lastFailure = "";

    WatchConsole(Terminal terminal, WatchFiles files, Watch watch) {
        this.terminal = terminal;
        this.files = files;
        this.watch = watch;
    }

    /** One line for a horizon. */
    static String summary(Study study, HorizonResult result) {
        Optional<StepMargin> lowest = StepMargin.lowest(result.steps(), study::isRestored);
        return Messages.text(
                        "watch.summary",
                        result.horizon().id(),
                        result.steps().size(),
                        result.bases().stream()
                                .distinct()
                                .map(basis -> Messages.text(
                                        "watch.basisCount", result.count(basis), Messages.text("watch.basis." + basis)))
                                .collect(Collectors.joining(", ")),
                        lowest.map(found -> Messages.text(
                                        "watch.lowest", Reports.margin(found.margin()), study.format(found.time())))
                                .orElse(""))
                .strip();
    }

    /**
     * Returns after a stop, or once its clock has reached a time and every horizon has been solved.
     *
     * @param edited the study, each time that it is to be taken anew
     */
    void run(Instant until, Supplier<Optional<WatchSource>> edited) {
        watch.start();
        try {
            while (!stopped.await(LOOK_MILLIS, TimeUnit.MILLISECONDS) && !isOver(watch.state(), until)) {
                goingOn(() -> {
                    show(watch.state());
                    edited.get().ifPresent(watch::update);
                });
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        goingOn(() -> show(watch.state()));
    }

    void stop() {
        stopped.countDown();
    }

    private static boolean isOver(WatchState state, Instant until) {
        return !state.now().isBefore(until)
                && state.horizons().stream()
                        .allMatch(horizon -> horizon.result().isPresent()
                                || horizon.failure().isPresent());
    }

    private void show(WatchState state) {
        Study study = state.source().study();
        for (WatchState.Event event : state.events()) {
            if (event.number() > toldEvent) {
                toldEvent = event.number();
                terminal.say("watch.event", study.format(event.time()), event.line());
            }
        }
        if (!state.alarms().equals(alarms)) {
            Set<Alarm> told = alarms == null ? Set.of() : Set.copyOf(alarms);
            alarms = state.alarms();
            state.standingAlarms().stream()
                    .filter(alarm -> !told.contains(alarm))
                    .forEach(alarm -> terminal.out()
                            .println(Messages.text(
                                    alarm.marginMw() == null ? "watch.alarmNoDispatch" : "watch.alarm",
                                    alarm.id(),
                                    alarm.horizon(),
                                    alarm.reserve(),
                                    study.format(alarm.start()),
                                    study.format(alarm.end()),
                                    Objects.requireNonNullElse(alarm.marginMw(), 0.0))));
            alarmsUnwritten = true;
        }
        if (alarmsUnwritten) {
            files.writeAlarms(study, state.alarms());
            alarmsUnwritten = false;
        }
        List<HorizonResult> results = state.horizons().stream()
                .flatMap(horizon -> horizon.result().stream())
                .toList();
        for (HorizonResult result : results) {
            if (!isWritten(result)) {
                files.writeHorizon(state.source(), result);
                agesWritten = false;
                written.put(result.horizon().id(), result);
                terminal.say("watch.event", study.format(result.asOf()), summary(study, result));
            }
        }
        Set<WatchHorizon> waiting = state.horizons().stream()
                .filter(WatchState.Standing::behind)
                .map(WatchState.Standing::horizon)
                .collect(Collectors.toSet());
        if (!agesWritten || !waiting.equals(behind)) {
            files.writeAges(study, results, waiting);
            agesWritten = true;
            behind = waiting;
        }
    }

    /** Its time alone would not tell: an edit can bring a second result within one second. */
    private boolean isWritten(HorizonResult result) {
        return result.equals(written.get(result.horizon().id()));
    }

    /** A full disk or a bad edit is told once, and the watch goes on. */
    private void goingOn(Runnable work) {
        try {
            work.run();
            lastFailure = "";
        } catch (UserException e) {
            if (!lastFailure.equals(e.getMessage())) {
                lastFailure = e.getMessage();
                terminal.say("cli.error", lastFailure);
            }
        }
    }
}
