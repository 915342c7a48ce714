package headroom.store.disk;

import static java.util.Objects.requireNonNull;

import headroom.message.UserException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes files whole or not at all. Any thread. */
public final class AtomicFiles {
    private static final OpenOption[] DURABLE = {
        StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.DSYNC
    };

    private AtomicFiles() {}

    /** Replaces one file, or leaves it as it was. */
    public static void write(Path file, byte[] content) {
        if (Files.isDirectory(file)) {
            throw new UserException("store.isAFolder", file);
        }
        replace(file, draft -> {
            try {
                Files.write(draft, content, DURABLE);
            } catch (IOException e) {
                throw Failures.writing(file, e);
            }
        });
    }

    /** Has a file made beside its place, then moves it there in one step. */
    public static void replace(Path file, Consumer<Path> make) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path scratch = scratchIn(parentOf(target));
            try {
                Path draft = scratch.resolve(target.getFileName());
                make.accept(draft);
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                keepPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                deleteTree(scratch);
            }
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    /**
     * Puts a set of files in a folder and leaves its other files alone. Each takes the place of the old one in one
     * step, the first of them last. Until then {@link #requireWhole} refuses the set, even after a crash.
     *
     * @param outdated the names of other files that must go
     */
    public static void replaceIn(Path folder, Map<String, String> textByName, Collection<String> outdated) {
        try {
            boolean isNew = !Files.exists(folder);
            Path scratch = scratchIn(isNew ? parentOf(folder) : folder);
            Path fresh = Files.createDirectory(scratch.resolve("new"));
            try {
                for (Map.Entry<String, String> file : textByName.entrySet()) {
                    Files.writeString(fresh.resolve(file.getKey()), file.getValue(), DURABLE);
                }
                if (isNew) {
                    Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    swap(folder, fresh, List.copyOf(textByName.keySet()), outdated);
                }
            } finally {
                deleteTree(fresh);
                deleteIfEmpty(scratch.resolve("old"));
                deleteIfEmpty(scratch);
            }
        } catch (IOException e) {
            throw Failures.writing(folder, e);
        }
    }

    /** Finds out, before any long work, whether files can be put in a folder. It leaves nothing behind. */
    public static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = parentOf(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new UserException("store.notAFolder", existing);
        }
        try {
            Files.delete(scratchIn(existing));
        } catch (IOException e) {
            throw Failures.writing(folder, e);
        }
    }

    /** @throws UserException if the set of files that starts with this name may be part old and part new */
    public static void requireWhole(Path folder, String firstName) {
        Path marker = marker(folder, firstName);
        if (Files.exists(marker)) {
            throw new UserException("safety.incomplete", folder, marker);
        }
    }

    private static void swap(Path folder, Path fresh, List<String> names, Collection<String> outdated)
            throws IOException {
        // The outdated go first: where case is ignored, Units.CSV would take the new units.csv with it.
        List<String> order = new ArrayList<>(names);
        outdated.stream().filter(name -> !names.contains(name)).distinct().forEach(order::add);
        Collections.reverse(order);
        for (String name : order) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new UserException("store.isAFolder", folder.resolve(name));
            }
        }
        Path old = Files.createDirectory(fresh.resolveSibling("old"));
        Path marker = marker(folder, names.get(0));
        boolean wasWhole = !Files.exists(marker);
        if (order.size() > 1) {
            Files.write(marker, new byte[0]);
        }
        Deque<String> changed = new ArrayDeque<>();
        try {
            for (String name : order) {
                keep(folder.resolve(name), old.resolve(name));
                if (names.contains(name)) {
                    Files.move(fresh.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(folder.resolve(name));
                }
                changed.push(name);
            }
        } catch (IOException e) {
            for (String name : changed) {
                putBack(old.resolve(name), folder.resolve(name));
            }
            if (wasWhole) {
                Files.deleteIfExists(marker);
            }
            deleteTree(old);
            throw e;
        }
        Files.deleteIfExists(marker);
        deleteTree(old);
    }

    /** The file stays in its place, where others may be reading it. */
    private static void keep(Path file, Path kept) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.createLink(kept, file);
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                Files.copy(file, kept, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private static void putBack(Path kept, Path file) throws IOException {
        if (Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(kept, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.deleteIfExists(file);
        }
    }

    private static Path marker(Path folder, String firstName) {
        return folder.resolve(".incomplete-" + firstName);
    }

    private static void keepPermissions(Path replaced, Path draft) throws IOException {
        if (Files.exists(replaced) && Files.getFileAttributeView(replaced, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(replaced);
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }

    private static Path parentOf(Path path) {
        return requireNonNull(path.toAbsolutePath().getParent());
    }

    private static Path scratchIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return Files.createDirectory(folder.resolve(".headroom-" + UUID.randomUUID()));
    }

    /** Old files that could not be put back are left for the user to find. */
    private static void deleteIfEmpty(Path folder) throws IOException {
        String[] entries = folder.toFile().list();
        if (entries != null && entries.length == 0) {
            Files.delete(folder);
        }
    }

    /** It follows no link. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
