package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.table.Sketch;
import headroom.watch.AlarmBook;
import headroom.watch.Watch;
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
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchConsoleTest {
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
        try (Watch watch = new Watch(first, clock, Optional.empty(), new AlarmBook(Optional.empty(), true), 1)) {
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
