package headroom.store.disk;

import headroom.message.Message;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two Headrooms from editing one study, and any from replacing a study that is in use. It is the system's lock on
 * a file beside the study, so it ends with its process, however that ends. The study itself cannot carry it: SQLite's
 * own locks would release it. Any thread.
 */
public final class StudyLock implements AutoCloseable {
    private static final String EDITOR = "-lock";
    private static final String RUN = "-lock-run";

    /** Past the holder's name, which Windows would not let others read from a locked range. */
    private static final long LOCKED_BYTE = 4096;

    /** Closing any channel on a file drops all of the process's locks on it, so these are never opened twice. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final @Nullable FileChannel channel;

    private StudyLock(Path file, @Nullable FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Where the folder takes no lock, the study goes without: each write still checks for changes made elsewhere.
     *
     * @throws UserException if another Headroom has it
     */
    public static StudyLock forEditing(Path study) {
        return take(beside(study, EDITOR), study);
    }

    /** Any number of runs may store results in a study, so each takes the first file that is free. */
    public static StudyLock forStoringRuns(Path study) {
        Path stem = beside(study, RUN);
        int number = 1;
        while (true) {
            try {
                return take(stem.resolveSibling(stem.getFileName() + Integer.toString(number)), study);
            } catch (UserException anotherRunHasIt) {
                number++;
            }
        }
    }

    /** @throws UserException if a run is going to store its results in the study */
    public static void requireNoRuns(Path study) {
        Path stem = beside(study, RUN);
        Pattern names = Pattern.compile(Pattern.quote(stem.getFileName().toString()) + "\\d+");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                Objects.requireNonNull(stem.getParent()),
                file -> names.matcher(file.getFileName().toString()).matches())) {
            for (Path file : files) {
                take(file, study).close();
            }
        } catch (IOException e) {
            throw Failures.writing(study, e);
        } catch (UserException held) {
            throw new UserException(Message.of("safety.runUnderWay", study), held);
        }
    }

    private static StudyLock take(Path file, Path study) {
        synchronized (HELD) {
            if (HELD.contains(file)) {
                throw new UserException("safety.openElsewhere", study, user());
            }
            StudyLock lock = new StudyLock(file, lockOrNull(file, study));
            HELD.add(file);
            return lock;
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            HELD.remove(file);
            try (FileChannel held = channel) {
                if (held != null) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException e) {
                // A file that nobody has locked stops nobody.
                return;
            }
        }
    }

    private static @Nullable FileChannel lockOrNull(Path file, Path study) {
        try {
            if (Files.exists(file) && !Files.isWritable(file)) {
                removeOtherUsers(file, study);
            }
            FileChannel channel = null;
            while (channel == null) {
                channel = tryLock(file, study);
            }
            sign(channel);
            return channel;
        } catch (IOException e) {
            return null;
        }
    }

    /** Null if its last holder removed the file meanwhile, since a lock on that one would stop nobody. */
    private static @Nullable FileChannel tryLock(Path file, Path study) throws IOException {
        Optional<Object> before = identity(file);
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        boolean locked = false;
        try {
            if (channel.tryLock(LOCKED_BYTE, 1, false) == null) {
                throw heldByAnother(file, study);
            }
            locked = before.isPresent() && before.equals(identity(file));
            return locked ? channel : null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    private static void removeOtherUsers(Path file, Path study) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            if (channel.tryLock(LOCKED_BYTE, 1, true) == null) {
                throw heldByAnother(file, study);
            }
            Files.delete(file);
        }
    }

    private static void sign(FileChannel channel) {
        try {
            channel.truncate(0).write(ByteBuffer.wrap(user().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException diskFull) {
            // The lock holds without a name.
            return;
        }
    }

    private static UserException heldByAnother(Path file, Path study) {
        String holder;
        try {
            holder = Files.readString(file).strip();
        } catch (IOException e) {
            holder = "";
        }
        return new UserException("safety.openElsewhere", study, holder.isEmpty() ? "?" : holder);
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private static Path beside(Path study, String suffix) {
        try {
            Path real = study.toRealPath();
            return real.resolveSibling(real.getFileName() + suffix);
        } catch (IOException e) {
            throw Failures.reading(study, e);
        }
    }

    private static String user() {
        return System.getProperty("user.name", "");
    }
}
