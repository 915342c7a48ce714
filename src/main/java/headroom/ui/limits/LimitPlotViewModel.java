package headroom.ui.limits;

import static headroom.message.Messages.text;

import headroom.expression.Term;
import headroom.result.LimitReading;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.LatestTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The limit against a variable of the user's choice, with the operating point on it. FX thread. */
final class LimitPlotViewModel {
    final SingleChoice<Term> variable = new SingleChoice<>(any -> this.redraw.run());
    final ObjectProperty<XyFigure> figure = new SimpleObjectProperty<>();
    private final LatestTask task;
    private Runnable redraw = () -> {};

    LimitPlotViewModel(LatestTask task) {
        this.task = task;
    }

    /**
     * @param variables the most telling first
     * @param another whether this is another limit, for which the user's choice of variable no longer holds
     */
    void show(LimitAnalysis analysis, List<Term> variables, Optional<LimitReading> reading, boolean another) {
        if (another) {
            variable.set(null);
        }
        variable.offer(variables);
        XyFigure constant = new XyFigure(text("limits.plot.constant"), "", "", List.of());
        redraw = () -> {
            Term term = variable.get();
            task.compute(() -> term == null ? constant : figure(analysis, term, reading), figure::set);
        };
        redraw.run();
    }

    private static XyFigure figure(LimitAnalysis analysis, Term variable, Optional<LimitReading> reading) {
        double ownMw = analysis.tree().evaluate(analysis::valueOf);
        double limitMw = reading.map(LimitReading::limitMw).orElse(ownMw);
        LimitCurve curve = LimitCurve.of(analysis, variable, limitMw - ownMw);
        List<Curve> curves = new ArrayList<>();
        String name = text(analysis.point() == null ? "limits.plot.midRange" : "limits.plot.limit");
        curves.add(new Curve(name, CurveStyle.LINE, ChartColour.QUIET, curve.xs(), curve.limitsMw()));
        double[] x = {analysis.valueOf(variable)};
        if (analysis.point() != null) {
            curves.add(new Curve(
                    text("limits.plot.point"), CurveStyle.POINTS, ChartColour.ACCENT, x, new double[] {limitMw}));
        }
        reading.filter(found -> Math.abs(found.slackMw()) > 0.05).ifPresent(found -> {
            ChartColour colour = found.binds() ? ChartColour.DANGER : ChartColour.TEAL;
            double[] mw = {found.quantityMw()};
            curves.add(new Curve(text("limits.plot.quantity"), CurveStyle.POINTS, colour, x, mw));
        });
        String unit = switch (variable.function()) {
            case "P", "flow", "delivered", "dc_in", "dc_out", "load" -> "limits.plot.mw";
            case "N", "Noff" -> "limits.plot.units";
            default -> "study.plain";
        };
        return new XyFigure(text("limits.plot.title"), text(unit, variable), "MW", curves);
    }
}
