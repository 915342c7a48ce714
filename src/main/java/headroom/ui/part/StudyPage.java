package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.ProblemList;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workers;
import javafx.beans.DefaultProperty;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A view that needs a study with no errors, and lists the errors in its place while there are any. FX thread. */
@DefaultProperty("content")
public final class StudyPage extends StackPane implements FxmlWidget {
    private final OpenStudy study;
    private final ProblemList problems;
    private final VBox errors;
    private Node content = new Region();

    StudyPage(OpenStudy study, Navigator navigator, Workers workers) {
        this.study = study;
        problems = new ProblemList(problem -> navigator.navigate(new Target.StudyCell(problem.place())));
        problems.setId("errors");
        Node title = Widgets.label(text("overview.errorsTitle"), "page-title");
        Node advice = Widgets.paragraph(text("overview.errorsAdvice"), "muted");
        errors = Widgets.styled(new VBox(title, advice, Widgets.grow(problems)), "page");
        workers.whileShown(this, this::refresh, study.snapshotProperty());
    }

    public Node getContent() {
        return content;
    }

    public void setContent(Node shown) {
        content = shown;
        refresh();
    }

    private void refresh() {
        boolean sound = study.snapshot().study().isPresent();
        if (!sound) {
            problems.getItems().setAll(study.snapshot().problems());
        }
        Node wanted = sound ? content : errors;
        if (!getChildren().contains(wanted)) {
            getChildren().setAll(wanted);
        }
    }
}
