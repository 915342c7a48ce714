package headroom.ui;

import headroom.message.Faults;
import headroom.ui.workspace.Notice;
import java.util.Optional;
import javafx.application.Platform;

/** Shows in the window what no thread has caught, since a view that has failed may hold old figures. Any thread. */
record UncaughtFaults(Shell shell) implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        // This logs it too.
        Optional<Notice> notice = Optional.of(new Notice(Faults.explain(fault), true));
        // Showing the same notice again could raise the same fault, without end.
        Platform.runLater(() -> shell.workspace()
                .filter(workspace -> !workspace.notices().current().get().equals(notice))
                .ifPresent(workspace -> workspace.notices().current().set(notice)));
    }
}
