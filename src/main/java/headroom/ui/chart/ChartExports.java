package headroom.ui.chart;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import headroom.expression.Printer;
import headroom.message.Messages;
import headroom.run.export.TableExports;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Exports a chart as a picture, a CSV file or a workbook. FX thread, except for {@link #csv}. */
public final class ChartExports {
    private ChartExports() {}

    /** A button that offers a picture and its data. Each supplier is asked on the FX thread for work to do off it. */
    static MenuButton menu(
            ChartContext context,
            Supplier<String> title,
            Supplier<Supplier<byte[]>> png,
            Supplier<Supplier<List<List<Object>>>> data) {
        MenuButton menu = new MenuButton(
                null,
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item(
                        "export-png",
                        Messages.text("chart.png"),
                        () -> context.exports().save(title.get(), "png", png.get())),
                Widgets.item(
                        "export-csv",
                        Messages.text("chart.csv"),
                        () -> saveData(context, title.get(), "csv", data.get())),
                Widgets.item(
                        "export-xlsx",
                        Messages.text("files.saveData"),
                        () -> saveData(context, title.get(), "xlsx", data.get())));
        menu.setAccessibleText(Messages.text("chart.export"));
        menu.setTooltip(new Tooltip(Messages.text("chart.export")));
        return Widgets.styled(menu, "export", Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    }

    public static void save(Workspace workspace, String title, String extension, Supplier<byte[]> content) {
        workspace.exports().save(title, extension, content);
    }

    /** UTF-8 with a byte order mark, which spreadsheets need. Text that one would take for a formula gets an apostrophe. */
    public static byte[] csv(List<List<Object>> rows) {
        return TableExports.csv(texts(rows));
    }

    private static void saveData(
            ChartContext context, String title, String extension, Supplier<List<List<Object>>> rows) {
        ZoneId zone = context.study().snapshot().formats().zone();
        context.exports()
                .save(
                        title,
                        extension,
                        () -> extension.equals("csv")
                                ? csv(rows.get())
                                : TableExports.workbook(texts(rows.get()), zone));
    }

    private static List<List<String>> texts(List<List<Object>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(ChartExports::cell).toList())
                .toList();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Printer.number(Math.rint(number * 1e4) / 1e4) : "";
        }
        return value.toString();
    }
}
