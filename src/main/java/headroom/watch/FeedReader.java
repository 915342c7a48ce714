package headroom.watch;

import headroom.message.Faults;
import headroom.message.Messages;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays the files of the drop folder over the feed, in the order in which they were written. One thread. */
class FeedReader {
    /** @param given when the file was first found, on the watch's clock; it is not meant for alarms raised later */
    record AcknowledgedIds(List<String> ids, Instant given) {}

    /** @param events what to tell once the feed is in use */
    record Arrivals(Feed feed, List<AcknowledgedIds> acknowledgements, List<Note> events) {}

    record Note(String file, String text, boolean failure) {}

    private final DropFolder folder;

    /** The files that could not be read yet, each with the time of its first try. */
    private final Map<DropFolder.Dropped, Instant> unread = new HashMap<>();

    /** @throws UserException if it is no folder */
    FeedReader(Path folder) {
        this.folder = new DropFolder(folder);
    }

    /** @throws UserException if the folder cannot be listed */
    Arrivals read(WatchSource source, Feed before, Instant now) {
        List<DropFolder.Dropped> ready = folder.look();
        unread.keySet().retainAll(ready);
        Feed feed = before;
        List<AcknowledgedIds> acknowledgements = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (DropFolder.Dropped dropped : ready) {
            String name = dropped.file().getFileName().toString();
            try {
                FeedFile.Taken taken = take(dropped, source, feed, now);
                if (!DropFolder.isUnchanged(dropped)) {
                    folder.giveAgain(dropped);
                    continue;
                }
                Optional<Instant> firstTry = Optional.ofNullable(unread.remove(dropped));
                feed = firstTry.isPresent() && !taken.feed().hasSameForecastAndOutages(feed)
                        ? underNewerFiles(dropped, source, taken.feed(), now)
                        : taken.feed();
                acknowledgements.add(new AcknowledgedIds(taken.acknowledged(), firstTry.orElse(now)));
                taken.notes().forEach(note -> notes.add(new Note(name, note.text(), false)));
            } catch (RuntimeException | Error e) {
                if (!isUnreadable(e)) {
                    notes.add(new Note(name, Messages.text("watch.refused", Faults.explain(e)), true));
                    continue;
                }
                folder.giveAgain(dropped);
                if (unread.putIfAbsent(dropped, now) == null) {
                    notes.add(new Note(name, Messages.text("watch.unreadable", Faults.explain(e)), true));
                }
            }
        }
        return new Arrivals(feed, acknowledgements, notes);
    }

    FeedFile.Taken take(DropFolder.Dropped dropped, WatchSource source, Feed feed, Instant now) {
        Duration age = Duration.between(dropped.modified(), Instant.now());
        return new FeedFile(dropped.file(), source, feed, now)
                .take(age.isNegative() ? now : now.minusSeconds(age.toSeconds()));
    }

    /** A forecast or an outage that is read late must not replace those that were written after it. */
    private Feed underNewerFiles(DropFolder.Dropped late, WatchSource source, Feed withLate, Instant now) {
        Feed feed = withLate;
        for (DropFolder.Dropped newer : folder.givenAfter(late)) {
            try {
                Feed again = take(newer, source, feed, now).feed();
                feed = new Feed(again.forecast(), again.outages(), feed.states());
            } catch (UserException e) {
                // A bad file was reported in its turn. One that is locked just now is read again later.
                if (isUnreadable(e)) {
                    folder.giveAgain(newer);
                    unread.putIfAbsent(newer, now);
                }
            }
        }
        return feed;
    }

    /** As when its writer still holds a lock: nothing is known of what it holds. */
    private static boolean isUnreadable(Throwable failure) {
        return Faults.isCausedBy(failure, IOException.class);
    }
}
