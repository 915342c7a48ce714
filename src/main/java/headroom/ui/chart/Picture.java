package headroom.ui.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.XYAnnotationEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A figure once it is drawn. Positions are in the window's pixels, of which the image may have several to one. Any thread.
 *
 * @param area where the data is
 */
public record Picture(BufferedImage image, Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, EntityCollection parts) {
    static Picture draw(JFreeChart chart, double width, double height, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        graphics.dispose();
        XYPlot plot = chart.getXYPlot();
        Rectangle2D area = info.getPlotInfo().getDataArea();
        return new Picture(image, area, plot.getDomainAxis(), plot.getRangeAxis(), info.getEntityCollection());
    }

    /** At twice the size, to be sharp in print, and with its heading. */
    public static byte[] png(Figure figure, ChartStyle style, double width, double height) {
        JFreeChart chart = figure.chart(style);
        TextTitle title = new TextTitle(figure.heading(), Typeface.BOLD.deriveFont(13f));
        title.setPaint(style.colour(ChartColour.TEXT));
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.setTitle(title);
        chart.setPadding(new RectangleInsets(6, 6, 6, 6));
        return png(draw(chart, width, height, 2).image());
    }

    public static byte[] png(BufferedImage image) {
        try {
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The part of a drawing, such as a zone of the map, that is under a point. */
    Optional<ChartEntity> partAt(double x, double y) {
        return Optional.ofNullable(parts.getEntity(x, y)).filter(XYAnnotationEntity.class::isInstance);
    }

    Rectangle2D boundsOf(String part) {
        Stream<ChartEntity> all = IntStream.range(0, parts.getEntityCount()).mapToObj(parts::getEntity);
        Optional<ChartEntity> found =
                all.filter(entity -> part.equals(entity.getURLText())).findFirst();
        return found.orElseThrow().getArea().getBounds2D();
    }

    double xAt(double pixel) {
        return xAxis.java2DToValue(pixel, area, RectangleEdge.BOTTOM);
    }

    double yAt(double pixel) {
        return yAxis.java2DToValue(pixel, area, RectangleEdge.LEFT);
    }

    double pixelOfX(double x) {
        return xAxis.valueToJava2D(x, area, RectangleEdge.BOTTOM);
    }

    double pixelOf(Instant time) {
        return pixelOfX((double) time.toEpochMilli());
    }

    double pixelOfY(double y) {
        return yAxis.valueToJava2D(y, area, RectangleEdge.LEFT);
    }
}
