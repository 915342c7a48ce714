package headroom.ui.chart;

import headroom.study.Period;
import headroom.ui.workspace.Formats;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Ticks on round local times, with the day in place of midnight. */
final class TimeAxis extends DateAxis {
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
        double leastMinutes = span.seconds() / 60 * LABEL_PIXELS / Math.max(area.getWidth(), LABEL_PIXELS);
        IntStream roomy = IntStream.of(SPACINGS_MINUTES).filter(spacing -> spacing >= leastMinutes);
        int minutes = roomy.findFirst().orElse(0);
        long months = (long) Math.ceil(leastMinutes / (31 * 1440));
        LocalDateTime day = span.start().atZone(zone).toLocalDateTime().truncatedTo(ChronoUnit.DAYS);
        TextAnchor anchor = RectangleEdge.TOP.equals(edge) ? TextAnchor.BOTTOM_CENTER : TextAnchor.TOP_CENTER;
        List<Tick> ticks = new ArrayList<>();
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
                double pixelsLeft = area.getWidth() * new Period(time, span.end()).seconds() / span.seconds();
                if (span.contains(time) && pixelsLeft > LABEL_PIXELS / 4) {
                    ticks.add(new NumberTick((double) time.toEpochMilli(), label, anchor, TextAnchor.TOP_CENTER, 0));
                }
            }
        }
        return ticks;
    }
}
