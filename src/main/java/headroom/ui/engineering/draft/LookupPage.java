package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.engineering.draft.Trees;
import headroom.engineering.lookup.LookupLimit;
import headroom.engineering.lookup.LookupTable;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.run.files.EngineerFiles;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.XyFigure;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Turns a look-up table into a limit of the study. FX thread. */
public final class LookupPage implements DraftPane.DraftSource {
    private static final int MOST_EDGES_DRAWN = 500;

    private static final class LookupInputs {
        final Typed typed = new Typed();
        Optional<LookupTable> table = Optional.empty();
    }

    private final LookupInputs kept;
    private final VBox ramps = new VBox(6);
    private final Slice slice = new Slice(this::refresh);
    private final DraftPane pane;

    private LookupPage(Workspace workspace) {
        kept = workspace.kept(LookupInputs.class, LookupInputs::new);
        ChartPane chart = new ChartPane(workspace, "lookupPlot");
        pane = new DraftPane(
                workspace, "lookup", kept.typed, this, ramps, chart, new VBox(8, slice, Widgets.grow(chart)));
        kept.table.ifPresent(this::show);
    }

    public static Node of(Workspace workspace) {
        return new LookupPage(workspace).pane;
    }

    @Override
    public Runnable read(Path file) {
        LookupTable table = EngineerFiles.lookupTable(file);
        return () -> show(table);
    }

    @Override
    public Optional<Recipe> recipe() {
        Typed typed = kept.typed.frozen();
        int axis = slice.axis();
        double[] held = slice.held();
        return kept.table.map(table -> new Recipe(typed, table.parameters(), possible -> {
            Map<String, Double> widths = new HashMap<>();
            for (String name : table.parameters()) {
                typed.read(rampId(name), text("lookup.ramp", name), LookupLimit::rampWidth)
                        .ifPresent(width -> widths.put(name, width));
            }
            LookupLimit limit = LookupLimit.of(table, widths, possible);
            String along = table.parameters().get(axis);
            double ramp = widths.getOrDefault(along, LookupLimit.defaultRamp(table));
            return new Recipe.DraftedLimit(
                    Map.of(List.of(), limit.expression()),
                    List.of(),
                    figure(
                            table,
                            limit.expression(),
                            axis,
                            held,
                            places(table.edges(axis), ramp, possible.apply(along))),
                    limit.notes(),
                    limit.warnings(),
                    Optional.empty());
        }));
    }

    private void refresh() {
        pane.refresh();
    }

    private static String rampId(String parameter) {
        return "ramp-" + parameter;
    }

    private void show(LookupTable table) {
        kept.table = Optional.of(table);
        List<String> names = table.parameters();
        String usual = Formats.editable(Printer.rounded(LookupLimit.defaultRamp(table)));
        ramps.getChildren()
                .setAll(IntStream.range(0, names.size())
                        .filter(axis -> table.edges(axis).length > 0)
                        .mapToObj(names::get)
                        .map(name -> Typed.labelled(
                                text("lookup.ramp", name), kept.typed.field(rampId(name), usual, this::refresh)))
                        .toList());
        slice.offer(names, table.pointInFirstCell());
    }

    /** Where to draw: at each edge, just beside it, a ramp away, and a little past the ends. */
    private static double[] places(double[] edges, double ramp, Interval possible) {
        if (edges.length == 0) {
            return new double[] {0, 1};
        }
        double last = edges[edges.length - 1];
        double beyond = edges.length > 1 ? (last - edges[0]) / 8 : Math.max(100 * ramp, Math.abs(last) / 2);
        int stride = 1 + edges.length / MOST_EDGES_DRAWN;
        return DoubleStream.concat(
                        DoubleStream.of(edges[0] - beyond, last + beyond),
                        IntStream.range(0, edges.length)
                                .filter(i -> i % stride == 0)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(-1, -0.5, -0.001, 0, 0.001, 0.5, 1)
                                        .map(share -> edges[i] + share * ramp)))
                .map(possible::clamp)
                .distinct()
                .sorted()
                .toArray();
    }

    private static XyFigure figure(LookupTable table, Expr limit, int axis, double[] held, double[] places) {
        double[] tableMw = new double[places.length];
        double[] limitMw = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            double[] values = held.clone();
            values[axis] = places[i];
            tableMw[i] = table.limitMwAt(values);
            limitMw[i] = Trees.valueAt(limit, table.parameters(), values);
        }
        return new XyFigure(
                text("lookup.plot", table.cellCount()),
                table.parameters().get(axis),
                "MW",
                List.of(
                        new XyFigure.Curve(
                                text("draft.expression"),
                                XyFigure.CurveStyle.LINE,
                                ChartColour.ACCENT,
                                places,
                                limitMw),
                        new XyFigure.Curve(
                                text("lookup.table"), XyFigure.CurveStyle.DASHED, ChartColour.TEXT, places, tableMw)));
    }
}
