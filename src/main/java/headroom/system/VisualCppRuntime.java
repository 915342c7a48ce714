package headroom.system;

import com.sun.jna.Platform;
import headroom.message.Message;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Windows' C++ library. With one older than 14.40, OR-Tools crashes the process at its first lock. Any thread. */
public final class VisualCppRuntime {
    private static final String FILE = "msvcp140.dll";

    /** Versions are packed as Windows packs them: the major in the upper 16 bits, the minor in the lower. */
    private static final int OLDEST = 14 << 16 | 40;

    /** What starts the structure VS_FIXEDFILEINFO: its signature, then its own version. The file's version follows. */
    private static final String VERSION_MARK = "\u00bd\u0004\u00ef\u00fe\u0000\u0000\u0001\u0000";

    private VisualCppRuntime() {}

    /**
     * Checks the copy that the solvers will get, and loads it. A process keeps to the first copy that it loaded, so
     * this must come before JavaFX starts, which brings an older one. It does nothing on other systems.
     *
     * @throws UserException if that copy is missing or too old
     */
    public static void load() {
        if (Platform.isWindows()) {
            Path windows = Path.of(Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows"));
            System.load(checked(Path.of(System.getProperty("java.home", "")), windows)
                    .toString());
        }
    }

    /** Java's launcher has already loaded Java's own copy, if it has one, however new the system's is. */
    static Path checked(Path javaHome, Path windows) {
        Path file = Stream.of(javaHome.resolve("bin"), windows.resolve("System32"))
                .map(folder -> folder.resolve(FILE))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new UserException("native.runtimeMissing"));
        int version = versionOf(file);
        if (version < OLDEST) {
            String key = file.startsWith(javaHome) ? "native.javaRuntimeOld" : "native.runtimeOld";
            throw new UserException(key, file, (version >> 16) + "." + (version & 0xFFFF));
        }
        return file;
    }

    private static int versionOf(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int mark = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(VERSION_MARK);
            int at = mark + VERSION_MARK.length();
            if (mark < 0 || at + Integer.BYTES > bytes.length) {
                throw new UserException("native.runtimeUnreadable", file);
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
        } catch (IOException e) {
            throw new UserException(Message.of("native.runtimeUnreadable", file), e);
        }
    }
}
