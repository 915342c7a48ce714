package headroom.ui.chart;

import headroom.message.Messages;
import headroom.ui.workspace.Formats;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** What a chart shows. It never changes, and any thread may draw it. */
public interface Figure {
    String title();

    /** The unit of its values; empty if they have none. */
    String unit();

    /** A new chart, with no title. On a time axis, x is in milliseconds since 1970. */
    JFreeChart chart(ChartStyle look);

    /** What to tell of a point, in the axes' units; empty for nothing. */
    String describe(double x, double y, Formats formats);

    /** Its data, the header first. A cell is a {@link Double}, NaN for a gap, or text. */
    List<List<Object>> table(Formats formats);

    default String heading() {
        return unit().isEmpty() ? title() : Messages.text("chart.heading", title(), unit());
    }
}
