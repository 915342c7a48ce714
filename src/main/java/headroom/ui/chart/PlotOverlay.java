package headroom.ui.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Draws over a plot with Java2D, where JFreeChart has no renderer for the job. */
final class PlotOverlay extends AbstractXYAnnotation {
    interface Painter {
        /** @param parts takes the shapes that the pointer can find */
        void paint(Graphics2D graphics, Rectangle2D area, EntityCollection parts);
    }

    private final transient Painter painter;

    PlotOverlay(Painter painter) {
        this.painter = painter;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis x,
            ValueAxis y,
            int index,
            PlotRenderingInfo info) {
        painter.paint(graphics, area, info.getOwner().getEntityCollection());
    }
}
