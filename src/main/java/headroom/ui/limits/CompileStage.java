package headroom.ui.limits;

import headroom.message.Messages;
import java.util.Locale;

/** The steps from a limit's text to its rows in a model. */
enum CompileStage {
    PARSED,
    SIMPLIFIED,
    PRUNED,
    SHARED,
    ROWS;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return Messages.text("limits.stage." + id());
    }

    String help() {
        return Messages.text("limits.stage." + id() + ".help");
    }
}
