package headroom.message;

import org.jspecify.annotations.Nullable;

/** A failure that the user can understand and act on. It is shown as its message, never as a stack trace. */
public class UserException extends RuntimeException {
    private final Message reason;

    /** With the {@link Message} of this key and these arguments. */
    public UserException(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public UserException(Message reason) {
        this(reason, null);
    }

    public UserException(Message reason, @Nullable Throwable cause) {
        super(cause);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.text();
    }
}
