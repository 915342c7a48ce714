package headroom.cli.console;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar where a person is watching, and nothing elsewhere. Any thread. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLISECONDS = 250;

    private final Terminal terminal;
    private final @Nullable ProgressBar bar;

    public Progress(Terminal terminal, String task, long total) {
        this.terminal = terminal;
        this.bar = !terminal.interactive()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> terminal.err().append('\r').append(line).flush(), WIDTH))
                        .build();
    }

    public void step() {
        if (bar != null) {
            bar.step();
        }
    }

    public void stepTo(long done) {
        if (bar != null) {
            bar.stepTo(Math.min(done, bar.getMax()));
        }
    }

    public void note(String text) {
        if (bar != null) {
            bar.setExtraMessage(text);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.err().println();
        }
    }
}
