package headroom.ui.limits;

import headroom.ui.editing.DistinctProperty;
import headroom.ui.part.ViewFactory;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;

/** Wires the Limits view. FX thread. */
public final class LimitsView implements View {
    private final LimitsViewModel model;
    private final Node root;

    public LimitsView(Workspace workspace) {
        TrialExpressions trials = workspace.kept(TrialExpressions.class, TrialExpressions::new);
        model = new LimitsViewModel(
                workspace.study(), workspace.timeCursor(), workspace.navigator(), workspace.workers(), trials.all);
        root = new LimitsController(new ViewFactory(workspace), model).root;
    }

    /** What the user has typed in them outlives the view when the language changes. */
    private static final class TrialExpressions {
        final ObjectProperty<List<TrialExpression>> all = new DistinctProperty<>(TrialExpression.EXAMPLES);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.LimitRow row) {
            model.source.select(new ResultSource(row.reserve(), row.againstPlan()));
            model.choose(new LimitKey(row.table(), row.rowKey()));
        }
    }
}
