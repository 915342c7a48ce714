package headroom.ui;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.figure.RunSheets;
import headroom.ui.figure.StatusMessage;
import headroom.ui.part.SheetPane;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Says who ran the present scenario last, and opens its run log. FX thread. */
final class RunLogButton {
    private final Workspace workspace;
    private final Button button;

    RunLogButton(Workspace workspace) {
        this.workspace = workspace;
        button = Widgets.button("run-log", "", Feather.CLOCK, this::open, Styles.FLAT, "muted");
        workspace.whileShown(button, this::refresh, workspace.snapshotProperty());
    }

    Node root() {
        return button;
    }

    private void refresh() {
        Snapshot snapshot = workspace.snapshot();
        button.setText(snapshot.provenance().runs().stream()
                .findFirst()
                .map(run -> text("runs.last", run.user(), RunSheets.when(run, snapshot.formats())))
                .orElse(text("runs.title")));
    }

    private void open() {
        Snapshot snapshot = workspace.snapshot();
        workspace.query((file, present) -> RunSheets.earlier(snapshot, file.runs(snapshot.scenario())), log -> {
            Banner unstored = new Banner("runs-unstored");
            StatusMessage verdict = RunSheets.unstored(snapshot);
            unstored.show(verdict.tone(), verdict.text());
            SheetPane inUse = new SheetPane(workspace, "runs-in-use");
            inUse.show(RunSheets.inUse(snapshot));
            SheetPane earlier = new SheetPane(workspace, "runs-earlier");
            earlier.show(log);
            VBox content = new VBox(
                    10,
                    unstored,
                    Widgets.grow(inUse),
                    Widgets.grow(earlier),
                    Widgets.paragraph(text("runs.about"), "note"));
            content.setPrefSize(1060, 500);
            Dialog<ButtonType> dialog = new Dialog<>();
            dialog.setResizable(true);
            // The theme keeps dialogs narrow.
            dialog.getDialogPane().setStyle("-fx-max-width: infinity; -fx-padding: 0 0 0 1em;");
            dialog.getDialogPane().setContent(content);
            dialog.getDialogPane()
                    .getButtonTypes()
                    .add(new ButtonType(text("runs.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
            Dialogs.show(button, text("runs.title"), dialog, closed -> {});
        });
    }
}
