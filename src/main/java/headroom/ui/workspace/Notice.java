package headroom.ui.workspace;

import headroom.message.Faults;

/** Something that the window tells the user once. */
public record Notice(String text, boolean failure) {
    static Notice of(Throwable failure) {
        return new Notice(Faults.explain(failure), true);
    }
}
