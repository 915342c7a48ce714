package headroom.table;

import headroom.message.Message;
import headroom.message.Messages;
import java.io.Serializable;

/** Something wrong with a study's text. An error stops any run; a warning does not. */
public record Problem(Severity severity, Place place, Message cause) implements Serializable {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Place place, Message cause) {
        return new Problem(Severity.ERROR, place, cause);
    }

    public static Problem warning(Place place, Message cause) {
        return new Problem(Severity.WARNING, place, cause);
    }

    public static Problem error(Place place, String key, Object... arguments) {
        return error(place, Message.of(key, arguments));
    }

    public static Problem warning(Place place, String key, Object... arguments) {
        return warning(place, Message.of(key, arguments));
    }

    public Problem at(Place other) {
        return new Problem(severity, other, cause);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place and the cause, in one line. */
    public String text() {
        return Messages.text("study.problem", place.text(), cause.text());
    }
}
