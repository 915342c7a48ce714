package headroom.cli.console;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.solve.SolverLibraries;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What a command knows of its surroundings.
 *
 * @param out for results alone
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err}
 * @param started when the command began, which is before any of its code ran
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Instant started) {
    public static Terminal system() {
        // Java cannot ask whether standard error alone is a terminal, so the launcher says.
        String told = System.getProperty("headroom.terminal");
        Terminal terminal = new Terminal(
                ConsoleText.writer(System.out, "stdout", System.getProperties()),
                ConsoleText.writer(System.err, "stderr", System.getProperties()),
                told == null ? isConsole() : Boolean.parseBoolean(told),
                Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime()));
        SolverLibraries.onFallback(terminal::warn);
        return terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean isConsole() {
        return System.console() != null;
    }

    /** One that shows no warnings. */
    public Terminal quiet() {
        return new Terminal(out, new PrintWriter(Writer.nullWriter()), false, started);
    }

    public void say(String key, Object... arguments) {
        err.println(Messages.text(key, arguments));
    }

    /** A line of the result. */
    public void print(String key, Object... arguments) {
        printLine(Messages.text(key, arguments));
    }

    public void printLine(Object line) {
        out.println(line);
    }

    public void warn(Message warning) {
        say("cli.warning", warning);
    }

    public void warn(String key, Object... arguments) {
        warn(Message.of(key, arguments));
    }

    public void error(String key, Object... arguments) {
        say("cli.error", Message.of(key, arguments));
    }

    public void report(List<Problem> problems) {
        problems.forEach(problem -> say(problem.isError() ? "cli.error" : "cli.warning", problem.text()));
    }

    /** The study, once its warnings have been shown. */
    public Study accept(StudyReader.ReadResult outcome) {
        Study study = outcome.orThrow();
        report(outcome.problems());
        return study;
    }

    public double secondsUsed() {
        return Duration.between(started, Instant.now()).toMillis() / 1000.0;
    }
}
