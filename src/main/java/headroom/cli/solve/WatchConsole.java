package headroom.cli.solve;

import headroom.cli.console.RetriedWork;
import headroom.cli.console.Subcommand;
import headroom.cli.console.Terminal;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.Alarm;
import headroom.result.StepMargin;
import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.study.Study;
import headroom.watch.HorizonResult;
import headroom.watch.Watch;
import headroom.watch.WatchFiles;
import headroom.watch.WatchSource;
import headroom.watch.WatchState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private final Map<String, HorizonResult> told = new HashMap<>();
    private final Map<String, HorizonResult> written = new HashMap<>();
    private final RetriedWork outputs;
    private final RetriedWork edits;
    private List<Alarm> toldAlarms = List.of();
    private @Nullable List<Alarm> writtenAlarms;
    private WatchFiles.@Nullable Ages writtenAges;
    private long toldEvent;

    WatchConsole(Terminal terminal, WatchFiles files, Watch watch) {
        this.terminal = terminal;
        this.files = files;
        this.watch = watch;
        outputs = new RetriedWork(terminal);
        edits = new RetriedWork(terminal);
    }

    /** One line for a horizon. */
    static String summary(Study study, HorizonResult result) {
        String bases = result.bases().stream()
                .distinct()
                .map(basis ->
                        Messages.text("watch.basisCount", result.count(basis), Message.of("watch.basis." + basis)))
                .collect(Collectors.joining(", "));
        String lowest = StepMargin.lowest(result.steps(), study::isRestored)
                .map(low -> Messages.text("watch.lowest", RunSummary.margin(low.margin()), study.format(low.hour())))
                .orElse("");
        if (!result.security().isEmpty()) {
            long secure =
                    result.security().stream().filter(StepSecurity::isSecure).count();
            lowest = Messages.text(
                            "security.secureCount", secure, result.security().size())
                    + TimedFinding.violations(result.security()).stream()
                            .findFirst()
                            .map(worst -> " "
                                    + Messages.text(
                                            "security.at",
                                            study.format(worst.start()),
                                            worst.finding().message()))
                            .orElse("");
        }
        return Messages.text(
                        "watch.summary", result.horizon().id(), result.steps().size(), bases, lowest)
                .strip();
    }

    /**
     * Starts the watch, and closes it after a stop, or once its clock has reached a time and every horizon has been
     * solved.
     *
     * @param edited the study, each time that it is to be taken anew
     * @return the exit status, which is a failure if some output or horizon is not as it should be at the end
     */
    int run(Instant until, Supplier<Optional<WatchSource>> edited) {
        watch.start();
        try {
            while (!stopped.await(LOOK_MILLIS, TimeUnit.MILLISECONDS) && !isOver(watch.state(), until)) {
                outputs.attempt("console", () -> show(watch.state()));
                edits.attempt("study", () -> edited.get().ifPresent(watch::update));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        outputs.stopPausing();
        outputs.attempt("alarm log", watch::close);
        WatchState last = watch.state();
        outputs.attempt("console", () -> show(last));
        if (outputs.hasFailures()) {
            terminal.error("watch.unwritten");
        }
        return outputs.hasFailures() || last.horizons().stream().anyMatch(WatchConsole::lacksAnswer)
                ? Subcommand.FAILED
                : Subcommand.DONE;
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

    private static boolean lacksAnswer(WatchState.HorizonStatus horizon) {
        return horizon.failure().isPresent()
                || horizon.result().stream()
                        .flatMap(result -> result.steps().stream())
                        .anyMatch(step -> !step.isVerified());
    }

    private void show(WatchState state) {
        Study study = state.source().study();
        for (WatchState.Event event : state.events()) {
            if (event.number() > toldEvent) {
                toldEvent = event.number();
                terminal.say("watch.event", study.format(event.time()), event.line());
            }
        }
        if (!state.alarms().equals(toldAlarms)) {
            Set<Alarm> known = Set.copyOf(toldAlarms);
            state.standingAlarms().stream()
                    .filter(alarm -> !known.contains(alarm))
                    .forEach(alarm -> terminal.printLine(line(study, alarm)));
            toldAlarms = state.alarms();
        }
        if (!state.alarms().equals(writtenAlarms)
                && outputs.attempt("alarms.csv", () -> files.writeAlarms(study, state.alarms()))) {
            writtenAlarms = state.alarms();
        }
        state.horizons().forEach(horizon -> horizon.result().ifPresent(result -> show(state.source(), result)));
        writeAges(state);
    }

    /** Its time alone would not tell a new result: an edit can bring a second one within one second. */
    private void show(WatchSource source, HorizonResult result) {
        String id = result.horizon().id();
        HorizonResult before = told.put(id, result);
        if (!result.equals(before)) {
            Study study = source.study();
            terminal.say("watch.event", study.format(result.asOf()), summary(study, result));
            List<Message> known = before == null ? List.of() : before.warnings();
            result.warnings().stream()
                    .filter(warning -> !known.contains(warning))
                    .forEach(warning -> terminal.warn("watch.about", id, warning));
        }
        if (!result.equals(written.get(id)) && outputs.attempt(id, () -> files.writeHorizon(source, result))) {
            written.put(id, result);
        }
    }

    /** The ages are those of the files, which lag while they cannot be written. */
    private void writeAges(WatchState state) {
        WatchFiles.Ages ages = new WatchFiles.Ages(new ArrayList<>(), new HashSet<>(), new HashSet<>());
        for (WatchState.HorizonStatus each : state.horizons()) {
            Optional<HorizonResult> inFile =
                    Optional.ofNullable(written.get(each.horizon().id()));
            inFile.ifPresent(ages.results()::add);
            if (each.behind() || !each.result().equals(inFile)) {
                ages.behind().add(each.horizon());
            }
            each.failure().ifPresent(any -> ages.failed().add(each.horizon()));
        }
        Study study = state.source().study();
        if (!ages.equals(writtenAges) && outputs.attempt("horizons.csv", () -> files.writeAges(study, ages))) {
            writtenAges = ages;
        }
    }

    private static String line(Study study, Alarm alarm) {
        String start = study.format(alarm.start());
        String end = study.format(alarm.end());
        if (alarm.cause() != Alarm.Cause.DEFICIT && !alarm.cause().isFault()) {
            return Messages.text("security.alarm", alarm.id(), alarm.horizon(), alarm.violation(), start, end);
        }
        if (alarm.cause().isFault()) {
            return Messages.text("watch.faultAlarm." + alarm.cause(), alarm.id(), alarm.horizon(), start, end);
        }
        Double mw = alarm.marginMw();
        String key = mw == null ? "watch.alarmNoDispatch" : "watch.alarm";
        return Messages.text(key, alarm.id(), alarm.horizon(), alarm.reserve(), start, end, mw == null ? 0 : mw);
    }
}
