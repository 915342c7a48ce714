package headroom;

import headroom.cli.HeadroomCommand;
import headroom.cli.Terminal;
import headroom.message.Message;
import headroom.message.UserException;
import java.nio.file.Path;
import java.util.Optional;

/** Starts Headroom. It is no JavaFX application class, so it runs from the class path and without a display. */
public final class Main {
    /** Limit trees are walked by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private Main() {}

    public static void main(String[] arguments) {
        Runnable program = () -> System.exit(HeadroomCommand.run(Terminal.system(), Main::openWindow, arguments));
        new Thread(null, program, "headroom", STACK_BYTES).start();
    }

    private static void openWindow(Optional<Path> study) {
        throw new UserException(Message.of("cli.noWindow"));
    }
}
