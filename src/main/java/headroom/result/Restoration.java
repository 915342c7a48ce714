package headroom.result;

import headroom.message.Message;
import java.util.List;

/**
 * The actions of least total priority that bring every restored reserve to 0 or more at one step.
 *
 * @param actions in order of priority, without those already programmed
 * @param marginsAfter every reserve with the actions taken; empty unless the status is {@code RESTORED}
 */
public record Restoration(
        RestorationStatus status,
        List<String> actions,
        double totalPriority,
        List<Margin> marginsAfter,
        List<Message> notes) {
    public static final Restoration NOT_NEEDED = without(RestorationStatus.NOT_NEEDED, List.of());

    public enum RestorationStatus {
        NOT_NEEDED,
        RESTORED,
        /** No set of actions is enough. */
        IMPOSSIBLE,
        /** The solver gave no answer that the validator accepts. */
        UNKNOWN
    }

    public Restoration {
        actions = List.copyOf(actions);
        marginsAfter = List.copyOf(marginsAfter);
        notes = List.copyOf(notes);
    }

    public static Restoration without(RestorationStatus status, List<Message> notes) {
        return new Restoration(status, List.of(), 0, List.of(), notes);
    }
}
