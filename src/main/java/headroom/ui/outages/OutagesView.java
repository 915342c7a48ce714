package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.ui.part.StudyPage;
import headroom.ui.part.Tabs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The Outages page. FX thread. */
public final class OutagesView implements View {
    private final Node root;

    public OutagesView(Workspace workspace) {
        OutageDesk desk = workspace.kept(OutageDesk.class, () -> new OutageDesk(workspace));
        Tabs tabs = new Tabs();
        tabs.add("gantt", text("outages.tab.gantt"), () -> new GanttTab(workspace, desk).root());
        tabs.add("assessment", text("outages.tab.assessment"), () -> new AssessmentTab(workspace, desk).root());
        tabs.add("windows", text("outages.tab.windows"), () -> new FinderTab(workspace, desk).root());
        tabs.add("risk", text("outages.tab.risk"), () -> new RiskTab(workspace, desk).root());
        root = new StudyPage(
                workspace, Widgets.styled(new VBox(new OutageBar(workspace, desk).root(), Widgets.grow(tabs)), "page"));
    }

    @Override
    public Node root() {
        return root;
    }
}
