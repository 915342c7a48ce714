package headroom.ui.chart;

import static headroom.message.Messages.text;

import headroom.network.diagram.AreaDiagram.BranchSymbol;
import headroom.network.diagram.AreaDiagram.PlacedBranch;
import headroom.network.diagram.AreaDiagram.PlacedBus;
import headroom.ui.workspace.Formats;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/**
 * A network's diagram in one case. Its axes run from 0 to 1, and narrower ranges zoom it.
 *
 * @param chosen the bus or branch that stands out; empty for none
 */
public record NetworkFigure(
        String title, List<DrawnBus> buses, List<DrawnBranch> branches, String chosen, boolean outdated)
        implements Figure {
    /** Each has a stroke of its own as well as a colour. The gravest is last, and is drawn on top. */
    public enum BranchLook {
        NO_FLOW(ChartColour.PURPLE, 1, 9, 3),
        CUT_OFF(ChartColour.PURPLE, 1.6f, 2, 3),
        OUT(ChartColour.MUTED, 1.4f, 6, 4),
        UNRATED(ChartColour.SKY, 1.2f),
        LIGHT(ChartColour.QUIET, 1.8f),
        HEAVY(ChartColour.WARNING, 3.4f),
        LOST(ChartColour.TEXT, 2.6f, 6, 4),
        OVERLOADED(ChartColour.DANGER, 5.4f);

        final ChartColour colour;
        private final float width;
        private final float dash;
        private final float gap;

        BranchLook(ChartColour colour, float width) {
            this(colour, width, 0, 0);
        }

        BranchLook(ChartColour colour, float width, float dash, float gap) {
            this.colour = colour;
            this.width = width;
            this.dash = dash;
            this.gap = gap;
        }

        BasicStroke stroke() {
            float[] dashes = dash == 0 ? null : new float[] {dash, gap};
            return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
        }
    }

    /** Each has a shape of its own. */
    public enum BusLook {
        PLAIN(ChartColour.QUIET),
        GENERATING(ChartColour.QUIET),
        CONTINUING(ChartColour.MUTED),
        DEAD(ChartColour.PURPLE),
        REMOVED(ChartColour.TEXT),
        LOW_VOLTAGE(ChartColour.DANGER),
        HIGH_VOLTAGE(ChartColour.DANGER);

        final ChartColour colour;

        BusLook(ChartColour colour) {
            this.colour = colour;
        }

        /** About the origin. */
        Shape shape() {
            return switch (this) {
                case PLAIN -> new Ellipse2D.Double(-4, -4, 8, 8);
                case GENERATING -> new Rectangle2D.Double(-5, -5, 10, 10);
                case CONTINUING -> new BasicStroke(1.2f).createStrokedShape(new Ellipse2D.Double(-3, -3, 6, 6));
                case DEAD -> new Polygon(new int[] {0, 7, 0, -7}, new int[] {-7, 0, 7, 0}, 4);
                case REMOVED -> cross();
                case LOW_VOLTAGE -> new Polygon(new int[] {-7, 7, 0}, new int[] {-5, -5, 8}, 3);
                case HIGH_VOLTAGE -> new Polygon(new int[] {-7, 7, 0}, new int[] {5, 5, -8}, 3);
            };
        }

        private static Shape cross() {
            Path2D cross = new Path2D.Double(new Line2D.Double(-5, -5, 5, 5));
            cross.append(new Line2D.Double(-5, 5, 5, -5), false);
            return new BasicStroke(2.4f).createStrokedShape(cross);
        }
    }

    /** @param pu NaN where it has no voltage */
    public record DrawnBus(PlacedBus place, BusLook look, double pu, String label, String detail) {}

    /**
     * @param mw at its first end; NaN where it has no flow
     * @param loading as a share of its rating; NaN where it has no flow or no rating
     */
    public record DrawnBranch(
            PlacedBranch place, BranchLook look, double mw, double loading, String label, String detail) {}

    @Override
    public String unit() {
        return "";
    }

    @Override
    public JFreeChart chart(ChartStyle style) {
        XYPlot plot = new XYPlot(null, hiddenAxis(), hiddenAxis(), new XYLineAndShapeRenderer());
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new PlotOverlay(
                (graphics, area, parts) -> new NetworkPainter(graphics, style, plot, area, parts).paint(this)));
        return style.chart(plot, legend(style));
    }

    @Override
    public String describe(double x, double y, Formats formats) {
        return "";
    }

    @Override
    public List<List<String>> table(Formats formats) {
        List<List<String>> rows = new ArrayList<>();
        String stale = outdated ? "yes" : "no";
        rows.add(List.of("kind", "id", "state", "v_pu", "mw", "loading", "outdated"));
        buses.forEach(
                bus -> rows.add(List.of("bus", bus.place.id(), word(bus.look), Figure.cell(bus.pu), "", "", stale)));
        branches.forEach(branch -> rows.add(List.of(
                "branch",
                branch.place.id(),
                word(branch.look),
                "",
                Figure.cell(branch.mw),
                Figure.cell(branch.loading),
                stale)));
        return rows;
    }

    /** The scale of loading, and whatever else is drawn. */
    private List<LegendItem> legend(ChartStyle style) {
        Set<BranchLook> strokes = EnumSet.of(BranchLook.LIGHT, BranchLook.HEAVY, BranchLook.OVERLOADED);
        List<BranchLook> order = new ArrayList<>(strokes);
        branches.stream().map(DrawnBranch::look).sorted().filter(strokes::add).forEach(order::add);
        List<LegendItem> legend = new ArrayList<>();
        order.forEach(look ->
                legend.add(ChartStyle.lineKey(text("flows.branch." + look), look.stroke(), style.colour(look.colour))));
        if (branches.stream().anyMatch(branch -> branch.place.symbol() == BranchSymbol.TRANSFORMER)) {
            legend.add(key("flows.transformer", NetworkPainter.windings(), style.colour(ChartColour.QUIET)));
        }
        buses.stream()
                .map(DrawnBus::look)
                .filter(look -> look != BusLook.PLAIN)
                .distinct()
                .sorted()
                .forEach(look -> legend.add(key("flows.bus." + look, look.shape(), style.colour(look.colour))));
        if (outdated) {
            legend.add(ChartStyle.areaKey(text("chart.outdated"), style.hatching()));
        }
        return legend;
    }

    private static LegendItem key(String messageKey, Shape shape, Color colour) {
        return new LegendItem(text(messageKey), null, null, null, shape, colour);
    }

    private static NumberAxis hiddenAxis() {
        NumberAxis axis = new NumberAxis();
        axis.setVisible(false);
        axis.setRange(0, 1);
        return axis;
    }

    private static String word(Enum<?> look) {
        return look.name().toLowerCase(Locale.ROOT);
    }
}
