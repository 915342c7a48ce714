package headroom.ui.report;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.ui.chart.ChartStyle;
import headroom.ui.chart.Figure;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.MapFigure;
import headroom.ui.chart.Picture;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** Builds one page. Every word that goes in is escaped, and pictures are embedded. One thread. */
final class Html {
    private final StringBuilder body = new StringBuilder();
    private final ChartStyle chartStyle;
    private final String title;

    Html(String title, ChartStyle chartStyle) {
        this.title = title;
        this.chartStyle = chartStyle;
        element("h1", "", title);
    }

    void section(String name) {
        element("h2", "", name);
    }

    void note(String words) {
        element("p", "note", words);
    }

    void verdict(StatusMessage verdict) {
        if (!verdict.text().isEmpty()) {
            element("p", "verdict " + style(verdict.tone()), verdict.text());
        }
    }

    void wide(Figure figure) {
        double height = figure instanceof MapFigure ? 520 : 300;
        picture(figure, "wide", 900, figure instanceof LaneFigure lanes ? lanes.leastHeight() + 50 : height);
    }

    /** Two abreast. */
    void small(List<? extends Figure> figures) {
        figures.forEach(figure -> picture(figure, "half", 450, 210));
    }

    void sheet(Sheet sheet) {
        element("h3", "", sheet.title());
        if (sheet.lines().isEmpty()) {
            note(sheet.whenEmpty());
            return;
        }
        body.append("<table><thead><tr>");
        sheet.headings().forEach(heading -> element("th", heading.numeric() ? "number" : "", heading.name()));
        body.append("</tr></thead><tbody>\n");
        for (Sheet.Line line : sheet.lines()) {
            body.append("<tr class=\"").append(style(line.tone())).append("\">");
            for (int column = 0; column < line.cells().size(); column++) {
                String style = sheet.headings().get(column).numeric() ? "number" : "";
                String classes = sheet.isDeficit(line, column) ? "number deficit" : style;
                element("td", classes, line.shown(column, chartStyle.formats()));
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table>\n");
    }

    byte[] bytes() {
        try (InputStream styles = requireNonNull(Html.class.getResourceAsStream("/css/report.css"))) {
            return ("<!DOCTYPE html>\n<html lang=\"" + text("window.language")
                            + "\"><head><meta charset=\"utf-8\"><title>" + escape(title) + "</title>\n<style>\n"
                            + new String(styles.readAllBytes(), StandardCharsets.UTF_8) + "</style></head>\n<body>\n"
                            + body + "</body></html>\n")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void picture(Figure figure, String style, double width, double height) {
        String png = Base64.getEncoder().encodeToString(Picture.png(figure, chartStyle, width, height));
        String alt = escape(figure.heading());
        body.append("<img class=\"" + style + "\" alt=\"" + alt + "\" src=\"data:image/png;base64," + png + "\">\n");
    }

    private void element(String tag, String style, String words) {
        String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
        body.append("<%s%s>%s</%s>".formatted(tag, attribute, escape(words), tag));
    }

    private static String style(Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private static String escape(String words) {
        return StringEscapeUtils.escapeXml10(words);
    }
}
