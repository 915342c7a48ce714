package headroom.outage.queue;

import headroom.table.spelling.Ambiguities;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about an import. The rest is remembered from the last one, or guessed.
 *
 * @param sheet null for the one that looks most like a queue
 * @param columns the {@linkplain QueueField#word field} of a header; empty to leave the column out
 * @param equipment the ids that a name in the file stands for
 * @param reopen whether to change the work of requests that have been decided on
 */
public record QueueChoices(
        @Nullable String sheet,
        Map<String, String> columns,
        Map<String, String> equipment,
        Ambiguities.Choices readings,
        boolean reopen) {
    public static final QueueChoices NONE = new QueueChoices(null, Map.of(), Map.of(), Ambiguities.Choices.NONE, false);
}
