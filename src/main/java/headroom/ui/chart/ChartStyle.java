package headroom.ui.chart;

import headroom.message.Messages;
import headroom.study.Period;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Snapshot;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.TexturePaint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.ui.VerticalAlignment;

/**
 * How figures are drawn: the colours, axes and legend that they share. Any thread.
 *
 * @param span what a time axis shows
 */
public record ChartStyle(Theme theme, Formats formats, Period span) {
    static final Stroke THIN = new BasicStroke(1);
    static final Stroke SOLID = new BasicStroke(2, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_MITER);
    static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 3}, 0);

    /** The whole of a scenario's steps. */
    public static ChartStyle of(Theme theme, Snapshot snapshot) {
        List<Period> steps = snapshot.steps();
        Period span = steps.isEmpty()
                ? new Period(Instant.EPOCH, Instant.EPOCH.plus(Duration.ofDays(1)))
                : Period.span(steps);
        return new ChartStyle(theme, snapshot.formats(), span);
    }

    public ChartStyle over(Period other) {
        return new ChartStyle(theme, formats, other);
    }

    Color colour(ChartColour colour) {
        return colour.in(theme);
    }

    /** The times that a time axis of some width names, and their labels. */
    public Map<Instant, String> timeLabels(double pixels) {
        return new TimeAxis(span, formats.zone()).labels(pixels);
    }

    ValueAxis timeAxis() {
        return styled(new TimeAxis(span, formats.zone()));
    }

    NumberAxis numberAxis(String label) {
        NumberAxis axis = styled(new NumberAxis(label.isEmpty() ? null : label));
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(0.1);
        axis.setTickLabelInsets(new RectangleInsets(7, 6, 7, 6));
        return axis;
    }

    <T extends ValueAxis> T styled(T axis) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setTickLabelFont(Typeface.PLAIN);
        axis.setTickLabelPaint(colour(ChartColour.MUTED));
        axis.setLabelFont(Typeface.PLAIN);
        axis.setLabelPaint(colour(ChartColour.MUTED));
        return axis;
    }

    /** @param legend none is drawn if it is empty */
    JFreeChart chart(XYPlot plot, List<LegendItem> legend) {
        plot.setBackgroundPaint(colour(ChartColour.PAPER));
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(6, 0, 0, 10));
        plot.setDomainGridlinePaint(colour(ChartColour.GRID));
        plot.setRangeGridlinePaint(colour(ChartColour.GRID));
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        JFreeChart chart = new JFreeChart(null, Typeface.BOLD, plot, false);
        chart.setBackgroundPaint(colour(ChartColour.PAPER));
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!legend.isEmpty()) {
            LegendItemCollection items = new LegendItemCollection();
            legend.forEach(items::add);
            FlowArrangement flow = new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 4, 0);
            LegendTitle title = new LegendTitle(() -> items, flow, new ColumnArrangement());
            title.setPosition(RectangleEdge.TOP);
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setItemFont(Typeface.PLAIN);
            title.setItemPaint(colour(ChartColour.MUTED));
            title.setItemLabelPadding(new RectangleInsets(1, 3, 1, 8));
            chart.addLegend(title);
        }
        return chart;
    }

    static LegendItem lineKey(String name, Stroke stroke, Color colour) {
        return new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour);
    }

    static LegendItem areaKey(String name, Paint paint) {
        return new LegendItem(name, null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), paint);
    }

    /** Stripes that fade what is under them: the look of an outdated result. */
    Paint hatching() {
        BufferedImage tile = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
        for (int x = 0; x < 8; x++) {
            for (int y = 0; y < 8; y++) {
                boolean stripe = (x + y) % 8 == 0;
                int rgb = colour(stripe ? ChartColour.MUTED : ChartColour.PAPER).getRGB() & 0xffffff;
                tile.setRGB(x, y, rgb | (stripe ? 0x70000000 : 0x80000000));
            }
        }
        return new TexturePaint(tile, new Rectangle2D.Double(0, 0, 8, 8));
    }

    /** Hatches periods of a time plot, and says so in its legend. */
    void markOutdated(XYPlot plot, Collection<Period> outdated, List<LegendItem> legend) {
        if (outdated.isEmpty()) {
            return;
        }
        Paint hatching = hatching();
        legend.add(areaKey(Messages.text("chart.outdated"), hatching));
        plot.addAnnotation(new PlotOverlay((graphics, area, parts) -> {
            graphics.setPaint(hatching);
            for (Period period : outdated) {
                int left = x(period.start(), plot.getDomainAxis(), area);
                int right = x(period.end(), plot.getDomainAxis(), area);
                graphics.fillRect(left, (int) area.getY(), right - left, (int) area.getHeight() + 1);
            }
        }));
    }

    static int x(Instant time, ValueAxis axis, Rectangle2D area) {
        return (int) Math.round(axis.valueToJava2D((double) time.toEpochMilli(), area, RectangleEdge.BOTTOM));
    }

    /** Ticks on round local times, with the day in place of midnight. */
    private static final class TimeAxis extends DateAxis {
        private static final int[] SPACINGS_MINUTES = {5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 7 * 1440};
        private static final double LABEL_PIXELS = 62;

        private final Period span;
        private final ZoneId zone;

        TimeAxis(Period span, ZoneId zone) {
            this.span = span;
            this.zone = zone;
            setRange((double) span.start().toEpochMilli(), (double) span.end().toEpochMilli());
        }

        @Override
        public List<Tick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor = RectangleEdge.TOP.equals(edge) ? TextAnchor.BOTTOM_CENTER : TextAnchor.TOP_CENTER;
            List<Tick> ticks = new ArrayList<>();
            labels(area.getWidth())
                    .forEach((time, label) -> ticks.add(
                            new NumberTick((double) time.toEpochMilli(), label, anchor, TextAnchor.TOP_CENTER, 0)));
            return ticks;
        }

        Map<Instant, String> labels(double pixels) {
            double leastMinutes = span.seconds() / 60 * LABEL_PIXELS / Math.max(pixels, LABEL_PIXELS);
            IntStream roomy = IntStream.of(SPACINGS_MINUTES).filter(spacing -> spacing >= leastMinutes);
            int minutes = roomy.findFirst().orElse(0);
            long months = (long) Math.ceil(leastMinutes / (31 * 1440));
            LocalDateTime day = span.start().atZone(zone).toLocalDateTime().truncatedTo(ChronoUnit.DAYS);
            Map<Instant, String> ticks = new TreeMap<>();
            for (LocalDateTime local = minutes == 0 ? day.withDayOfMonth(1) : day;
                    local.atZone(zone).toInstant().isBefore(span.end());
                    local = minutes == 0 ? local.plusMonths(months) : local.plusMinutes(minutes)) {
                boolean midnight = local.getHour() == 0 && local.getMinute() == 0;
                String ofDay = minutes > 1440 ? "chart.date" : "chart.day";
                String label = Formats.pattern(minutes == 0 ? "chart.month" : midnight ? ofDay : "chart.hour")
                        .format(local);
                for (ZoneOffset offset : zone.getRules().getValidOffsets(local)) {
                    Instant time = local.toInstant(offset);
                    // A label at the very end would be cut in two.
                    double pixelsLeft = pixels * new Period(time, span.end()).seconds() / span.seconds();
                    if (span.contains(time) && pixelsLeft > LABEL_PIXELS / 4) {
                        ticks.put(time, label);
                    }
                }
            }
            return ticks;
        }
    }
}
