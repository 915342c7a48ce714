package headroom.milp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import headroom.message.Message;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads HiGHS, and tells when the solving has to do without it. Any thread. */
public final class HighsLibrary {
    /** Either one, set to {@code off}, turns HiGHS off. */
    static final String PROPERTY = "headroom.highs";

    private static final String VARIABLE = "HEADROOM_HIGHS";
    private static final CompletableFuture<Message> FALLBACK = new CompletableFuture<>();

    private static boolean tried;
    private static @Nullable HighsApi loaded;

    private HighsLibrary() {}

    /** The listener gets a warning once, if and when other solvers first stand in for HiGHS. Any thread may call it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The future never fails.
    public static void onFallback(Consumer<Message> listener) {
        FALLBACK.thenAccept(listener);
    }

    /** @throws headroom.message.UserException if no solver at all can be loaded */
    public static boolean loads() {
        return api().isPresent();
    }

    /**
     * Empty if HiGHS is turned off or does not load.
     *
     * @throws headroom.message.UserException if no solver at all can be loaded
     */
    static synchronized Optional<HighsApi> api() {
        Path folder = OrTools.load();
        if ("off".equalsIgnoreCase(System.getProperty(PROPERTY, System.getenv(VARIABLE)))) {
            FALLBACK.complete(Message.of("native.fallback", Message.of("native.highsOff", VARIABLE)));
            return Optional.empty();
        }
        if (!tried) {
            tried = true;
            try {
                loaded = load(folder.resolve(OrTools.highsFile(Platform.RESOURCE_PREFIX)));
            } catch (LinkageError e) {
                String cause = e.toString().lines().findFirst().orElse("");
                FALLBACK.complete(Message.of("native.fallback", Message.of("native.highsFailed", cause)));
            }
        }
        return Optional.ofNullable(loaded);
    }

    /** JNA rewrites any name but an absolute path, and on macOS then finds nothing. */
    private static HighsApi load(Path file) {
        FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
        HighsApi api = Native.load(file.toString(), HighsApi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
        // JNA looks a function up at its first call.
        api.destroy(api.create());
        return api;
    }
}
