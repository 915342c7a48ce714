package headroom.ui.workspace;

import headroom.message.Messages;
import headroom.run.export.TableExports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Saves pictures, tables and reports where the user says. FX thread. */
public final class FileExports {
    private static final int MOST_NAME_LETTERS = 100;

    public final FilePicker picker;
    private final Path opened;
    private final Workers workers;
    private final PendingWrites writes;
    private final UserNotices notices;

    /** @param opened the folder for reports that are opened without being saved */
    FileExports(FilePicker picker, Path opened, Workers workers, PendingWrites writes, UserNotices notices) {
        this.opened = opened;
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
        picker.toSave(Messages.text("chart.export"), fileName(title) + "." + extension)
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

    /**
     * Shows a report in the user's browser.
     *
     * @param printing whether the browser is to open its dialog for printing
     * @param html made off the FX thread
     */
    public void open(String title, boolean printing, Supplier<byte[]> html) {
        Path file = opened.resolve(fileName(title) + (printing ? "-print" : "") + ".html");
        notices.tell(Messages.text("chart.saving", file));
        workers.onView(writes.track(() -> {
            String page = new String(html.get(), StandardCharsets.UTF_8);
            try {
                Files.createDirectories(opened);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            TableExports.write(
                    file,
                    (printing ? page.replace("<body>", "<body onload=\"print()\">") : page)
                            .getBytes(StandardCharsets.UTF_8));
            workers.onFx(() -> {
                notices.tell(Messages.text("queue.opened", file));
                picker.browse(file);
            });
        }));
    }

    private static String fileName(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        return words.substring(0, Math.min(MOST_NAME_LETTERS, words.length())).replaceAll("^-|-$", "");
    }
}
