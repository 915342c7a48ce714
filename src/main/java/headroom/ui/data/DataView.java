package headroom.ui.data;

import headroom.ui.data.edit.StudyEditor;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.function.Consumer;
import javafx.scene.Node;

/** The study's inputs: forms where there are forms, and a grid for every table. FX thread. */
public final class DataView implements View {
    private final DataViewModel model;
    private final Node root;

    public DataView(Workspace workspace) {
        OpenStudy study = workspace.study();
        Workers workers = workspace.workers();
        StudyEditor editor = new StudyEditor(study, workspace.timeCursor(), workspace.navigator(), workers);
        model = new DataViewModel(editor, workspace.timeCursor(), workspace.navigator(), workers, workspace.runs());
        Consumer<Node> seriesImporter = owner -> SeriesImportDialog.choose(
                study, workers, workspace.notices(), workspace.exports().picker(), owner);
        root = new DataController(new ViewFactory(workspace), editor, model, seriesImporter).root;
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.StudyCell cell) {
            model.reveal(cell.place());
        }
    }
}
