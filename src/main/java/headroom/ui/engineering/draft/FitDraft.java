package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.engineering.fit.EditedLimit;
import headroom.engineering.fit.FitWarnings;
import headroom.engineering.fit.FittedLimit;
import headroom.engineering.fit.Polyline;
import headroom.engineering.fit.Simulation;
import headroom.engineering.fit.Simulations;
import headroom.expression.Expr;
import headroom.message.Message;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Each topology's limit as the engineer has it now, and the slice of one that is plotted. Any thread.
 *
 * @param limits without their margin
 * @param next the places proposed in the topology that is shown
 */
record FitDraft(
        Simulations file,
        Map<List<String>, EditedLimit> limits,
        List<String> shown,
        List<Simulation> next,
        int axis,
        double[] held) {

    /** The line that the plot draws. It has no corners if the file has no parameter. */
    Optional<Polyline> line(double marginMw) {
        return file.parameters().isEmpty()
                ? Optional.empty()
                : Optional.of(requireNonNull(limits.get(shown)).less(marginMw).along(axis, held));
    }

    LimitBuilder.DraftedLimit draft(double marginMw) {
        Map<List<String>, Expr> expressions = new LinkedHashMap<>();
        List<Message> objections = new ArrayList<>();
        List<Message> warnings = new ArrayList<>(file.warnings());
        limits.forEach((topology, reshaped) -> {
            FittedLimit limit = reshaped.less(marginMw).limit();
            expressions.put(topology, limit.expression());
            Message name = Simulations.name(topology);
            if (!limit.admittedUnstable().isEmpty()) {
                objections.add(Message.of(
                        "study.problem", name, Message.of("fit.admits", FitWarnings.rows(limit.admittedUnstable()))));
            }
            List<Message> doubts = new ArrayList<>(FitWarnings.of(limit, marginMw));
            List<Simulation> withinMargin = reshaped.limit().admittedUnstable();
            if (!reshaped.changes().isEmpty() && marginMw > 0 && !withinMargin.isEmpty()) {
                doubts.add(0, Message.of("fit.withinMargin", FitWarnings.rows(withinMargin)));
            }
            doubts.forEach(
                    doubt -> warnings.add(limits.size() == 1 ? doubt : Message.of("study.problem", name, doubt)));
        });
        FittedLimit limit = requireNonNull(limits.get(shown)).less(marginMw).limit();
        XyFigure figure = figure(limit, line(marginMw).orElseGet(() -> level(limit)));
        List<Message> notes = List.of(Message.of("fit.note", limit.summary()));
        return new LimitBuilder.DraftedLimit(
                expressions, shown, figure, notes, warnings, objections.stream().findFirst());
    }

    private static Polyline level(FittedLimit limit) {
        double mw = limit.limitMwAt(new double[0]);
        return new Polyline(List.of(new Polyline.Corner(-1, mw), new Polyline.Corner(1, mw)));
    }

    private XyFigure figure(FittedLimit limit, Polyline line) {
        List<Simulation> stable =
                limit.points().stream().filter(Simulation::stable).toList();
        List<Simulation> unstable =
                limit.points().stream().filter(point -> !point.stable()).toList();
        List<Simulation> admitted = limit.admittedUnstable();
        double[] values =
                line.corners().stream().mapToDouble(Polyline.Corner::value).toArray();
        double[] mw = line.corners().stream().mapToDouble(Polyline.Corner::mw).toArray();
        List<Curve> curves = new ArrayList<>(List.of(
                points("fit.stable", CurveStyle.DOTS, ChartColour.QUIET, stable, limit, line),
                points("fit.unstable", CurveStyle.CROSSES, ChartColour.ORANGE, unstable, limit, line),
                new Curve(text("fit.limit"), CurveStyle.LINE, ChartColour.ACCENT, values, mw),
                points("fit.next", CurveStyle.POINTS, ChartColour.TEAL, next, limit, line)));
        if (!admitted.isEmpty()) {
            curves.add(points("fit.admitted", CurveStyle.POINTS, ChartColour.DANGER, admitted, limit, line));
        }
        String title = text(file.parameters().size() > 1 ? "fit.plotSlice" : "fit.plot");
        String along = file.parameters().isEmpty() ? "" : file.parameters().get(axis);
        return new XyFigure(title, along, text("fit.transfer"), curves);
    }

    /** Each point stands as far above the line as it is above the limit at its own values. */
    private Curve points(
            String key, CurveStyle style, ChartColour ink, List<Simulation> points, FittedLimit limit, Polyline line) {
        double[] values = points.stream()
                .mapToDouble(point -> point.values().length == 0 ? 0 : point.values()[axis])
                .toArray();
        double[] mw = new double[values.length];
        Arrays.setAll(mw, i -> line.mwAt(values[i]) + limit.excessMw(points.get(i)));
        return new Curve(text(key), style, ink, values, mw);
    }
}
