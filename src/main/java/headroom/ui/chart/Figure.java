package headroom.ui.chart;

import headroom.expression.Printer;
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
    JFreeChart chart(ChartStyle style);

    /** What to tell of a point, in the axes' units; empty for nothing. */
    String describe(double x, double y, Formats formats);

    /** Its data as a file holds them, the header first. */
    List<List<String>> table(Formats formats);

    /** A number for {@link #table}: to four decimals, and empty for a gap. */
    static String cell(double number) {
        return Double.isFinite(number) ? Printer.number(Math.rint(number * 1e4) / 1e4) : "";
    }

    default String heading() {
        return unit().isEmpty() ? title() : Messages.text("chart.heading", title(), unit());
    }
}
