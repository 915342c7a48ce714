package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.ui.widget.ProblemList;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A view that needs a study with no errors, and lists the errors in its place while there are any. FX thread. */
public final class StudyPage extends StackPane {
    public StudyPage(Workspace workspace, Node content) {
        ProblemList problems = new ProblemList(problem -> workspace.navigate(new Target.StudyCell(problem.place())));
        problems.setId("errors");
        VBox errors = Widgets.styled(
                new VBox(
                        Widgets.label(text("overview.errorsTitle"), "page-title"),
                        Widgets.paragraph(text("overview.errorsAdvice"), "muted"),
                        Widgets.grow(problems)),
                "page");
        Runnable refresh = () -> {
            Node wanted = workspace.snapshot().study().isPresent() ? content : errors;
            if (workspace.snapshot().study().isEmpty()) {
                problems.getItems().setAll(workspace.snapshot().problems());
            }
            if (!getChildren().contains(wanted)) {
                getChildren().setAll(wanted);
            }
        };
        refresh.run();
        workspace.whileShown(this, refresh, workspace.snapshotProperty());
    }

    /** As {@link Workspace#whileShown}, with the snapshot as a source, and only while it has no errors. */
    public static void follow(Workspace workspace, Node node, Consumer<Snapshot> refresh, ObservableValue<?>... more) {
        workspace.whileShown(
                node,
                () -> {
                    if (workspace.snapshot().study().isPresent()) {
                        refresh.accept(workspace.snapshot());
                    }
                },
                Stream.concat(Stream.of(workspace.snapshotProperty()), Stream.of(more))
                        .toArray(ObservableValue<?>[]::new));
    }
}
