package headroom.ui.chart;

import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import javafx.beans.value.ObservableValue;

/** The parts of the workspace that every chart needs. */
public record ChartContext(
        OpenStudy study, TimeCursor cursor, ObservableValue<Theme> theme, Workers workers, FileExports exports) {
    public Formats formats() {
        return study.formats();
    }
}
