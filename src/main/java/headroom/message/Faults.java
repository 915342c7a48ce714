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

    /** What the user cannot mend is also logged, with its stack trace. */
    public static String explain(Throwable failure) {
        Throwable cause = failure;
        while (cause instanceof CompletionException && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UserException known) {
            return known.getMessage();
        }
        LOG.log(Level.SEVERE, "A fault was reported to the user", cause);
        return isOutOfMemory(cause)
                ? Messages.text("support.outOfMemory", Runtime.getRuntime().maxMemory() >> 20)
                : Messages.text("support.fault", cause.toString());
    }

    public static boolean isOutOfMemory(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }
}
