package headroom.cli;

import headroom.cli.console.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the command line in the test's own process, and gathers all that it prints. */
public final class Console {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Optional<Path>> windows = new ArrayList<>();
    private final boolean interactive;

    public Console() {
        this(false);
    }

    Console(boolean interactive) {
        this.interactive = interactive;
    }

    /** Gives the exit status. */
    public int run(Object... arguments) {
        return HeadroomCommand.run(
                terminal(),
                windows::add,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    public Terminal terminal() {
        return new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, Instant.now());
    }

    public String out() {
        return out.toString();
    }

    public String err() {
        return err.toString();
    }

    /** The study of each window that was asked for. */
    List<Optional<Path>> windows() {
        return windows;
    }
}
