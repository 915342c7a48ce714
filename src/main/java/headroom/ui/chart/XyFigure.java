package headroom.ui.chart;

import static headroom.message.Messages.text;
import static headroom.ui.workspace.Formats.number;

import headroom.ui.workspace.Formats;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Curves and points on two plain axes.
 *
 * @param xLabel with its unit, like {@code yLabel}
 */
public record XyFigure(String title, String xLabel, String yLabel, List<Curve> curves) implements Figure {
    public static final XyFigure EMPTY = new XyFigure("", "", "", List.of());

    public enum CurveStyle {
        LINE,
        DASHED,
        POINTS,
        /** Small marks, for thousands of points. */
        DOTS,
        CROSSES,
        /** Shades the whole width between its first y and its second, between its third and its fourth, and so on. */
        BANDS
    }

    /** A y of NaN is a gap. */
    public record Curve(String name, CurveStyle style, ChartColour colour, double[] x, double[] y) {}

    @Override
    public String unit() {
        return "";
    }

    @Override
    public JFreeChart chart(ChartStyle style) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer pen = new XYLineAndShapeRenderer();
        pen.setDrawSeriesLineAsPath(true);
        List<LegendItem> legend = new ArrayList<>();
        List<IntervalMarker> bands = new ArrayList<>();
        for (Curve curve : curves) {
            if (curve.style() == CurveStyle.BANDS) {
                Color shade = curve.colour().in(style.theme(), 0.3);
                for (int edge = 1; edge < curve.y().length; edge += 2) {
                    bands.add(new IntervalMarker(curve.y()[edge - 1], curve.y()[edge], shade));
                }
                legend.add(ChartStyle.areaKey(curve.name(), shade));
                continue;
            }
            Shape dot = switch (curve.style()) {
                case DOTS -> new Ellipse2D.Double(-2, -2, 4, 4);
                case CROSSES -> ShapeUtils.createDiagonalCross(2.2f, 0.2f);
                default -> new Ellipse2D.Double(-4.5, -4.5, 9, 9);
            };
            int index = data.getSeriesCount();
            XYSeries series = new XYSeries(index, false, true);
            for (int point = 0; point < curve.x().length; point++) {
                series.add(curve.x()[point], Double.isFinite(curve.y()[point]) ? curve.y()[point] : Double.NaN, false);
            }
            data.addSeries(series);
            boolean points = curve.style() != CurveStyle.LINE && curve.style() != CurveStyle.DASHED;
            Stroke stroke = curve.style() == CurveStyle.DASHED ? ChartStyle.DASHED : ChartStyle.SOLID;
            pen.setSeriesPaint(index, style.colour(curve.colour()));
            pen.setSeriesStroke(index, stroke);
            pen.setSeriesShape(index, dot);
            pen.setSeriesLinesVisible(index, !points);
            pen.setSeriesShapesVisible(index, points);
            LegendItem dotKey = new LegendItem(curve.name(), null, null, null, dot, style.colour(curve.colour()));
            legend.add(points ? dotKey : ChartStyle.lineKey(curve.name(), stroke, style.colour(curve.colour())));
        }
        XYPlot plot = new XYPlot(data, style.numberAxis(xLabel), style.numberAxis(yLabel), pen);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        bands.forEach(band -> plot.addRangeMarker(band, Layer.BACKGROUND));
        return style.chart(plot, legend);
    }

    /** Each curve's point that is nearest along the x axis. */
    @Override
    public String describe(double x, double y, Formats formats) {
        return curves.stream()
                .filter(curve -> !Set.of(CurveStyle.DOTS, CurveStyle.CROSSES, CurveStyle.BANDS)
                        .contains(curve.style()))
                .flatMap(curve -> nearest(curve, x).stream())
                .collect(Collectors.joining("\n"));
    }

    private static Optional<String> nearest(Curve curve, double x) {
        return IntStream.range(0, curve.x().length)
                .boxed()
                .min(Comparator.comparingDouble(point -> Math.abs(curve.x()[point] - x)))
                .map(at -> text("chart.point", curve.name(), number(curve.y()[at]), number(curve.x()[at])));
    }

    @Override
    public List<List<String>> table(Formats formats) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("series", xLabel, yLabel));
        for (Curve curve : curves) {
            for (int point = 0; point < curve.x().length; point++) {
                rows.add(List.of(curve.name(), Figure.cell(curve.x()[point]), Figure.cell(curve.y()[point])));
            }
        }
        return rows;
    }
}
