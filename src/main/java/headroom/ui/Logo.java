package headroom.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** The icon of the window and the installers: a load curve, a limit, and the room between them. Any thread. */
public final class Logo {
    /** In pixels. */
    public static final List<Integer> SIZES = List.of(16, 32, 48, 128, 256);

    private Logo() {}

    public static BufferedImage image(int pixels) {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(pixels / 64.0, pixels / 64.0);
        Shape tile = new RoundRectangle2D.Double(2, 2, 60, 60, 26, 26);
        pen.setPaint(new GradientPaint(0, 0, new Color(0x0b4a9e), 0, 64, new Color(0x0969da)));
        pen.fill(tile);
        Area water = new Area(loadCurve());
        water.intersect(new Area(tile));
        pen.setPaint(new Color(0x8fd3ff));
        pen.fill(water);
        pen.setStroke(new BasicStroke(4.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.setPaint(Color.WHITE);
        pen.draw(new Line2D.Double(13, 14, 51, 14));
        pen.setPaint(new Color(0xffd257));
        pen.draw(arrow());
        pen.dispose();
        return image;
    }

    private static Shape loadCurve() {
        Path2D curve = new Path2D.Double();
        curve.moveTo(0, 47);
        curve.curveTo(8, 47, 8, 51, 14, 51);
        curve.curveTo(22, 51, 24, 43, 32, 43);
        curve.curveTo(41, 43, 43, 52, 52, 52);
        curve.curveTo(58, 52, 60, 49, 64, 49);
        curve.lineTo(64, 64);
        curve.lineTo(0, 64);
        return curve;
    }

    private static Shape arrow() {
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(32, 37.5);
        arrow.lineTo(32, 22);
        arrow.moveTo(25, 28.5);
        arrow.lineTo(32, 21.5);
        arrow.lineTo(39, 28.5);
        return arrow;
    }
}
