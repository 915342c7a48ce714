package headroom.simulation.adapter;

import headroom.message.UserException;
import headroom.milp.Budget;
import headroom.simulation.NoVerdictException;
import headroom.simulation.RunOutcome;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;

/** The temporary folder of one simulation, and the processes that run in it. One thread. */
public final class RunFolder implements AutoCloseable {
    static final String LOG = "simulator.log";

    private static final Logger LOGGER = Logger.getLogger(RunFolder.class.getName());
    private static final int LOG_BYTES = 200_000;

    private final Path path;
    private final Budget campaign;
    private final double timeoutSeconds;
    private final Map<String, String> inputs = new TreeMap<>();
    private double usedSeconds;

    /** @param timeoutSeconds for all its processes together */
    public RunFolder(Budget campaign, double timeoutSeconds) {
        this.campaign = campaign;
        this.timeoutSeconds = timeoutSeconds;
        try {
            path = Files.createTempDirectory("headroom-simulation-").toAbsolutePath();
        } catch (IOException e) {
            throw Failures.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    Path file(String name) {
        return path.resolve(name);
    }

    void write(String name, String text) {
        try {
            Files.writeString(file(name), text);
            inputs.put(name, text);
        } catch (IOException e) {
            throw Failures.writing(file(name), e);
        }
    }

    /** Gives the program's exit status. What it prints is added to the log. */
    int run(List<String> command, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(path.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(file(LOG).toFile()));
        builder.environment().putAll(environment);
        long startNanos = System.nanoTime();
        OptionalInt status = ProcessTree.run(builder, campaign.atMost(timeoutSeconds - usedSeconds));
        usedSeconds += (System.nanoTime() - startNanos) / 1e9;
        if (campaign.isSpent()) {
            throw new CancellationException();
        }
        return status.orElseThrow(
                () -> new NoVerdictException(RunOutcome.TIMED_OUT, "simulation.timedOut", timeoutSeconds));
    }

    /** Its start and its end, if it is long. */
    String log() {
        if (!Files.exists(file(LOG))) {
            return "";
        }
        try (InputStream stream = Files.newInputStream(file(LOG))) {
            String start = new String(stream.readNBytes(LOG_BYTES), StandardCharsets.UTF_8);
            long skipped = Math.max(0, Files.size(file(LOG)) - 2L * LOG_BYTES);
            stream.skipNBytes(skipped);
            return start
                    + (skipped > 0 ? "\n…\n" : "")
                    + new String(stream.readNBytes(LOG_BYTES), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return Failures.reading(file(LOG), e).getMessage();
        }
    }

    /** A crash, with the last thing that the program said. */
    UserException crash(int status, Predicate<String> tells) {
        String last = log().lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .filter(tells)
                .reduce("", (a, b) -> b);
        return new UserException(
                last.isEmpty() ? "simulation.crashed" : "simulation.crashedSaying",
                Integer.toString(status),
                StringUtils.abbreviate(last.replaceAll("\\p{C}", " "), 200));
    }

    /** What the simulator was given, and its log, by the files' names. */
    public Map<String, String> evidence() {
        Map<String, String> files = new TreeMap<>(inputs);
        files.put(LOG, log());
        return files;
    }

    @Override
    public void close() {
        try {
            AtomicFiles.deleteTree(path);
        } catch (IOException | UncheckedIOException e) {
            LOGGER.log(Level.WARNING, "Could not delete " + path, e);
        }
    }
}
