package headroom.ui.limits;

import atlantafx.base.theme.Styles;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.result.LimitReading;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.XyFigure;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;

/** The limit against a variable of the user's choice, with the operating point on it. FX thread. */
final class LimitPlot {
    private final ChartPane chart;
    private final ComboBox<Term> variable = Widgets.choice("plotVariable", Term::toString);
    private final LatestTask plotter;
    private Runnable redraw = () -> {};

    LimitPlot(Workspace workspace) {
        chart = new ChartPane(workspace, "limitPlot");
        plotter = workspace.latest();
        variable.getStyleClass().add(Styles.SMALL);
        variable.setPrefWidth(170);
        variable.setAccessibleText(Messages.text("limits.plot.variable"));
        variable.valueProperty().addListener((property, before, after) -> redraw.run());
        chart.addControls(variable);
    }

    ChartPane root() {
        return chart;
    }

    /**
     * @param variables the most telling first
     * @param another whether this is another limit, for which the user's choice of variable no longer holds
     */
    void show(Analysis analysis, List<Term> variables, Optional<LimitReading> reading, boolean another) {
        redraw = () -> {};
        Widgets.offer(variable, variables);
        if (another) {
            variable.getSelectionModel().selectFirst();
        }
        variable.setDisable(variables.isEmpty());
        redraw = () -> {
            Term term = variable.getValue();
            plotter.compute(
                    () -> term == null
                            ? new XyFigure(Messages.text("limits.plot.constant"), "", "", List.of())
                            : figure(analysis, term, reading),
                    chart::show);
        };
        redraw.run();
    }

    static XyFigure figure(Analysis analysis, Term variable, Optional<LimitReading> reading) {
        double ownMw = analysis.tree().evaluate(analysis::valueOf);
        double limitMw = reading.map(LimitReading::limitMw).orElse(ownMw);
        LimitCurve curve = LimitCurve.of(analysis, variable, limitMw - ownMw);
        List<XyFigure.Curve> curves = new ArrayList<>();
        String name = Messages.text(analysis.point() == null ? "limits.plot.midRange" : "limits.plot.limit");
        curves.add(new XyFigure.Curve(name, XyFigure.CurveStyle.LINE, ChartColour.QUIET, curve.xs(), curve.limitsMw()));
        double[] x = {analysis.valueOf(variable)};
        if (analysis.point() != null) {
            curves.add(new XyFigure.Curve(
                    Messages.text("limits.plot.point"),
                    XyFigure.CurveStyle.POINTS,
                    ChartColour.ACCENT,
                    x,
                    new double[] {limitMw}));
        }
        reading.filter(found -> Math.abs(found.slackMw()) > 0.05)
                .ifPresent(found -> curves.add(new XyFigure.Curve(
                        Messages.text("limits.plot.quantity"),
                        XyFigure.CurveStyle.POINTS,
                        found.binds() ? ChartColour.DANGER : ChartColour.TEAL,
                        x,
                        new double[] {found.quantityMw()})));
        String unit = switch (variable.function()) {
            case "P", "flow", "delivered", "dc_in", "dc_out", "load" -> "limits.plot.mw";
            case "N", "Noff" -> "limits.plot.units";
            default -> "study.plain";
        };
        return new XyFigure(Messages.text("limits.plot.title"), Messages.text(unit, variable), "MW", curves);
    }
}
