package headroom.ui.chart;

import headroom.message.Language;
import headroom.message.Messages;
import headroom.result.Margin;
import headroom.study.Period;
import headroom.ui.workspace.Formats;
import java.awt.Color;
import java.awt.Stroke;
import java.text.NumberFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Series over time, in one unit.
 *
 * @param outdated the periods to hatch
 * @param axisPixels the room at its left, for lining it up with another figure
 */
public record TimeFigure(String title, String unit, List<Trace> traces, Collection<Period> outdated, double axisPixels)
        implements Figure {
    public static final int AXIS_PIXELS = 60;

    public TimeFigure(String title, String unit, List<Trace> traces, Collection<Period> outdated) {
        this(title, unit, traces, outdated, AXIS_PIXELS);
    }

    public TimeFigure(String title, String unit, List<Trace> traces) {
        this(title, unit, traces, List.of());
    }

    public Trace trace(String name) {
        Stream<Trace> named = traces.stream().filter(trace -> trace.name().equals(name));
        return named.findFirst().orElseThrow();
    }

    @Override
    public JFreeChart chart(ChartStyle style) {
        NumberAxis values = style.numberAxis("");
        // Millions would be written with an exponent, or not fit.
        if (traces.stream()
                .flatMapToDouble(trace -> DoubleStream.of(trace.values()))
                .anyMatch(value -> Math.abs(value) >= 1e6)) {
            NumberFormat compact =
                    NumberFormat.getCompactNumberInstance(Language.current().locale(), NumberFormat.Style.SHORT);
            compact.setMaximumFractionDigits(3);
            values.setNumberFormatOverride(compact);
        }
        XYPlot plot = new XYPlot(null, style.timeAxis(), values, null);
        AxisSpace space = new AxisSpace();
        space.setLeft(axisPixels);
        plot.setFixedRangeAxisSpace(space);
        List<LegendItem> legend = new ArrayList<>();
        Fills fills = new Fills();
        XYSeriesCollection lines = new XYSeriesCollection();
        XYLineAndShapeRenderer pen = new XYLineAndShapeRenderer(true, false);
        pen.setDrawSeriesLineAsPath(true);
        pen.setDefaultCreateEntities(false);
        for (Trace trace : traces) {
            Color colour = style.colour(trace.colour());
            if (trace.style() == Trace.Style.STACKED) {
                fills.stack(trace, colour);
                legend.add(ChartStyle.areaKey(trace.name(), colour));
                continue;
            }
            if (trace.style() == Trace.Style.MARGIN) {
                fills.shade(trace, mw -> mw >= 0, trace.colour().in(style.theme(), 0.14));
                fills.shade(trace, mw -> mw < Margin.DEFICIT_MW, ChartColour.DANGER.in(style.theme(), 0.75));
            }
            Stroke stroke = trace.style() == Trace.Style.DASHED ? ChartStyle.DASHED : ChartStyle.SOLID;
            pen.setSeriesPaint(lines.getSeriesCount(), colour);
            pen.setSeriesStroke(lines.getSeriesCount(), stroke);
            lines.addSeries(line(lines.getSeriesCount(), trace));
            legend.add(ChartStyle.lineKey(trace.name(), stroke, colour));
        }
        values.setAutoRangeIncludesZero(fills.bars.getSeriesCount() > 0);
        plot.setDataset(0, fills.bars);
        plot.setRenderer(0, fills.brush);
        plot.setDataset(1, lines);
        plot.setRenderer(1, pen);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(style.colour(ChartColour.MUTED));
        style.markOutdated(plot, outdated, legend);
        JFreeChart chart = style.chart(plot, legend);
        // Every edge is level or upright, and smoothing would leave seams between the steps.
        chart.setAntiAlias(false);
        return chart;
    }

    @Override
    public String describe(double x, double y, Formats formats) {
        Instant time = Instant.ofEpochMilli((long) x);
        String values = traces.stream()
                .map(trace -> "\n" + Messages.text("chart.value", trace.name(), Formats.quantity(trace.at(time), unit)))
                .collect(Collectors.joining());
        Optional<Period> at = steps().filter(step -> step.contains(time)).findFirst();
        String mark = at.filter(outdated::contains).isPresent() ? "  " + Messages.text("chart.outdated") : "";
        return at.map(step -> formats.step(step) + mark + values).orElse("");
    }

    @Override
    public List<List<String>> table(Formats formats) {
        List<String> header = new ArrayList<>(List.of("time"));
        traces.forEach(trace ->
                header.add(unit.isEmpty() ? trace.name() : Messages.text("chart.heading", trace.name(), unit)));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Instant time : steps().map(Period::start).distinct().sorted().toList()) {
            List<String> row = new ArrayList<>(List.of(formats.iso(time)));
            traces.forEach(trace -> row.add(Figure.cell(trace.at(time))));
            if (!outdated.isEmpty()) {
                row.add(outdated.stream().anyMatch(period -> period.contains(time)) ? "yes" : "no");
            }
            rows.add(row);
        }
        if (!outdated.isEmpty()) {
            header.add("outdated");
        }
        return rows;
    }

    private Stream<Period> steps() {
        return traces.stream().flatMap(trace -> trace.steps().stream());
    }

    private static XYSeries line(int key, Trace trace) {
        XYSeries series = new XYSeries(key, false, true);
        for (int index = 0; index < trace.steps().size(); index++) {
            Period step = trace.steps().get(index);
            series.add((double) step.start().toEpochMilli(), trace.values()[index], false);
            series.add((double) step.end().toEpochMilli(), trace.values()[index], false);
        }
        return series;
    }

    /** Areas, as a bar for each step. What is below 0 is stacked downwards. */
    private static final class Fills {
        final XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        final XYBarRenderer brush = new XYBarRenderer();
        final Map<Period, Double> above = new HashMap<>();
        final Map<Period, Double> below = new HashMap<>();

        Fills() {
            brush.setUseYInterval(true);
            brush.setShadowVisible(false);
            brush.setDefaultCreateEntities(false);
            brush.setBarPainter(new StandardXYBarPainter());
        }

        void stack(Trace trace, Color colour) {
            add(trace, any -> true, colour, (step, size) -> (size < 0 ? below : above).merge(step, size, Double::sum));
        }

        void shade(Trace trace, DoublePredicate where, Color colour) {
            add(trace, where, colour, (step, value) -> value);
        }

        private void add(Trace trace, DoublePredicate where, Color colour, BiFunction<Period, Double, Double> reach) {
            XYIntervalSeries series = new XYIntervalSeries(bars.getSeriesCount());
            for (int index = 0; index < trace.steps().size(); index++) {
                Period step = trace.steps().get(index);
                double value = trace.values()[index];
                if (Double.isFinite(value) && where.test(value)) {
                    double end = reach.apply(step, value);
                    double left = (double) step.start().toEpochMilli();
                    // Each bar reaches a hair into the next, or rounding leaves a seam.
                    double right = (double) step.end().toEpochMilli() + step.seconds();
                    series.add(left, left, right, end, Math.min(end, end - value), Math.max(end, end - value));
                }
            }
            brush.setSeriesPaint(bars.getSeriesCount(), colour);
            bars.addSeries(series);
        }
    }
}
