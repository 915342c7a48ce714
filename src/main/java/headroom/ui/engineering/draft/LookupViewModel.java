package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.engineering.draft.Trees;
import headroom.engineering.lookup.LookupLimit;
import headroom.engineering.lookup.LookupTable;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.run.files.EngineerFiles;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns a look-up table into a limit of the study. FX thread. */
public final class LookupViewModel extends DraftViewModel {
    private static final int MOST_EDGES_DRAWN = 500;

    /** What outlives the page when the language changes. */
    public static final class LookupInputs {
        private final FieldTexts texts = new FieldTexts();
        private Optional<LookupTable> table = Optional.empty();
    }

    private final LookupInputs inputs;

    public LookupViewModel(
            OpenStudy study, Workers workers, UserNotices notices, FileExports files, LookupInputs inputs) {
        super("lookup", study, workers, notices, files, inputs.texts);
        this.inputs = inputs;
        inputs.table.ifPresent(this::show);
    }

    @Override
    Runnable read(Path file) {
        LookupTable table = EngineerFiles.lookupTable(file);
        return () -> show(table);
    }

    @Override
    Optional<LimitBuilder> builder() {
        FieldTexts.FieldValues typed = texts.values.get();
        int axis = axis();
        double[] held = fixedValues();
        return inputs.table.map(table -> new LimitBuilder(typed, table.parameters(), possible -> {
            Map<String, Double> widths = new HashMap<>();
            for (String name : table.parameters()) {
                typed.read(rampId(name), text("lookup.ramp", name), LookupLimit::rampWidth)
                        .ifPresent(width -> widths.put(name, width));
            }
            LookupLimit limit = LookupLimit.of(table, widths, possible);
            String name = table.parameters().get(axis);
            double ramp = widths.getOrDefault(name, LookupLimit.defaultRamp(table));
            double[] places = places(table.edges(axis), ramp, possible.apply(name));
            XyFigure figure = figure(table, limit.expression(), axis, held, places);
            Map<List<String>, Expr> limits = Map.of(List.of(), limit.expression());
            return new LimitBuilder.DraftedLimit(
                    limits, List.of(), figure, limit.notes(), limit.warnings(), Optional.empty());
        }));
    }

    private static String rampId(String parameter) {
        return "ramp-" + parameter;
    }

    private void show(LookupTable table) {
        inputs.table = Optional.of(table);
        List<String> names = table.parameters();
        String usual = editable(LookupLimit.defaultRamp(table));
        options.set(names.stream()
                .filter(name -> table.edges(names.indexOf(name)).length > 0)
                .map(name -> new FieldTexts.FieldCaption(rampId(name), text("lookup.ramp", name), usual))
                .toList());
        offer(names, table.pointInFirstCell());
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
        List<Curve> curves = List.of(
                new Curve(text("draft.expression"), CurveStyle.LINE, ChartColour.ACCENT, places, limitMw),
                new Curve(text("lookup.table"), CurveStyle.DASHED, ChartColour.TEXT, places, tableMw));
        return new XyFigure(
                text("lookup.plot", table.cellCount()), table.parameters().get(axis), "MW", curves);
    }
}
