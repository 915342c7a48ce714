package headroom.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.cli.Console;
import headroom.cli.console.Subcommand;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import headroom.watch.Watch;
import headroom.watch.WatchAlarms;
import headroom.watch.WatchFiles;
import headroom.watch.WatchSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class WatchConsoleTest {
    @AutoClose
    private final Solver solver = new Solver(1);

    @TempDir
    Path folder;

    private final Console printed = new Console();

    /** By hand, the margin is 250 MW less the load. */
    private static WatchSource withLoad(double loadMw) {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(60, loadMw, loadMw, loadMw)
                .add("reserves", "id,direction,yield,minutes,requirement,restore", "R,up,max,0,50,yes")
                .add("horizons", "id,kind,refresh_seconds", "real,instant,30");
        return new WatchSource("", sketch.tables(), sketch.study(), List.of());
    }

    /** Keeps watch on a clock that stands still, and takes each edit once the one before has been solved and shown. */
    private void watch(List<Supplier<Optional<WatchSource>>> edits) {
        WatchSource first = withLoad(100);
        InstantSource clock = InstantSource.fixed(first.study().steps().get(1).start());
        try (Watch watch = new Watch(first, clock, Optional.empty(), new WatchAlarms(Optional.empty(), true), solver)) {
            WatchConsole console = new WatchConsole(printed.terminal(), new WatchFiles(folder, ""), watch);
            Iterator<Supplier<Optional<WatchSource>>> left = edits.iterator();
            console.run(Instant.MAX, () -> {
                if (!Files.exists(folder.resolve("real/margins.csv"))
                        || watch.state().horizons().get(0).behind()) {
                    return Optional.empty();
                }
                if (left.hasNext()) {
                    return left.next().get();
                }
                console.stop();
                return Optional.empty();
            });
        }
    }

    @Test
    void anEditWithinTheSecondOfARefreshReachesTheFiles() throws IOException {
        watch(List.of(() -> Optional.of(withLoad(200))));

        assertThat(Files.readAllLines(folder.resolve("real/margins.csv")).get(1))
                .contains(",R,50,50,");
    }

    @ParameterizedTest
    @CsvSource({"alarms.csv, real/margins.csv", "horizons.csv, alarms.csv", "real/margins.csv, horizons.csv"})
    void anUnwritableOutputLeavesTheOthersAndFailsTheCommand(String blocked, String other) throws IOException {
        block(blocked);

        assertThat(watchUntil(() -> Files.exists(folder.resolve(other)))).isEqualTo(Subcommand.FAILED);
        assertThat(printed.out()).contains("R is in deficit");
        assertThat(printed.err().lines().filter(line -> line.contains(folder.toString())))
                .hasSize(1);
    }

    @Test
    void anOutputIsWrittenOnceItCanBe() throws IOException {
        Path obstacle = block("alarms.csv");

        int status = watchUntil(() -> printed.err().contains("alarms.csv")
                && obstacle.toFile().delete()
                && obstacle.getParent().toFile().delete());

        assertThat(status).isZero();
        assertThat(folder.resolve("alarms.csv")).isRegularFile();
    }

    @Test
    void theAgesDoNotVouchForAHorizonThatWasNotWritten() throws IOException {
        block("real/margins.csv");

        watchUntil(() -> true);

        assertThat(folder.resolve("horizons.csv")).content().doesNotContain("real");
    }

    /** A folder with something in it cannot be replaced by a file, even by root. */
    private Path block(String output) throws IOException {
        return Files.createDirectories(folder.resolve(output).resolve("in the way"));
    }

    private int watchUntil(BooleanSupplier done) {
        WatchSource source = withLoad(300);
        InstantSource clock = InstantSource.fixed(source.study().steps().get(1).start());
        Watch watch = new Watch(source, clock, Optional.empty(), new WatchAlarms(Optional.empty(), true), solver);
        WatchConsole console = new WatchConsole(printed.terminal(), new WatchFiles(folder, ""), watch);
        return console.run(Instant.MAX, () -> {
            if (printed.out().contains("ALARM") && done.getAsBoolean()) {
                console.stop();
            }
            return Optional.empty();
        });
    }

    @Test
    void aFaultIsToldOnceWhileItLastsAndAgainWhenItReturns() {
        Supplier<Optional<WatchSource>> bad = () -> {
            throw new UserException(Message.of("study.plain", "a bad edit"));
        };
        watch(List.of(bad, bad, Optional::empty, bad));

        assertThat(printed.err().lines())
                .filteredOn(line -> line.contains("a bad edit"))
                .hasSize(2);
    }
}
