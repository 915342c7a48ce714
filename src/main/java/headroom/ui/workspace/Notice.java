package headroom.ui.workspace;

import headroom.message.Messages;
import headroom.message.UserException;
import java.util.concurrent.CompletionException;

/** Something that the window tells the user once. */
public record Notice(String text, boolean failure) {
    static Notice of(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof UserException known) {
            return new Notice(known.getMessage(), true);
        }
        System.getLogger(Notice.class.getName()).log(System.Logger.Level.ERROR, cause.toString(), cause);
        return new Notice(Messages.text("window.unexpected", cause.toString()), true);
    }
}
