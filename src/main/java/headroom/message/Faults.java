package headroom.message;

import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Words whatever a piece of work threw, for a user who goes on working. Any thread. */
public final class Faults {
    private static final Logger LOG = Logger.getLogger(Faults.class.getName());

    private Faults() {}

    /** In the user's language, with every error of an invalid study. */
    public static String explain(Throwable failure) {
        return unwrapped(failure) instanceof UserException known
                ? known.getMessage()
                : reason(failure).text();
    }

    /** For a result, which is worded when it is read. What the user cannot correct is also logged, with its stack trace. */
    public static Message reason(Throwable failure) {
        Throwable cause = unwrapped(failure);
        if (cause instanceof UserException known) {
            return known.reason();
        }
        LOG.log(Level.SEVERE, "A fault was reported to the user", cause);
        return isOutOfMemory(cause)
                ? Message.of("support.outOfMemory", Runtime.getRuntime().maxMemory() >> 20)
                : Message.of("support.fault", cause.toString());
    }

    /** What a future's work threw. */
    public static Throwable unwrapped(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null
                ? unwrapped(failure.getCause())
                : failure;
    }

    public static boolean isOutOfMemory(Throwable failure) {
        return isCausedBy(failure, OutOfMemoryError.class);
    }

    public static boolean isCausedBy(Throwable failure, Class<? extends Throwable> kind) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(kind::isInstance);
    }
}
