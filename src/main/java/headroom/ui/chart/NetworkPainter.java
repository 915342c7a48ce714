package headroom.ui.chart;

import headroom.network.diagram.AreaDiagram.BranchSymbol;
import headroom.ui.chart.NetworkFigure.BranchLook;
import headroom.ui.chart.NetworkFigure.BusLook;
import headroom.ui.chart.NetworkFigure.DrawnBranch;
import headroom.ui.chart.NetworkFigure.DrawnBus;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.XYAnnotationEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Draws a {@link NetworkFigure} once. Symbols keep their size at any zoom, and labels appear as there is room. One thread. */
final class NetworkPainter {
    /** The share of each side that is kept free, for the labels of the outermost buses. */
    private static final double BORDER = 0.05;

    /** On a shorter stretch, an arrow or a plain label would hide the branch. */
    private static final double ROOMY_PIXELS = 50;

    private final Graphics2D graphics;
    private final ChartStyle style;
    private final XYPlot plot;
    private final Rectangle2D area;
    private final EntityCollection parts;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> stretches = new ArrayList<>();

    NetworkPainter(Graphics2D graphics, ChartStyle style, XYPlot plot, Rectangle2D area, EntityCollection parts) {
        this.graphics = graphics;
        this.style = style;
        this.plot = plot;
        this.area = area;
        this.parts = parts;
    }

    /** Two rings along the x axis. */
    static Shape windings() {
        Path2D rings = new Path2D.Double(new Ellipse2D.Double(-6.5, -4, 8, 8));
        rings.append(new Ellipse2D.Double(-1.5, -4, 8, 8), false);
        return new BasicStroke(1.3f).createStrokedShape(rings);
    }

    void paint(NetworkFigure figure) {
        List<DrawnBranch> gravestLast = figure.branches().stream()
                .sorted(Comparator.comparing(DrawnBranch::look).thenComparingDouble(DrawnBranch::loading))
                .toList();
        highlight(figure);
        gravestLast.forEach(this::paint);
        figure.buses().forEach(this::paint);
        List<DrawnBranch> gravestFirst = new ArrayList<>(gravestLast);
        Collections.reverse(gravestFirst);
        Predicate<DrawnBranch> grave = branch -> branch.look().compareTo(BranchLook.HEAVY) >= 0;
        gravestFirst.stream().filter(grave).forEach(branch -> label(branch, true));
        figure.buses().stream()
                .sorted(Comparator.comparing((DrawnBus bus) -> !bus.place().id().equals(figure.chosen()))
                        .thenComparing(bus -> bus.look().compareTo(BusLook.DEAD) < 0))
                .forEach(this::label);
        gravestFirst.stream().filter(grave.negate()).forEach(branch -> label(branch, false));
        if (figure.outdated()) {
            graphics.setPaint(style.hatching());
            graphics.fill(area);
        }
    }

    private void highlight(NetworkFigure figure) {
        graphics.setColor(ChartColour.ACCENT.in(style.theme(), 0.22));
        BasicStroke wide = new BasicStroke(16, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        figure.branches().stream()
                .filter(branch -> branch.place().id().equals(figure.chosen()))
                .forEach(branch -> graphics.fill(wide.createStrokedShape(path(branch))));
        figure.buses().stream()
                .filter(bus -> bus.place().id().equals(figure.chosen()))
                .forEach(bus -> graphics.fill(disc(pixel(bus.place().at()), 15)));
    }

    private void paint(DrawnBranch branch) {
        Path2D path = path(branch);
        Color colour = style.colour(branch.look().colour);
        BasicStroke stroke = branch.look().stroke();
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(path);
        stretches.addAll(stretches(branch));
        Line2D middle = middle(branch);
        double angle = Math.atan2(middle.getY2() - middle.getY1(), middle.getX2() - middle.getX1());
        if (Math.abs(branch.mw()) > 0.5 && length(middle) > ROOMY_PIXELS) {
            int size = 4 + Math.round(stroke.getLineWidth() * 0.7f);
            Shape arrow = new Polygon(new int[] {size, -size, -size}, new int[] {0, size - 1, 1 - size}, 3);
            boolean forward = branch.mw() > 0;
            graphics.fill(placed(arrow, along(middle, forward ? 0.8 : 0.2), forward ? angle : angle + Math.PI));
        }
        Point2D centre = along(middle, 0.5);
        if (branch.look() == BranchLook.OUT || branch.look() == BranchLook.LOST) {
            graphics.fill(placed(BusLook.REMOVED.shape(), centre, angle));
            taken.add(disc(centre, 6).getBounds2D());
        } else if (branch.place().symbol() == BranchSymbol.TRANSFORMER) {
            graphics.setColor(style.colour(ChartColour.PAPER));
            graphics.fill(placed(new Ellipse2D.Double(-6.5, -4, 13, 8), centre, angle));
            graphics.setColor(colour);
            graphics.fill(placed(windings(), centre, angle));
            taken.add(disc(centre, 5).getBounds2D());
        }
        Shape near = new BasicStroke(9).createStrokedShape(path);
        parts.add(
                new XYAnnotationEntity(near, 0, branch.detail(), branch.place().id()));
    }

    private void paint(DrawnBus bus) {
        Point2D at = pixel(bus.place().at());
        Shape shape = placed(bus.look().shape(), at, 0);
        graphics.setColor(style.colour(ChartColour.PAPER));
        graphics.fill(disc(at, bus.look() == BusLook.CONTINUING ? 3 : 5.5));
        graphics.setColor(style.colour(bus.look().colour));
        graphics.fill(shape);
        taken.add(shape.getBounds2D());
        parts.add(
                new XYAnnotationEntity(disc(at, 9), 0, bus.detail(), bus.place().id()));
    }

    private void label(DrawnBranch branch, boolean grave) {
        Line2D middle = middle(branch);
        if (branch.label().isEmpty() || !(grave || length(middle) > ROOMY_PIXELS)) {
            return;
        }
        Font font = grave ? Typeface.BOLD.deriveFont(11f) : Typeface.PLAIN.deriveFont(10f);
        Point2D centre = along(middle, 0.5);
        Stream<Point2D> spots = DoubleStream.of(0.5, 0.38, 0.62, 0.26).mapToObj(share -> along(middle, share));
        List<Rectangle2D> boxes = new ArrayList<>(
                spots.map(spot -> box(branch.label(), font, spot, 0, 0)).toList());
        if (grave) {
            boxes.addAll(around(branch.label(), font, centre));
        }
        // An overload keeps its figure even where that covers something else.
        Optional<Rectangle2D> anyway = Optional.of(boxes.get(0)).filter(any -> branch.look() == BranchLook.OVERLOADED);
        ChartColour colour = grave ? branch.look().colour : ChartColour.MUTED;
        free(boxes).or(() -> anyway).ifPresent(box -> {
            write(
                    branch.label(),
                    font,
                    box,
                    grave ? ChartColour.TEXT : colour,
                    colour.in(style.theme(), grave ? 0.16 : 0));
            parts.add(new XYAnnotationEntity(
                    box, 0, branch.detail(), branch.place().id()));
        });
    }

    private void label(DrawnBus bus) {
        boolean grave = bus.look().compareTo(BusLook.DEAD) >= 0
                || !bus.label().equals(bus.place().id());
        Font font = (grave ? Typeface.BOLD : Typeface.PLAIN).deriveFont(10.5f);
        Color paper = style.colour(ChartColour.PAPER);
        Color veil = new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 190);
        ChartColour colour =
                bus.look() == BusLook.PLAIN || bus.look() == BusLook.GENERATING ? ChartColour.TEXT : bus.look().colour;
        free(around(bus.label(), font, pixel(bus.place().at())))
                .ifPresent(box -> write(bus.label(), font, box, colour, veil));
    }

    private Optional<Rectangle2D> free(List<Rectangle2D> boxes) {
        return boxes.stream()
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst();
    }

    /** Those that cover the fewest branches first. */
    private List<Rectangle2D> around(String words, Font font, Point2D at) {
        return Stream.of(
                        box(words, font, at, 0, -1),
                        box(words, font, at, 0, 1),
                        box(words, font, at, 1, 0),
                        box(words, font, at, -1, 0))
                .sorted(Comparator.comparingLong(
                        box -> stretches.stream().filter(box::intersectsLine).count()))
                .toList();
    }

    /** @param right and {@code down} are −1, 0 or 1: the side of the point on which the words stand */
    private Rectangle2D box(String words, Font font, Point2D at, int right, int down) {
        double width = graphics.getFontMetrics(font).stringWidth(words) + 4.0;
        double height = font.getSize2D() + 2.0;
        double x = at.getX() + right * (width / 2 + 9) - width / 2;
        double y = at.getY() + down * (height / 2 + 9) - height / 2;
        return new Rectangle2D.Double(Math.rint(x), Math.rint(y), width, height);
    }

    private void write(String words, Font font, Rectangle2D box, ChartColour colour, Color ground) {
        taken.add(box);
        graphics.setColor(ground);
        graphics.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5));
        graphics.setFont(font);
        graphics.setColor(style.colour(colour));
        graphics.drawString(words, (float) box.getX() + 2, (float) Math.rint(box.getMaxY() - 2.6));
    }

    private List<Line2D> stretches(DrawnBranch branch) {
        List<Point2D> route = branch.place().route();
        return IntStream.range(1, route.size())
                .<Line2D>mapToObj(i -> new Line2D.Double(pixel(route.get(i - 1)), pixel(route.get(i))))
                .toList();
    }

    private Path2D path(DrawnBranch branch) {
        Path2D path = new Path2D.Double();
        stretches(branch).forEach(stretch -> path.append(stretch, true));
        return path;
    }

    /** The stretch in which parallel branches lie apart. */
    private Line2D middle(DrawnBranch branch) {
        List<Line2D> all = stretches(branch);
        return all.get(all.size() / 2);
    }

    private Point2D pixel(Point2D point) {
        double x = BORDER + (1 - 2 * BORDER) * point.getX();
        double y = BORDER + (1 - 2 * BORDER) * point.getY();
        return new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
    }

    private static double length(Line2D line) {
        return line.getP1().distance(line.getP2());
    }

    private static Point2D along(Line2D line, double share) {
        return new Point2D.Double(
                line.getX1() + share * (line.getX2() - line.getX1()),
                line.getY1() + share * (line.getY2() - line.getY1()));
    }

    private static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    private static Shape placed(Shape shape, Point2D at, double angle) {
        AffineTransform move = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        move.rotate(angle);
        return move.createTransformedShape(shape);
    }
}
