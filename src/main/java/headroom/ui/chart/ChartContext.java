package headroom.ui.chart;

import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Theme;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import javafx.beans.value.ObservableValue;

/** The parts of the workspace that every chart needs. */
public record ChartContext(
        OpenStudy study, TimeCursor cursor, ObservableValue<Theme> theme, Workers workers, FileExports exports) {
    public static ChartContext of(Workspace workspace) {
        return new ChartContext(
                workspace.study(),
                workspace.timeCursor(),
                workspace.preferences().theme(),
                workspace.workers(),
                workspace.exports());
    }
}
