package headroom.ui.engineering;

import headroom.message.Messages;
import headroom.ui.engineering.curve.CurvePage;
import headroom.ui.engineering.curve.HydrographPage;
import headroom.ui.engineering.draft.CasesPage;
import headroom.ui.engineering.draft.FitPage;
import headroom.ui.engineering.draft.LookupPage;
import headroom.ui.engineering.network.NetworkPage;
import headroom.ui.part.StudyPage;
import headroom.ui.part.Tabs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;

/** A tab for each tool that turns engineers' data into rows of the study. FX thread. */
public final class EngineeringView implements View {
    /** @param titleKey the message that names its tab */
    private record Tool(String id, String titleKey, Function<Workspace, Node> maker) {}

    private static final List<Tool> TOOLS = List.of(
            new Tool("lookup", "lookup.tab", LookupPage::of),
            new Tool("fit", "fit.tab", FitPage::of),
            new Tool("cases", "cases.tab", CasesPage::of),
            new Tool("network", "network.tab", NetworkPage::new),
            new Tool("curves", "curve.tab", CurvePage::new),
            new Tool("hydrographs", "curve.riverTab", HydrographPage::new));

    private final Tabs tabs = Widgets.styled(new Tabs(), "page");
    private final Node root;

    public EngineeringView(Workspace workspace) {
        for (Tool tool : TOOLS) {
            tabs.add(
                    tool.id(),
                    Messages.text(tool.titleKey()),
                    () -> tool.maker().apply(workspace));
        }
        root = new StudyPage(workspace, tabs);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.LimitRow) {
            tabs.show("network");
        }
    }
}
