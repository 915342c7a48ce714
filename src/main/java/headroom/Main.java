package headroom;

import headroom.cli.HeadroomCommand;
import headroom.cli.console.Terminal;
import headroom.message.Language;
import headroom.run.files.StudyFiles;
import headroom.support.LogFiles;
import headroom.ui.WindowLauncher;

/** Starts Headroom. It is no JavaFX application class, so it runs from the class path and without a display. */
public final class Main {
    /** Limit trees are walked by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private Main() {}

    public static void main(String[] arguments) {
        LogFiles.start(StudyFiles.dataFolder());
        Language.ofSystem().useByDefault();
        Runnable program = () -> System.exit(HeadroomCommand.run(Terminal.system(), WindowLauncher::launch, arguments));
        new Thread(null, program, "headroom", STACK_BYTES).start();
    }
}
