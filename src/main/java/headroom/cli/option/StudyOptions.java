package headroom.cli.option;

import headroom.cli.console.Progress;
import headroom.cli.console.Terminal;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.CostTerm;
import headroom.run.files.NetworkFiles;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.Job;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every solving command has: a study, a scenario of it, a folder for results and threads. */
public final class StudyOptions {

    @Parameters(paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Option(names = "--out", paramLabel = "DIR", required = true)
    private Path out;

    @Option(names = "--scenario", paramLabel = "NAME")
    private String scenario = Scenario.BASE;

    @Option(names = "--threads", paramLabel = "N")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    /** One scenario, read and found sound. */
    public record Opened(String scenario, Tables tables, Study study) {
        /** The first part of the outage or request that has this id or ticket. */
        public Outage outage(String name) {
            OutageWork work = OutageWork.named(study, name);
            return work.parts().stream()
                    .findFirst()
                    .orElseThrow(() -> new UserException("requests.noDates", work.label()));
        }
    }

    /** @param ignoredCosts beyond those that the study ignores */
    Opened open(Terminal terminal, List<CostTerm> ignoredCosts) {
        OptionValues.requirePositive("--threads", threads);
        StudyFiles.Loaded loaded = reading.read(terminal, path);
        String name = loaded.scenarioNamed(scenario);
        return new Opened(name, loaded.layers().tables(name), terminal.accept(loaded.outcome(name, ignoredCosts)));
    }

    /** A network file is read as the study that importing it would give. */
    Opened openNetwork(Terminal terminal) {
        if (!NetworkFiles.isNetworkFile(path)) {
            return open(terminal);
        }
        OptionValues.requirePositive("--threads", threads);
        Tables tables = NetworkFiles.tables(path);
        return new Opened(Scenario.BASE, tables, StudyReader.read(tables).orThrow());
    }

    public Opened open(Terminal terminal) {
        return open(terminal, List.of());
    }

    public Path path() {
        return path;
    }

    public Path out() {
        return out;
    }

    public Solver solver() {
        return new Solver(threads);
    }

    /** Runs one job to its end, with a progress bar that the job steps towards the total. */
    public <T> T solve(Terminal terminal, String taskKey, long total, BiFunction<Solver, Runnable, Job<T>> start) {
        try (Solver solver = solver();
                Progress progress = new Progress(terminal, Messages.text(taskKey), total)) {
            return start.apply(solver, progress::step).await();
        }
    }

    /** @throws UserException unless the study is a file that can be written */
    public StudySession writableSession() {
        if (StudyFiles.isImported(path)) {
            throw new UserException("cli.storeNeedsFile", path);
        }
        StudySession session = StudySession.openToStoreRuns(path);
        try {
            session.requireWritable();
            return session;
        } catch (UserException e) {
            session.close();
            throw e;
        }
    }
}
