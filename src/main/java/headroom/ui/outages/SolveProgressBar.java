package headroom.ui.outages;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Workspace;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A form that starts a long question, with its progress and a way to stop it. FX thread. */
final class SolveProgressBar {
    private final VBox root;
    private final Banner banner;
    private final Button start;
    private final Button stop;
    private final Workspace workspace;
    private final BackgroundSolve<?> errand;

    /** @param begin may throw for what was typed, and the window then shows why */
    SolveProgressBar(Workspace workspace, BackgroundSolve<?> errand, String id, Runnable begin, Node... fields) {
        this.workspace = workspace;
        this.errand = errand;
        start = Widgets.button(id, text("outages." + id), Feather.PLAY, () -> workspace.attempt(begin), Styles.ACCENT);
        stop = Widgets.button("stop-" + id, text("window.stop"), Feather.SQUARE, errand::stop);
        banner = new Banner(id + "-verdict");
        FlowPane form = new FlowPane(12, 6, fields);
        form.getChildren().addAll(start, stop);
        root = new VBox(10, form, banner);
    }

    Node root() {
        return root;
    }

    /**
     * @param progress for the parts that are done
     * @param otherwise what to say while there is no progress, failure or edit to tell of
     */
    void show(IntFunction<String> progress, StatusMessage otherwise) {
        BackgroundSolve.SolveState<?> state = errand.state();
        Widgets.show(start, state.done().isEmpty());
        Widgets.show(stop, state.done().isPresent());
        if (state.done().isPresent()) {
            banner.show(Tone.INFO, progress.apply(state.done().getAsInt()));
        } else if (!state.failure().isEmpty()) {
            banner.show(Tone.DANGER, state.failure());
        } else if (state.answer()
                .filter(answer -> answer.isOutdated(workspace.snapshot()))
                .isPresent()) {
            banner.show(Tone.OUTDATED, text("outages.beforeEdit", otherwise.text()));
        } else {
            banner.show(otherwise.tone(), otherwise.text());
        }
    }
}
