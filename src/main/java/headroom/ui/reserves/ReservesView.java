package headroom.ui.reserves;

import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;

/** Wires the Reserves view. FX thread. */
public final class ReservesView implements View {
    private final ReservesViewModel model;
    private final Node root;

    public ReservesView(Workspace workspace) {
        model = new ReservesViewModel(
                workspace.timeCursor(), workspace.runs(), workspace.navigator(), workspace.workers());
        BottlenecksViewModel bottlenecks = new BottlenecksViewModel(
                workspace.runs(), workspace.navigator(), workspace.notices(), workspace.workers());
        root = new ReservesController(
                        new ViewFactory(workspace), model, bottlenecks, new RestorationViewModel(workspace.study()))
                .root;
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ReserveDetail detail) {
            model.againstSchedule.set(false);
            model.reserve.set(detail.reserve());
        }
    }
}
