package headroom.watch;

import headroom.message.Message;
import headroom.message.UserException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files of a folder that are new or changed, once nothing is writing to them. It changes none. One thread. */
final class DropFolder {
    /** Hidden files, the locks of spreadsheets, and the names under which programs write before they rename. */
    private static final Pattern PASSING = Pattern.compile("(?is)[.~].*|.*\\.(tmp|part|partial|filepart|crdownload)");

    private static final Comparator<Dropped> OLDEST_FIRST =
            Comparator.comparing(Dropped::modified).thenComparing(Dropped::file);

    record Dropped(Path file, long bytes, Instant modified) {}

    private final Path folder;
    private Set<Dropped> seen = Set.of();
    private final Set<Dropped> given = new HashSet<>();

    /** @throws UserException if it is no folder */
    DropFolder(Path folder) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new UserException("watch.noFolder", folder);
        }
    }

    /** Those that are as they were at the last look, the oldest first. Each is given once, but see {@link #giveAgain}. */
    List<Dropped> look() {
        Set<Dropped> before = seen;
        try (Stream<Path> entries = Files.list(folder)) {
            seen = entries.filter(file ->
                            !PASSING.matcher(file.getFileName().toString()).matches())
                    .flatMap(file -> describe(file).stream())
                    .collect(Collectors.toSet());
        } catch (IOException | UncheckedIOException e) {
            throw new UserException(Message.of("watch.noFolder", folder), e);
        }
        given.retainAll(seen);
        return seen.stream()
                .filter(before::contains)
                .filter(given::add)
                .sorted(OLDEST_FIRST)
                .toList();
    }

    /** The next look gives it too, if it is still there. */
    void giveAgain(Dropped dropped) {
        given.remove(dropped);
    }

    /** Those still in the folder that were given, and are newer than one. The oldest first. */
    List<Dropped> givenAfter(Dropped older) {
        return given.stream()
                .filter(other -> OLDEST_FIRST.compare(other, older) > 0)
                .sorted(OLDEST_FIRST)
                .toList();
    }

    /** Whether nobody has written to it since it was found. */
    static boolean isUnchanged(Dropped dropped) {
        return describe(dropped.file()).equals(Optional.of(dropped));
    }

    /** Empty for a folder, or a file that has gone. */
    private static Optional<Dropped> describe(Path file) {
        try {
            var found = Files.readAttributes(file, BasicFileAttributes.class);
            Instant modified = found.lastModifiedTime().toInstant();
            return found.isRegularFile() ? Optional.of(new Dropped(file, found.size(), modified)) : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
