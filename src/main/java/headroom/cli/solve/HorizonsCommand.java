package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Progress;
import headroom.cli.console.RetriedWork;
import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StudyOptions;
import headroom.message.Faults;
import headroom.message.UserException;
import headroom.result.PlanStep;
import headroom.result.StepReserves;
import headroom.run.files.PlanFiles;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.table.InvalidStudyException;
import headroom.watch.HorizonResult;
import headroom.watch.ReplayClock;
import headroom.watch.Watch;
import headroom.watch.WatchAlarms;
import headroom.watch.WatchFiles;
import headroom.watch.WatchInputs;
import headroom.watch.WatchSource;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves each horizon once, or keeps watch. */
@Command(name = "horizons")
public final class HorizonsCommand extends Subcommand {
    private static final double FASTEST = 100_000;

    private List<Long> fileTimes = List.of();

    @Spec
    private CommandSpec command;

    @Mixin
    private StudyOptions options;

    @Option(names = "--now", paramLabel = "TIME")
    private @Nullable String now;

    @Option(names = "--plan", paramLabel = "PLAN", descriptionKey = "watchPlan")
    private @Nullable Path plan;

    @Option(names = "--watch", paramLabel = "FOLDER")
    private @Nullable Path folder;

    @Option(names = "--speed", paramLabel = "N")
    private double speed = 1;

    @Option(names = "--until", paramLabel = "TIME")
    private @Nullable String until;

    @Option(names = "--store", descriptionKey = "storeAlarms")
    private boolean store;

    @Override
    public Integer call() {
        OptionValues.requirePositive("--speed", speed);
        if (speed > FASTEST) {
            throw new UserException("watch.tooFast", FASTEST);
        }
        if (folder == null && (speed != 1 || until != null || store)) {
            throw new UserException("watch.needsWatch");
        }
        WatchFiles files = new WatchFiles(options.out(), OptionValues.asTyped(command));
        fileTimes = fileTimes();
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        RunSummary.warnIfNoReserves(terminal, study);
        Instant start = now == null ? Instant.now() : OptionValues.time("--now", now, study);
        if (folder == null) {
            return once(source(opened), start, files);
        }
        Path out = options.out().toAbsolutePath().normalize();
        if (folder.toAbsolutePath().normalize().equals(out)) {
            throw new UserException("watch.sameFolder");
        }
        Instant end = until == null ? Instant.MAX : OptionValues.time("--until", until, study);
        boolean replay = now != null || speed != 1;
        InstantSource clock = replay ? new ReplayClock(InstantSource.system(), start, speed) : InstantSource.system();
        try (StudySession log = store ? options.writableSession() : null;
                Interruption interruption = new Interruption(terminal);
                Solver solver = options.solver()) {
            WatchSource source = source(opened);
            WatchAlarms alarms = new WatchAlarms(Optional.ofNullable(log), replay);
            Watch watch = new Watch(source, clock, Optional.of(folder), alarms, solver);
            terminal.say(store ? "watch.started" : "watch.startedUnlogged", folder, options.out());
            WatchConsole console = new WatchConsole(terminal, files, watch);
            interruption.stops(console::stop);
            return console.run(end, () -> edited(watch.state().source()));
        }
    }

    private int once(WatchSource source, Instant time, WatchFiles files) {
        Study study = source.study();
        WatchInputs inputs = new WatchInputs(source, time);
        List<StepReserves> solved = new ArrayList<>();
        List<HorizonResult> results = new ArrayList<>();
        List<HorizonResult> written = new ArrayList<>();
        RetriedWork outputs = new RetriedWork(terminal);
        int failure = DONE;
        try (Solver solver = options.solver()) {
            for (WatchHorizon horizon : source.horizons()) {
                int steps = horizon.steps(time, study.timeZone()).size();
                HorizonResult result;
                try (Progress progress = new Progress(terminal, horizon.id(), steps)) {
                    result = solver.horizon(horizon, 0, progress::step, each -> inputs.solve(horizon, results, each))
                            .await()
                            .orElseThrow();
                } catch (RuntimeException e) {
                    terminal.error("watch.about", horizon.id(), Faults.explain(e));
                    failure = e instanceof UserException ? BAD_INPUT : FAILED;
                    continue;
                }
                results.add(result);
                solved.addAll(result.steps());
                if (outputs.attempt(horizon.id(), () -> files.writeHorizon(source, result))) {
                    written.add(result);
                }
                terminal.printLine(WatchConsole.summary(study, result));
            }
        }
        outputs.attempt("horizons.csv", () -> files.writeAges(study, new WatchFiles.Ages(written, Set.of(), Set.of())));
        RunSummary.explainMargins(terminal, study);
        solved.sort(Comparator.comparing(StepReserves::start));
        int status = RunSummary.notices(terminal, study, solved);
        return outputs.hasFailures() ? FAILED : failure != DONE ? failure : status;
    }

    /** The study and its plan, if another program has changed either since the last look. */
    private Optional<WatchSource> edited(WatchSource watched) {
        List<Long> found = fileTimes();
        if (found.equals(fileTimes)) {
            return Optional.empty();
        }
        // A study that cannot be read just now is tried again. One with errors waits for its next edit.
        try {
            WatchSource read = source(options.open(terminal.quiet()));
            fileTimes = found;
            return Optional.of(read).filter(each -> !each.hasSameInputs(watched));
        } catch (InvalidStudyException e) {
            fileTimes = found;
            throw e;
        }
    }

    private List<Long> fileTimes() {
        return Stream.concat(Stream.of(options.path()), Stream.ofNullable(plan))
                .map(Path::toFile)
                .flatMap(file -> Stream.concat(
                        Stream.of(file), Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream)))
                .map(File::lastModified)
                .toList();
    }

    private WatchSource source(StudyOptions.Opened opened) {
        Path holder = plan == null ? options.path() : plan;
        String scenario = opened.scenario();
        List<PlanStep> steps = plan != null
                ? PlanFiles.read(plan, opened.study(), scenario, terminal::warn)
                : StudyFiles.isImported(holder) ? List.of() : PlanFiles.stored(holder, scenario);
        boolean older = !steps.isEmpty()
                && PlanFiles.olderEngineWarning(holder, scenario).isPresent();
        return new WatchSource(scenario, opened.tables(), opened.study(), steps, older);
    }
}
