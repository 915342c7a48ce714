package headroom.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Each answer is empty if they cancel. FX thread. */
public interface FilePicker {
    /** @param extension without its dot; several are parted by spaces */
    Optional<Path> toOpen(String title, String extension);

    Optional<Path> folder(String title);

    /** Hands a page to the user's browser. */
    void browse(Path page);

    /** @param name a suggestion, whose extension the answer has too */
    Optional<Path> toSave(String title, String name);
}
