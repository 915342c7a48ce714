package headroom.run.session;

import headroom.message.Message;
import headroom.table.edit.Layers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The changes that can be taken back, and those that can be made again. One thread at a time. */
final class UndoHistory {
    private static final int MOST_STEPS = 500;

    /** A step holds a list of the rows of each table that it changed, so very long tables allow fewer steps. */
    private static final int MOST_LISTED_ROWS = 10_000_000;

    /** @param resultMoves the results that go from one scenario name to another with this step */
    record UndoStep(Message label, Layers before, Layers after, Map<String, String> resultMoves) {
        UndoStep reversed() {
            Map<String, String> back = new HashMap<>();
            resultMoves.forEach((from, to) -> back.put(to, from));
            return new UndoStep(label, after, before, back);
        }
    }

    private final Deque<UndoStep> undo = new ArrayDeque<>();
    private final Deque<UndoStep> redo = new ArrayDeque<>();

    void add(UndoStep made) {
        redo.clear();
        undo.push(made);
        int longest = made.after().base().byName().values().stream()
                .mapToInt(table -> table.rows().size())
                .max()
                .orElse(0);
        while (undo.size() > Math.min(MOST_STEPS, MOST_LISTED_ROWS / Math.max(1, longest))) {
            undo.removeLast();
        }
    }

    /** Gives the text that was written, or nothing if there is none. If writing throws, the history stays as it was. */
    Optional<Layers> undo(Function<UndoStep, Layers> write) {
        return reverse(undo, redo, write);
    }

    Optional<Layers> redo(Function<UndoStep, Layers> write) {
        return reverse(redo, undo, write);
    }

    Optional<Message> undoLabel() {
        return Optional.ofNullable(undo.peek()).map(UndoStep::label);
    }

    Optional<Message> redoLabel() {
        return Optional.ofNullable(redo.peek()).map(UndoStep::label);
    }

    void clear() {
        undo.clear();
        redo.clear();
    }

    private static Optional<Layers> reverse(
            Deque<UndoStep> from, Deque<UndoStep> to, Function<UndoStep, Layers> write) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        UndoStep step = from.getFirst().reversed();
        Layers written = write.apply(step);
        from.pop();
        to.push(step);
        return Optional.of(written);
    }
}
