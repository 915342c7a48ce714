package headroom.ui.plan;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Wires the Schedule view. FX thread. */
public final class ScheduleView implements View {
    private final ScheduleController controller;

    public ScheduleView(Workspace workspace) {
        OpenStudy study = workspace.study();
        controller = new ScheduleController(
                new ViewFactory(workspace),
                new ScheduleViewModel(workspace.runs(), workspace.navigator()),
                new OverrideViewModel(study, workspace.timeCursor(), workspace.workers()),
                new GuidelineLoader(
                        study, workspace.notices(), workspace.exports().picker()));
    }

    @Override
    public Node root() {
        return controller.root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ScheduleTab place) {
            controller.show(place.tab(), place.subject());
        }
    }
}
