package headroom.cli;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.CostTerm;
import headroom.run.Formulation;
import headroom.run.ResultFiles;
import headroom.run.Solver;
import headroom.run.StudyFiles;
import headroom.run.StudySession;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.Times;
import headroom.table.Scenario;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the solving commands have in common. */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Option(names = "--out", paramLabel = "DIR", required = true)
    private Path out;

    @Option(names = "--to", paramLabel = "TIME")
    private @Nullable String to;

    @Option(names = "--scenario", paramLabel = "NAME")
    private String scenario = Scenario.BASE;

    @Option(names = "--threads", paramLabel = "N")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--formulation", paramLabel = "NAME")
    private Method method = Method.TUNED;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--store")
    private boolean store;

    /** GÉODE is no {@link Formulation}, since it gives no margin that a run could store or reuse. */
    private enum Method {
        TUNED,
        PAPER,
        GEODE
    }

    /** A run whose input and output have been checked, so that no solving is wasted. */
    record Prepared(
            Study study,
            String scenario,
            List<Period> steps,
            ResultFiles files,
            @Nullable StudySession session) implements AutoCloseable {
        /** Does nothing unless the run is to be stored. */
        void store(Consumer<StudySession> storing) {
            if (session != null) {
                session.refresh();
                storing.accept(session);
            }
        }

        @Override
        public void close() {
            if (session != null) {
                session.close();
            }
        }
    }

    Prepared prepare(Terminal terminal, @Nullable String from) {
        return prepare(terminal, from, List.of());
    }

    /** @param ignoredCosts beyond those that the study ignores */
    Prepared prepare(Terminal terminal, @Nullable String from, List<CostTerm> ignoredCosts) {
        requirePositive("--threads", threads);
        if (isGeode() && (store || !command.name().equals("monitor"))) {
            throw new UserException(Message.of(store ? "geode.notStored" : "geode.onlyMonitor"));
        }
        if (store && StudyFiles.isImported(path)) {
            throw new UserException(Message.of("cli.storeNeedsFile", path));
        }
        ResultFiles files = new ResultFiles(out);
        StudyFiles.Loaded loaded = reading.read(terminal, path);
        String name = loaded.scenarioNamed(scenario);
        Study study = terminal.accept(loaded.outcome(name, ignoredCosts));
        return new Prepared(study, name, steps(study, from, to), files, store ? writableSession() : null);
    }

    /** The whole command, for the run's record. */
    String asTyped() {
        return command.commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining(" "));
    }

    Solver solver() {
        return new Solver(threads);
    }

    Formulation formulation() {
        return method == Method.PAPER ? Formulation.PAPER : Formulation.TUNED;
    }

    boolean isGeode() {
        return method == Method.GEODE;
    }

    static void requirePositive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new UserException(
                    Message.of("cli.badOption", option, Printer.number(value), Message.of("cli.notPositive")));
        }
    }

    private StudySession writableSession() {
        StudySession session = StudySession.openToStoreRuns(path);
        try {
            session.requireWritable();
            return session;
        } catch (UserException e) {
            session.close();
            throw e;
        }
    }

    static List<Period> steps(Study study, @Nullable String from, @Nullable String to) {
        Period asked = new Period(
                from == null ? Instant.MIN : time("--from", from, study),
                to == null ? Instant.MAX : time("--to", to, study));
        List<Period> all = study.steps();
        List<Period> steps =
                all.stream().filter(step -> asked.contains(step.start())).toList();
        if (steps.isEmpty()) {
            throw new UserException(Message.of(
                    "cli.noSteps",
                    study.format(all.get(0).start()),
                    study.format(all.get(all.size() - 1).end())));
        }
        return steps;
    }

    private static Instant time(String option, String text, Study study) {
        try {
            return Times.parse(text, study.settings().timeZone());
        } catch (UserException e) {
            throw new UserException(Message.of("cli.badOption", option, text, e.reason()), e);
        }
    }
}
