package headroom.ui.workspace;

import headroom.message.Messages;
import headroom.run.export.TableExports;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Saves pictures, tables and reports where the user says. FX thread. */
public final class FileExports {
    public final FilePicker picker;
    private final Workers workers;
    private final PendingWrites writes;
    private final UserNotices notices;

    FileExports(FilePicker picker, Workers workers, PendingWrites writes, UserNotices notices) {
        this.picker = picker;
        this.workers = workers;
        this.writes = writes;
        this.notices = notices;
    }

    /**
     * Asks for a file, with a name made from a title, and writes it.
     *
     * @param content made off the FX thread
     */
    public void save(String title, String extension, Supplier<byte[]> content) {
        String lower = title.toLowerCase(Locale.ROOT);
        String name = lower.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        picker.toSave(Messages.text("chart.export"), name + "." + extension)
                .ifPresent(file -> write(file, () -> TableExports.write(file, content.get())));
    }

    /** Writes a file of the user's, off the FX thread, and says so. Closing waits for it. */
    public void write(Path file, Runnable write) {
        notices.tell(Messages.text("chart.saving", file));
        workers.onView(writes.track(() -> {
            write.run();
            workers.onFx(() -> notices.tell(Messages.text("chart.saved", file)));
        }));
    }
}
