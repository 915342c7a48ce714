package headroom.simulation;

import headroom.message.Message;
import java.io.Serializable;

/** An outcome, and the reason for it. */
public record RunVerdict(RunOutcome outcome, Message reason) implements Serializable {
    public static RunVerdict of(RunOutcome outcome, String key, Object... arguments) {
        return new RunVerdict(outcome, Message.of(key, arguments));
    }
}
