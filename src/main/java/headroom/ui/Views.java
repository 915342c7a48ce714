package headroom.ui;

import headroom.ui.compare.CompareView;
import headroom.ui.data.DataView;
import headroom.ui.engineering.EngineeringView;
import headroom.ui.limits.LimitsView;
import headroom.ui.network.NetworkView;
import headroom.ui.outages.OutagesView;
import headroom.ui.overview.OverviewView;
import headroom.ui.part.View;
import headroom.ui.plan.ScheduleView;
import headroom.ui.reserves.ReservesView;
import headroom.ui.watch.WatchView;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;

/** The pages of the side bar, in order. */
final class Views {
    /** @param id as a {@code Target} names it; its title is the message {@code window.view.<id>} */
    record SideBarEntry(String id, Feather icon, Function<Workspace, View> maker) {}

    static final List<SideBarEntry> ALL = List.of(
            new SideBarEntry("overview", Feather.GRID, OverviewView::new),
            new SideBarEntry("watch", Feather.EYE, WatchView::new),
            new SideBarEntry("reserves", Feather.SHIELD, ReservesView::new),
            new SideBarEntry("schedule", Feather.CALENDAR, ScheduleView::new),
            new SideBarEntry("outages", Feather.CLIPBOARD, OutagesView::new),
            new SideBarEntry("limits", Feather.GIT_MERGE, LimitsView::new),
            new SideBarEntry("engineering", Feather.TOOL, EngineeringView::new),
            new SideBarEntry("compare", Feather.COLUMNS, CompareView::new),
            new SideBarEntry("data", Feather.DATABASE, DataView::new),
            new SideBarEntry("network", Feather.SHARE_2, NetworkView::new));

    private Views() {}
}
