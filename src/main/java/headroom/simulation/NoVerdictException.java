package headroom.simulation;

import headroom.message.UserException;

/** Ends one simulation before its curves can be judged. */
public final class NoVerdictException extends UserException {
    private final RunOutcome outcome;

    public NoVerdictException(RunOutcome outcome, String key, Object... arguments) {
        super(key, arguments);
        this.outcome = outcome;
    }

    public RunVerdict verdict() {
        return new RunVerdict(outcome, reason());
    }
}
