package headroom.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Sends what any class logs through {@link Logger} to rotating files, and to nowhere else. Any thread. */
public final class LogFiles {
    private static final int BYTES_PER_FILE = 2 << 20;
    private static final int FILES_PER_PROCESS = 5;

    private LogFiles() {}

    public static Path folderIn(Path dataFolder) {
        return dataFolder.resolve("logs");
    }

    /** Called once, as the program starts. If the folder cannot be written, Headroom runs without a log. */
    public static void start(Path dataFolder) {
        LogManager.getLogManager().reset();
        open(folderIn(dataFolder), BYTES_PER_FILE).ifPresent(Logger.getLogger("")::addHandler);
        Thread.setDefaultUncaughtExceptionHandler(LogFiles::uncaught);
    }

    private static void uncaught(Thread thread, Throwable fault) {
        Logger.getLogger(LogFiles.class.getName()).log(Level.SEVERE, "Uncaught fault in " + thread.getName(), fault);
    }

    /** Each process that is running locks the lowest free number for {@code %u}, so no two share a file. */
    static Optional<Handler> open(Path folder, int bytesPerFile) {
        try {
            Files.createDirectories(folder);
            String pattern = folder.toString().replace("%", "%%") + "/headroom-%u.%g.log";
            FileHandler files = new FileHandler(pattern, bytesPerFile, FILES_PER_PROCESS, true);
            files.setEncoding(StandardCharsets.UTF_8.name());
            files.setFormatter(new LineFormat());
            files.setErrorManager(new ErrorManager() {
                @Override
                public synchronized void error(String message, Exception cause, int code) {
                    // A full disk costs lines of the log. Java's own manager would print a stack trace.
                }
            });
            return Optional.of(files);
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    private static final class LineFormat extends Formatter {
        private final long processId = ProcessHandle.current().pid();

        @Override
        public String format(LogRecord entry) {
            StringWriter text = new StringWriter();
            PrintWriter out = new PrintWriter(text);
            String thread = Thread.currentThread().getName();
            out.printf("%s %s ", entry.getInstant().truncatedTo(ChronoUnit.MILLIS), entry.getLevel());
            out.printf("[%s %s] %s: %s%n", processId, thread, entry.getLoggerName(), formatMessage(entry));
            if (entry.getThrown() != null) {
                entry.getThrown().printStackTrace(out);
            }
            return text.toString();
        }
    }
}
