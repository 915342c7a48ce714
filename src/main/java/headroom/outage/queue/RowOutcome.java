package headroom.outage.queue;

import headroom.message.Message;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What an import does with one row of the file.
 *
 * @param row as a spreadsheet numbers it
 * @param details each cell that changes, or why the row is left out
 */
public record RowOutcome(int row, String ticket, ImportEffect effect, List<Message> details) {
    /** Those that most need a look come first. */
    public enum ImportEffect {
        LEFT_OUT,
        /** It would change work that has been decided on, and is not applied. */
        HELD,
        /** It does change such work. */
        REOPENED,
        CHANGED,
        NEW,
        UNCHANGED;

        public Message words() {
            return Message.of("intake.effect." + name());
        }
    }

    public String detailsText() {
        return details.stream().map(Message::text).collect(Collectors.joining(" "));
    }
}
