package headroom.ui.chart;

import headroom.message.Messages;
import headroom.study.Period;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences.Theme;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * Rows of cells over time: a heat map or a timeline. A time with no cell stays blank.
 *
 * @param keys what the colours and marks mean
 * @param outdated the periods to hatch
 * @param namePixels the room for the lanes' names
 */
public record LaneFigure(
        String title, String unit, List<Lane> lanes, List<Key> keys, Collection<Period> outdated, double namePixels)
        implements Figure {
    private static final int LANE_PIXELS = 18;
    private static final int NAME_LETTERS = 24;
    private static final int BAR_PIXELS = 24;
    private static final int NUMBER_PIXELS = 38;

    public LaneFigure(String title, String unit, List<Lane> lanes, List<Key> keys, Collection<Period> outdated) {
        this(title, unit, lanes, keys, outdated, roomFor(lanes.stream().map(Lane::name)));
    }

    /** The pixels that names need. Figures that leave the same room line up. */
    public static double roomFor(Stream<String> names) {
        FontRenderContext context = new FontRenderContext(null, true, true);
        DoubleStream widths = names.mapToDouble(
                name -> Typeface.PLAIN.getStringBounds(shortened(name), context).getWidth());
        return Math.max(TimeFigure.AXIS_PIXELS, widths.max().orElse(0) + 8);
    }

    public record Lane(String id, String name, List<Bar> cells) {
        public static Lane of(String id, String name, List<Period> steps, Function<Period, Optional<Bar>> cell) {
            return new Lane(
                    id, name, steps.stream().map(cell).flatMap(Optional::stream).toList());
        }

        public Optional<Bar> at(Instant time) {
            return cells.stream().filter(cell -> cell.period().contains(time)).findFirst();
        }
    }

    /**
     * @param strength from 0, the paper, to 1, the full colour
     * @param flagged has a corner turned down, so that it stands out without its colour
     */
    public record Fill(ChartColour colour, double strength, boolean flagged) {
        public Fill(ChartColour colour, double strength) {
            this(colour, strength, false);
        }

        /** Its entry in the legend, named by a message. */
        public Key key(String messageKey) {
            return new Key(Messages.text(messageKey), this);
        }

        Color in(Theme theme) {
            return colour.in(theme, strength);
        }
    }

    /**
     * @param label drawn where there is room
     * @param value NaN where it has none
     * @param detail for the tooltip and the table
     */
    public record Bar(Period period, Fill fill, String label, double value, String detail) {}

    public record Key(String name, Fill fill) {}

    public LaneFigure titled(String other) {
        return new LaneFigure(other, unit, lanes, keys, outdated, namePixels);
    }

    public Lane lane(String id) {
        return lanes.get(indexOf(id).orElseThrow());
    }

    public OptionalInt indexOf(String id) {
        return IntStream.range(0, lanes.size())
                .filter(index -> lanes.get(index).id().equals(id))
                .findFirst();
    }

    /** In pixels, for every name to be read. */
    public double leastHeight() {
        return 56.0 + LANE_PIXELS * lanes.size();
    }

    Optional<Lane> laneAt(double y) {
        long index = Math.round(y);
        return index >= 0 && index < lanes.size() ? Optional.of(lanes.get((int) index)) : Optional.empty();
    }

    @Override
    public JFreeChart chart(ChartStyle style) {
        NumberAxis names = style.styled(new NumberAxis() {
            @Override
            public List<Tick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                TextAnchor right = TextAnchor.CENTER_RIGHT;
                return IntStream.range(0, lanes.size())
                        .filter(index -> getRange().contains(index))
                        .<Tick>mapToObj(index ->
                                new NumberTick(index, shortened(lanes.get(index).name()), right, right, 0))
                        .toList();
            }
        });
        names.setRange(-0.5, Math.max(1, lanes.size()) - 0.5);
        names.setInverted(true);
        names.setTickLabelPaint(style.colour(ChartColour.TEXT));
        XYPlot plot = new XYPlot(null, style.timeAxis(), names, new XYLineAndShapeRenderer());
        plot.setRangeGridlinesVisible(false);
        AxisSpace space = new AxisSpace();
        space.setLeft(namePixels);
        plot.setFixedRangeAxisSpace(space);
        if (lanes.size() > 20) {
            // A tall timeline scrolls, and its foot is then out of sight.
            plot.setDomainAxis(1, style.timeAxis());
        }
        plot.addAnnotation(new PlotOverlay((graphics, area, parts) -> paintLanes(graphics, style, plot, area)));
        List<LegendItem> legend = new ArrayList<>();
        keys.forEach(key -> legend.add(ChartStyle.areaKey(key.name(), key.fill().in(style.theme()))));
        style.markOutdated(plot, outdated, legend);
        return style.chart(plot, legend);
    }

    private void paintLanes(Graphics2D graphics, ChartStyle style, XYPlot plot, Rectangle2D area) {
        ValueAxis time = plot.getDomainAxis();
        graphics.setFont(Typeface.PLAIN.deriveFont(10.5f));
        for (int lane = 0; lane < lanes.size(); lane++) {
            int top = (int) Math.round(plot.getRangeAxis().valueToJava2D(lane - 0.5, area, RectangleEdge.LEFT));
            int bottom = (int) Math.round(plot.getRangeAxis().valueToJava2D(lane + 0.5, area, RectangleEdge.LEFT));
            for (Bar cell : joined(lanes.get(lane).cells())) {
                int left = Math.max(ChartStyle.x(cell.period().start(), time, area), (int) area.getX());
                int width = Math.min(ChartStyle.x(cell.period().end(), time, area), (int) area.getMaxX()) - left;
                if (width >= 0 && cell.period().overlaps(style.span())) {
                    paint(graphics, style, cell, box(left, top, width, bottom - top));
                }
            }
        }
    }

    /** On a timeline, neighbours that look the same are drawn as one bar, so that changes stand out. */
    private List<Bar> joined(List<Bar> cells) {
        Deque<Bar> bars = new ArrayDeque<>();
        for (Bar cell : cells) {
            Bar last = bars.peekLast();
            boolean goesOn = unit.isEmpty()
                    && last != null
                    && last.period().end().equals(cell.period().start())
                    && last.fill().equals(cell.fill())
                    && last.label().equals(cell.label());
            Instant start =
                    goesOn ? bars.removeLast().period().start() : cell.period().start();
            bars.add(new Bar(
                    new Period(start, cell.period().end()), cell.fill(), cell.label(), cell.value(), cell.detail()));
        }
        return List.copyOf(bars);
    }

    private static String shortened(String name) {
        int half = NAME_LETTERS / 2;
        return name.length() <= NAME_LETTERS
                ? name
                : name.substring(0, half) + "…" + name.substring(name.length() - half + 1);
    }

    /** A heat map's cells fill their lanes. A timeline's bars, which have no unit, keep room between them. */
    private Rectangle box(int left, int top, int width, int height) {
        int gap = unit.isEmpty() ? 2 : 1;
        int thickness = unit.isEmpty() ? Math.min(BAR_PIXELS, height - 3) : height - 1;
        return new Rectangle(
                left, top + (height - thickness + 1) / 2, width > 6 ? width - gap : Math.max(width, 1), thickness);
    }

    private void paint(Graphics2D graphics, ChartStyle style, Bar cell, Rectangle box) {
        Color fill = cell.fill().in(style.theme());
        graphics.setColor(fill);
        graphics.fill(box);
        boolean pale = 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() > 140;
        graphics.setColor(pale ? ChartColour.TEXT.in(Theme.LIGHT) : Color.WHITE);
        if (cell.fill().flagged()) {
            int side = Math.min(5, box.width);
            graphics.fillPolygon(new int[] {box.x, box.x + side, box.x}, new int[] {box.y, box.y, box.y + side}, 3);
        }
        FontMetrics metrics = graphics.getFontMetrics();
        int width = metrics.stringWidth(cell.label());
        // A heat map shows all its numbers or none: a few short ones would only catch the eye.
        boolean crowded = !unit.isEmpty() && !Double.isNaN(cell.value()) && box.width < NUMBER_PIXELS;
        if (!crowded && width + 2 <= box.width) {
            graphics.drawString(cell.label(), box.x + (box.width - width) / 2f, box.y + box.height / 2f + 4);
        }
    }

    @Override
    public String describe(double x, double y, Formats formats) {
        return laneAt(y)
                .flatMap(lane -> lane.at(Instant.ofEpochMilli((long) x))
                        .map(cell -> lane.name() + "\n" + formats.period(cell.period()) + "\n" + cell.detail()
                                + (isOutdated(cell) ? "\n" + Messages.text("chart.outdated") : "")))
                .orElse("");
    }

    @Override
    public List<List<String>> table(Formats formats) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("id", "name", "start", "end", unit.isEmpty() ? "value" : unit, "detail", "outdated"));
        for (Lane lane : lanes) {
            for (Bar bar : lane.cells()) {
                String start = formats.iso(bar.period().start());
                String end = formats.iso(bar.period().end());
                String stale = isOutdated(bar) ? "yes" : "no";
                rows.add(List.of(lane.id(), lane.name(), start, end, Figure.cell(bar.value()), bar.detail(), stale));
            }
        }
        return rows;
    }

    private boolean isOutdated(Bar cell) {
        return outdated.stream().anyMatch(cell.period()::overlaps);
    }
}
