package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.CostTerm;
import headroom.result.Cover;
import headroom.result.LimitReading;
import headroom.result.StepOutcome;
import headroom.study.Link;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The charts of a schedule's frequency control, flows and cost. */
public final class ScheduleFigures {
    private final ScheduleSteps plan;
    private final Study study;

    public ScheduleFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
    }

    public List<ChartTopic> frequency() {
        return List.of(new ChartTopic("covers", "", this::covers));
    }

    public List<ChartTopic> flows() {
        return List.of(
                new ChartTopic("limits", text("plan.limits"), this::limits),
                new ChartTopic("links", text("plan.links"), this::links));
    }

    public TimeFigure cost() {
        Traces<StepOutcome> traces = traces(plan::outcome);
        for (CostTerm term : CostTerm.values()) {
            ChartColour colour = ChartColour.series(term.ordinal());
            String name = text("plan.term." + term);
            traces.stacked(name, colour, outcome -> outcome.costs().getOrDefault(term, 0.0));
            traces.onlyIfAny(cost -> cost != 0);
        }
        // Where some terms are stacked below 0, the top of the stack is not the step's cost.
        if (traces.toList().stream()
                .flatMapToDouble(term -> DoubleStream.of(term.values()))
                .anyMatch(cost -> cost < 0)) {
            traces.line(
                    text("plan.total"),
                    ChartColour.TEXT,
                    outcome -> ScheduleSteps.sum(outcome.costs().values(), cost -> cost));
        }
        return plan.figure(text("plan.costByStep"), "", traces);
    }

    public List<Figure> covers() {
        List<Figure> figures = new ArrayList<>();
        plan.covers().forEach((name, cover) -> {
            Traces<Cover> traces = traces(step -> plan.outcome(step).map(cover))
                    .margin(text("plan.held"), ChartColour.BLUE, Cover::heldMw)
                    .dashed(text("plan.required"), ChartColour.TEXT, Cover::requiredMw);
            figures.add(plan.figure(name, "MW", traces));
        });
        return figures;
    }

    public List<Figure> limits() {
        Stream<LimitSide> sides = study.steps().stream().flatMap(this::readings).map(LimitSide::new);
        return sides.distinct().map(this::limit).toList();
    }

    private record LimitSide(String table, String id, boolean upper) {
        LimitSide(LimitReading reading) {
            this(reading.table(), reading.id(), reading.upper());
        }
    }

    private Stream<LimitReading> readings(Period step) {
        return plan.outcome(step).stream().flatMap(outcome -> outcome.limits().stream());
    }

    /** Where several rows of a limit are in force, the tightest is drawn. */
    private Figure limit(LimitSide side) {
        Function<Period, Optional<LimitReading>> tightest = step -> readings(step)
                .filter(reading -> side.equals(new LimitSide(reading)))
                .min(Comparator.comparingDouble(LimitReading::slackMw));
        Traces<LimitReading> traces = traces(tightest)
                .line(text("plan.quantity"), ChartColour.BLUE, LimitReading::quantityMw)
                .dashed(text(side.upper() ? "plan.atMost" : "plan.atLeast"), ChartColour.TEXT, LimitReading::limitMw);
        return plan.figure(side.id(), "MW", traces);
    }

    private List<Figure> links() {
        List<Figure> figures = new ArrayList<>();
        for (Link link : study.links().values()) {
            Traces<GridPoint> traces = traces(plan::point)
                    .line(text("plan.flow"), ChartColour.BLUE, point -> point.flowMw(link))
                    .dashed(text("plan.presentLimit"), ChartColour.TEXT, point -> point.signedLimitMw(link));
            figures.add(plan.figure(link.id(), "MW", traces));
        }
        return figures;
    }

    private <T> Traces<T> traces(Function<Period, Optional<T>> source) {
        return Traces.over(study.steps()).from(source);
    }
}
