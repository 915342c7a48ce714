package headroom.ui.workspace;

import headroom.message.Faults;
import headroom.message.UserException;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the window is telling the user. A new notice replaces the one before. FX thread. */
public final class UserNotices {
    public final ObjectProperty<Optional<Notice>> current = new SimpleObjectProperty<>(Optional.empty());

    public void clear() {
        current.set(Optional.empty());
    }

    public void tell(String text) {
        current.set(Optional.of(new Notice(text, false)));
    }

    /** Adds to what is being told. */
    public void tellToo(String text) {
        current.set(current.get()
                .map(told -> new Notice(told.text() + "\n" + text, told.failure()))
                .or(() -> Optional.of(new Notice(text, false))));
    }

    public void fail(Throwable failure) {
        current.set(Optional.of(Notice.of(failure)));
    }

    /** Does what the user asked for, or shows why what they typed will not do. */
    public void attempt(Runnable action) {
        try {
            clear();
            action.run();
        } catch (UserException e) {
            fail(e);
        }
    }

    /** Something that the window tells the user once. */
    public record Notice(String text, boolean failure) {
        static Notice of(Throwable failure) {
            return new Notice(Faults.explain(failure), true);
        }
    }
}
