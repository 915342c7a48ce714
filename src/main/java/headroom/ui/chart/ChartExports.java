package headroom.ui.chart;

import headroom.ui.workspace.Workspace;
import java.util.function.Supplier;

public final class ChartExports {
    private ChartExports() {}

    public static void save(Workspace workspace, String title, String extension, Supplier<byte[]> content) {
        workspace.exports().save(title, extension, content);
    }
}
