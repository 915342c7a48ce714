package headroom.cli.console;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** One command of the command line. It returns the exit status of the process. */
@Command(sortOptions = false)
public abstract class Subcommand implements Callable<Integer> {
    public static final int DONE = 0;
    /** A fault of Headroom or of its solver. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;
    /** No schedule holds every rule, or no set of actions restores a step. */
    public static final int RULES_BROKEN = 3;

    @SuppressWarnings("NullAway.Init") // It is set before the command line is parsed.
    protected Terminal terminal;

    public final Subcommand using(Terminal surroundings) {
        terminal = surroundings;
        return this;
    }
}
