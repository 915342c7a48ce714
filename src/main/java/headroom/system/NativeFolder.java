package headroom.system;

import headroom.message.Message;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder that native libraries are unpacked into: it must take files, and let them run. Any thread. */
public final class NativeFolder {
    static final String VARIABLE = "HEADROOM_NATIVE_DIR";

    /** Enough for the libraries that are unpacked at every start: SQLite's and JNA's. */
    private static final int PROBE_BYTES = 2 << 20;

    /** Where JNA and SQLite take their folder from. */
    private static final List<String> LIBRARY_PROPERTIES = List.of("jna.tmpdir", "org.sqlite.tmpdir");

    private static @Nullable Path chosen;

    private NativeFolder() {}

    /**
     * Chooses the folder and points the libraries at it. Call it before any of them loads.
     *
     * @throws UserException if no folder will do
     */
    public static synchronized Path prepare() {
        if (chosen == null) {
            Path temporary =
                    Path.of(System.getProperty("java.io.tmpdir", ""), "headroom-" + System.getProperty("user.name"));
            String system = System.getProperty("os.name", "");
            chosen = firstUsable(candidates(system, System.getenv(), System.getProperty("user.home", ""), temporary));
            removeLeftovers(chosen, Instant.now().minus(Duration.ofDays(1)));
            for (String property : LIBRARY_PROPERTIES) {
                System.getProperties().putIfAbsent(property, chosen.toString());
            }
        }
        return chosen;
    }

    /** The user's choice alone; or else the user's own cache, which never roams, and then a temporary folder. */
    static List<Path> candidates(String system, Map<String, String> environment, String userHome, Path temporary) {
        Optional<Path> named = folder(environment, VARIABLE);
        if (named.isPresent()) {
            return List.of(named.get().toAbsolutePath());
        }
        Path cache;
        if (system.startsWith("Windows")) {
            cache = folder(environment, "LOCALAPPDATA")
                    .orElse(Path.of(userHome, "AppData", "Local"))
                    .resolve("Headroom");
        } else {
            Path home = folder(environment, "HOME").orElse(Path.of(userHome));
            Path shared = folder(environment, "XDG_CACHE_HOME").orElse(home.resolve(".cache"));
            cache = system.startsWith("Mac") ? home.resolve("Library/Caches/Headroom") : shared.resolve("headroom");
        }
        // Java gives "?" for the home of a user who has none.
        return cache.isAbsolute()
                ? List.of(cache.resolve("native"), temporary.toAbsolutePath())
                : List.of(temporary.toAbsolutePath());
    }

    static Path firstUsable(List<Path> candidates) {
        List<Message> faults = new ArrayList<>();
        for (Path folder : candidates) {
            Optional<Message> fault = faultOf(folder);
            if (fault.isEmpty()) {
                return folder;
            }
            faults.add(fault.get());
        }
        Optional<Message> all = faults.stream().reduce((first, next) -> Message.of("native.both", first, next));
        throw refusal(all.orElseThrow(), null);
    }

    /** A process that is killed leaves its copy of SQLite behind. One that still runs has loaded its copy long since. */
    static void removeLeftovers(Path folder, Instant before) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "sqlite-*sqlitejdbc.*")) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(before)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            System.getLogger("native").log(System.Logger.Level.DEBUG, "Old libraries stay until the next start", e);
        }
    }

    static UserException refusal(Message fault, @Nullable Throwable cause) {
        return new UserException(Message.of("native.noFolder", fault, VARIABLE), cause);
    }

    static Message unwritable(Path folder, IOException e) {
        if (e instanceof AccessDeniedException) {
            return Message.of("native.denied", folder);
        }
        if (e instanceof FileAlreadyExistsException) {
            return Message.of("native.notFolder", folder);
        }
        String reason = e instanceof FileSystemException refused ? refused.getReason() : e.getMessage();
        return Message.of("native.unwritable", folder, reason == null ? e.toString() : reason);
    }

    private static Optional<Message> faultOf(Path folder) {
        try {
            boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
            if (posix) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
            Path probe = Files.createTempFile(folder, "probe", null);
            try {
                Files.write(probe, new byte[PROBE_BYTES]);
                return posix ? posixFaultOf(folder, probe) : Optional.empty();
            } finally {
                Files.deleteIfExists(probe);
            }
        } catch (IOException e) {
            return Optional.of(unwritable(folder, e));
        }
    }

    private static Optional<Message> posixFaultOf(Path folder, Path probe) throws IOException {
        // Whoever owns the folder could put other code in the libraries' place.
        if (!Files.getOwner(folder).equals(Files.getOwner(probe))) {
            return Optional.of(Message.of("native.notOwned", folder));
        }
        // On a noexec mount the system denies this whatever the file's mode.
        Files.setPosixFilePermissions(probe, PosixFilePermissions.fromString("rwx------"));
        return Files.isExecutable(probe) ? Optional.empty() : Optional.of(Message.of("native.noexec", folder));
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        Optional<String> given = Optional.ofNullable(environment.get(variable));
        return given.filter(value -> !value.isBlank()).map(Path::of);
    }
}
