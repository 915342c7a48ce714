package headroom.cli.console;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** One command of the command line. It returns its {@link ExitStatus}. */
@Command(sortOptions = false)
public abstract class Subcommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // It is set before the command line is parsed.
    protected Terminal terminal;

    public final Subcommand using(Terminal surroundings) {
        terminal = surroundings;
        return this;
    }
}
