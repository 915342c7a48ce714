package headroom.ui.chart;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import de.siegmar.fastcsv.writer.CsvWriter;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Saves pictures, tables and reports where the user says. FX thread, except for {@link #csv}. */
public final class Exports {
    private Exports() {}

    /** A button that offers a picture and its data. Each supplier is asked on the FX thread for work to do off it. */
    public static MenuButton menu(
            Workspace workspace,
            Supplier<String> title,
            Supplier<Supplier<byte[]>> png,
            Supplier<Supplier<byte[]>> csv) {
        MenuButton menu = new MenuButton(
                null,
                new FontIcon(Feather.DOWNLOAD),
                Widgets.item(
                        "export-png", Messages.text("chart.png"), () -> save(workspace, title.get(), "png", png.get())),
                Widgets.item(
                        "export-csv",
                        Messages.text("chart.csv"),
                        () -> save(workspace, title.get(), "csv", csv.get())));
        menu.setAccessibleText(Messages.text("chart.export"));
        menu.setTooltip(new Tooltip(Messages.text("chart.export")));
        return Widgets.styled(menu, "export", Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    }

    /** @param content made off the FX thread */
    public static void save(Workspace workspace, String title, String extension, Supplier<byte[]> content) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        workspace
                .files()
                .toSave(Messages.text("chart.export"), name + "." + extension)
                .ifPresent(file -> {
                    workspace.tell(Messages.text("chart.saving", file));
                    workspace
                            .latest()
                            .compute(
                                    () -> write(file, content.get()),
                                    saved -> workspace.tell(Messages.text("chart.saved", saved)));
                });
    }

    /** UTF-8 with a byte order mark, which spreadsheets need. Text that one would take for a formula gets an apostrophe. */
    public static byte[] csv(List<List<Object>> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter writer = CsvWriter.builder().build(text)) {
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(Exports::cell).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Printer.number(Math.rint(number * 1e4) / 1e4) : "";
        }
        String text = value.toString();
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static Path write(Path file, byte[] content) {
        try {
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UserException(Message.of("chart.unsaved", file), e);
        }
    }
}
