package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.store.disk.Failures;
import headroom.study.Period;
import headroom.table.Sketch;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedReaderTest {
    @TempDir
    Path folder;

    private final Sketch sketch = Sketch.cityWithPlant().loads(60, 100, 100, 100);
    private final WatchSource source = new WatchSource("", sketch.tables(), sketch.study(), List.of());
    private final Set<Path> locked = new HashSet<>();
    private final List<FeedReader.Note> notes = new ArrayList<>();
    private Feed feed = Feed.NONE;
    private FeedReader reader;

    /** No lock or permission keeps root from reading on Linux, so this gives the refusal that Windows does. */
    @BeforeEach
    void open() {
        reader = new FeedReader(folder) {
            @Override
            FeedFile.Taken take(DropFolder.Dropped dropped, WatchSource watched, Feed before, Instant now) {
                if (locked.contains(dropped.file())) {
                    throw Failures.reading(dropped.file(), new FileSystemException("", null, "in use"));
                }
                return super.take(dropped, watched, before, now);
            }
        };
    }

    @Test
    void aLockedFileIsReportedOnceAndReadWhenItIsFree() throws IOException {
        locked.add(drop(1, "2027-01-18T01:00,170\n"));
        look(5);
        assertThat(demandMw(1)).isEqualTo(100);
        locked.clear();
        look(5);

        assertThat(demandMw(1)).isEqualTo(170);
        assertThat(notes).extracting(FeedReader.Note::failure).containsExactly(true, false);
        assertThat(notes.get(0).text()).contains("will keep trying", "in use");
    }

    @Test
    void aForecastThatIsReadLateDoesNotReplaceANewerOne() throws IOException {
        locked.add(drop(1, "2027-01-18T01:00,170\n2027-01-18T02:00,180\n"));
        drop(2, "2027-01-18T02:00,290\n");
        look(2);
        locked.clear();
        look(1);

        assertThat(List.of(demandMw(1), demandMw(2))).containsExactly(170.0, 290.0);
    }

    @Test
    void aBadFileIsNotTriedAgain() throws IOException {
        drop(1, "2027-01-18T01:00,lots\n");
        look(5);

        assertThat(notes).hasSize(1);
    }

    private Path drop(int order, String rows) throws IOException {
        Path file = Files.writeString(folder.resolve(order + ".csv"), "time,demand\n" + rows);
        return Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * order));
    }

    private void look(int times) {
        for (int time = 0; time < times; time++) {
            FeedReader.Arrivals arrivals = reader.read(source, feed, at(0));
            feed = arrivals.feed();
            notes.addAll(arrivals.events());
        }
    }

    private double demandMw(int hour) {
        return feed.over(source.study(), at(0))
                .series()
                .means(new Period(at(hour), at(hour + 1)))
                .getOrDefault("demand", Double.NaN);
    }
}
