package headroom.ui.chart;

import static headroom.message.Messages.text;
import static headroom.ui.chart.Figure.cell;

import headroom.ui.workspace.Formats;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.XYAnnotationEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** The zones and the links between them, at one operating point. MW that are not known are NaN. */
public record MapFigure(String title, List<Area> zones, List<MapLink> links, boolean outdated) implements Figure {
    /** @param x from 0 to 100, like {@code y}; NaN to have it placed */
    public record Area(String id, double x, double y, double generationMw, double loadMw, String detail) {}

    /**
     * @param flowMw negative towards {@code from}
     * @param limitMw in the direction of the flow, as a size; infinite where there is none
     */
    public record MapLink(
            String id, String from, String to, boolean dc, boolean out, double flowMw, double limitMw, String detail) {
        private static final double AT_LIMIT_MW = 0.5;

        public boolean isAtLimit() {
            return !out && Math.abs(flowMw) > limitMw - AT_LIMIT_MW;
        }

        boolean isOver() {
            return Math.abs(flowMw) > limitMw + AT_LIMIT_MW;
        }

        ChartColour colour() {
            return isOver() ? ChartColour.DANGER : isAtLimit() || out ? ChartColour.WARNING : ChartColour.QUIET;
        }

        String label() {
            if (out || Double.isNaN(flowMw)) {
                return out ? text("chart.out") : "";
            }
            String flow = Formats.number(Math.abs(flowMw));
            return Double.isFinite(limitMw)
                    ? flow + (isOver() ? " > " : isAtLimit() ? " = " : " / ") + Formats.number(limitMw)
                    : flow;
        }
    }

    @Override
    public String unit() {
        return "MW";
    }

    @Override
    public JFreeChart chart(ChartStyle style) {
        XYPlot plot = new XYPlot(null, new NumberAxis(), new NumberAxis(), new XYLineAndShapeRenderer());
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new PlotOverlay((graphics, area, parts) -> paint(graphics, style, area, parts)));
        List<LegendItem> legend = new ArrayList<>();
        if (links.stream().anyMatch(link -> !Double.isNaN(link.flowMw()))) {
            legend.add(
                    ChartStyle.lineKey(text("chart.flowAndLimit"), ChartStyle.SOLID, style.colour(ChartColour.QUIET)));
            legend.add(ChartStyle.lineKey(text("chart.atLimit"), ChartStyle.SOLID, style.colour(ChartColour.WARNING)));
        }
        if (links.stream().anyMatch(MapLink::dc)) {
            legend.add(ChartStyle.lineKey(text("chart.dc"), ChartStyle.DASHED, style.colour(ChartColour.QUIET)));
        }
        if (outdated) {
            legend.add(ChartStyle.areaKey(text("chart.outdated"), style.hatching()));
        }
        return style.chart(plot, legend);
    }

    @Override
    public String describe(double x, double y, Formats formats) {
        return "";
    }

    @Override
    public List<List<String>> table(Formats formats) {
        List<List<String>> rows = new ArrayList<>();
        String stale = outdated ? "yes" : "no";
        rows.add(List.of("kind", "id", "generation_mw", "load_mw", "flow_mw", "limit_mw", "outdated"));
        zones.forEach(zone ->
                rows.add(List.of("zone", zone.id(), cell(zone.generationMw()), cell(zone.loadMw()), "", "", stale)));
        links.forEach(
                link -> rows.add(List.of("link", link.id(), "", "", cell(link.flowMw()), cell(link.limitMw()), stale)));
        return rows;
    }

    private static double boxWidth(Area zone, FontMetrics plain, FontMetrics bold, double size) {
        int load = plain.stringWidth(text("chart.load") + "  " + Formats.number(zone.loadMw()));
        return 14 + Math.max(size * 6.2, Math.max(bold.stringWidth(zone.id()), load));
    }

    private void paint(Graphics2D graphics, ChartStyle style, Rectangle2D area, EntityCollection parts) {
        float size = (float) Math.max(10, Math.min(13, Math.min(area.getWidth() / 62, area.getHeight() / 38)));
        Font plain = Typeface.PLAIN.deriveFont(size);
        Font bold = Typeface.BOLD.deriveFont(size);
        ToDoubleFunction<Area> width =
                zone -> boxWidth(zone, graphics.getFontMetrics(plain), graphics.getFontMetrics(bold), size);
        MapLayout layout = new MapLayout(zones, links, area, width, size * 4.5);
        DoubleStream flowsMw = links.stream().mapToDouble(link -> Math.abs(link.flowMw()));
        double largestMw = flowsMw.filter(Double::isFinite).max().orElse(0);
        for (MapLink link : links) {
            MapLayout.Route route = layout.route(link);
            float thickness =
                    Math.abs(link.flowMw()) > 0 ? (float) (1.3 + 3.7 * Math.abs(link.flowMw()) / largestMw) : 1.3f;
            graphics.setColor(link.colour().in(style.theme(), link.colour() == ChartColour.QUIET ? 0.6 : 1));
            float[] dashes = link.dc() ? new float[] {7, 4} : null;
            graphics.setStroke(new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(route.curve());
            if (Math.abs(link.flowMw()) > 0.5) {
                boolean forward = link.flowMw() > 0;
                graphics.fill(arrow(route, layout.box(forward ? link.to() : link.from()), forward, 6 + thickness));
            }
            parts.add(new XYAnnotationEntity(
                    new BasicStroke(10).createStrokedShape(route.curve()), 0, link.detail(), link.id()));
        }
        graphics.setStroke(ChartStyle.THIN);
        for (Area zone : zones) {
            Rectangle2D box = layout.box(zone.id());
            plate(graphics, box, ChartColour.QUIET.in(style.theme(), 0.08), ChartColour.QUIET.in(style.theme(), 0.45));
            float left = (float) box.getX() + 7;
            write(graphics, bold, style.colour(ChartColour.TEXT), zone.id(), left, box.getY() + size * 1.4);
            for (int line = 0; line < 2; line++) {
                String mw = Formats.number(line == 0 ? zone.generationMw() : zone.loadMw());
                double base = box.getY() + size * (2.7 + 1.2 * line);
                String name = text(line == 0 ? "chart.generation" : "chart.load");
                double right =
                        box.getMaxX() - 7 - graphics.getFontMetrics(plain).stringWidth(mw);
                write(graphics, plain, style.colour(ChartColour.MUTED), name, left, base);
                write(graphics, plain, style.colour(ChartColour.TEXT), mw, right, base);
            }
            parts.add(new XYAnnotationEntity(box, 0, zone.detail(), ""));
        }
        for (MapLink link :
                links.stream().filter(line -> !line.label().isEmpty()).toList()) {
            boolean quiet = link.colour() == ChartColour.QUIET;
            Rectangle2D box =
                    layout.placeLabel(link, graphics.getFontMetrics(plain).stringWidth(link.label()) + 8.0, size + 6.0);
            Color edge = link.colour().in(style.theme(), quiet ? 0.25 : 1);
            plate(graphics, box, link.colour().in(style.theme(), quiet ? 0 : 0.18), edge);
            write(graphics, plain, style.colour(ChartColour.TEXT), link.label(), box.getX() + 4, box.getMaxY() - 4.5);
            parts.add(new XYAnnotationEntity(box, 0, link.detail(), link.id()));
        }
        if (outdated) {
            graphics.setPaint(style.hatching());
            graphics.fill(area);
        }
    }

    /** Its tip is where the route meets a zone's box. */
    private static Shape arrow(MapLayout.Route route, Rectangle2D box, boolean forward, double length) {
        double share = forward ? 1 : 0;
        double stride = forward ? -0.005 : 0.005;
        while (box.contains(route.at(share)) && share >= 0 && share <= 1) {
            share += stride;
        }
        Point2D tip = route.at(share);
        Point2D behind = route.at(share + 4 * stride);
        double angle = Math.atan2(behind.getY() - tip.getY(), behind.getX() - tip.getX());
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(tip.getX() - 2 * Math.cos(angle), tip.getY() - 2 * Math.sin(angle));
        for (double side : new double[] {-0.55, 0.55}) {
            arrow.lineTo(tip.getX() + length * Math.cos(angle + side), tip.getY() + length * Math.sin(angle + side));
        }
        return arrow;
    }

    private static void plate(Graphics2D graphics, Rectangle2D box, Color fill, Color edge) {
        RoundRectangle2D shape = new RoundRectangle2D.Double(0, 0, 0, 0, 9, 9);
        shape.setFrame(
                Math.rint(box.getX()), Math.rint(box.getY()), Math.rint(box.getWidth()), Math.rint(box.getHeight()));
        graphics.setColor(fill);
        graphics.fill(shape);
        graphics.setColor(edge);
        graphics.draw(shape);
    }

    private static void write(Graphics2D graphics, Font font, Color colour, String words, double x, double y) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(words, (float) x, (float) Math.rint(y));
    }
}
