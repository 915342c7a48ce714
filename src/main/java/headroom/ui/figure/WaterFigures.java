package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.expression.Interval;
import headroom.result.PlanStep;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a schedule's reservoirs and rivers. */
public final class WaterFigures {
    private static final double NEAR_METRES = 1;
    private static final double FAR_TIMES = 5;

    /** A river this near to a bound is at it. */
    static final double AT_BOUND_M3S = 0.1;

    private final ScheduleSteps plan;
    private final Study study;

    public WaterFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
    }

    /** Each reservoir, and then each river. */
    public List<ChartTopic> topics() {
        Stream<ChartTopic> reservoirs = study.reservoirs().values().stream()
                .map(each -> new ChartTopic(each.id(), each.id(), () -> List.of(level(each), outflow(each))));
        Stream<ChartTopic> rivers = study.rivers().values().stream()
                .map(each -> new ChartTopic(
                        riverTopic(each.id()), text("water.river", each.id()), () -> List.of(river(each))));
        return Stream.concat(reservoirs, rivers).toList();
    }

    /** A river may have a reservoir's id. */
    static String riverTopic(String river) {
        return "river " + river;
    }

    /** The reservoirs that use the largest share of their volume, in the study's order. */
    public List<TimeFigure> busiestLevels(int most) {
        ToDoubleFunction<Reservoir> share = each -> {
            DoubleSummaryStatistics reached = reachedM(each);
            return reached.getCount() == 0 ? 0 : each.gainHm3(reached.getMin(), reached.getMax()) / each.volumeHm3();
        };
        List<Reservoir> busiest = LargestFew.of(study.reservoirs().values(), most, share);
        return study.reservoirs().values().stream()
                .filter(busiest::contains)
                .map(this::level)
                .toList();
    }

    /** Those that have a minimum or a maximum, from the one that is most often at or past it. */
    public List<River> boundedRivers() {
        Predicate<River> bounded = river -> study.steps().stream()
                .map(step -> plan.state(step).riverM3s(river))
                .anyMatch(range -> range.low() > 0 || Double.isFinite(range.high()));
        List<River> rivers = study.rivers().values().stream().filter(bounded).toList();
        return LargestFew.of(rivers, rivers.size(), river -> plan.total(step -> isAtBound(river, step) ? 1 : 0));
    }

    /** What enters it, by where that comes from. A maximum that is far away would flatten the rest, and is left out. */
    public TimeFigure river(River river) {
        Traces<PlanStep> traces = released(
                plant -> plant.river().equals(river.id()), each -> each.river().equals(river.id()));
        double mostM3s = study.steps().stream()
                .mapToDouble(step -> plan.riverM3s(river.id(), step))
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        traces.from(step -> Optional.of(plan.state(step).riverM3s(river)))
                .dashed(text("plan.hardMin"), ChartColour.TEXT, Interval::low)
                .onlyIfAny(m3s -> m3s > 0)
                .dashed(text("plan.hardMax"), ChartColour.PURPLE, Interval::high)
                .onlyIfAny(m3s -> m3s <= FAR_TIMES * mostM3s);
        double capM3s = study.steps().stream()
                .mapToDouble(step -> plan.state(step).riverM3s(river).high())
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        boolean far = Double.isFinite(capM3s) && capM3s > FAR_TIMES * mostM3s;
        String title = text(far ? "water.enteringUnder" : "water.entering", river.id(), Formats.number(capM3s));
        return plan.figure(title, "m³/s", traces);
    }

    /** A large reservoir hardly moves, so a far bound is named in the title and left out of the picture. */
    public TimeFigure level(Reservoir reservoir) {
        ToDoubleFunction<Period> levelM = step -> plan.levelM(reservoir.id(), step);
        DoubleSummaryStatistics reached = reachedM(reservoir);
        double sightM = Math.max(NEAR_METRES, 5 * (reached.getMax() - reached.getMin()));
        DoublePredicate near = boundM -> boundM < reached.getMax() + sightM && boundM > reached.getMin() - sightM;
        Traces<Period> traces = Traces.over(study.steps());
        traces.line(text("plan.levelAtEnd"), ChartColour.BLUE, levelM);
        traces.dashed(text("plan.hardMax"), ChartColour.TEXT, step -> reservoir.maxLevelM())
                .onlyIfAny(near);
        traces.dashed(text("plan.hardMin"), ChartColour.TEXT, step -> reservoir.minLevelM())
                .onlyIfAny(near);
        Period last = study.steps().get(study.steps().size() - 1);
        traces.from(this::state)
                .dashed(text("plan.softMax"), ChartColour.TEAL, state -> state.of(reservoir.softMaxM()))
                .dashed(text("plan.softMin"), ChartColour.TEAL, state -> state.of(reservoir.softMinM()))
                .from(step -> state(step).filter(any -> step.equals(last)))
                .line(text("plan.endMax"), ChartColour.PURPLE, state -> state.of(reservoir.endMaxM()))
                .line(text("plan.endMin"), ChartColour.PURPLE, state -> state.of(reservoir.endMinM()));
        String lowest = Formats.number(reservoir.minLevelM(), "m");
        String title = text("plan.levelWithin", reservoir.id(), lowest, Formats.number(reservoir.maxLevelM(), "m"));
        List<Trace> drawn = traces.toList().stream().filter(Trace::hasValues).toList();
        return new TimeFigure(title, "m", drawn, plan.outdatedSteps());
    }

    private DoubleSummaryStatistics reachedM(Reservoir reservoir) {
        return study.steps().stream()
                .mapToDouble(step -> plan.levelM(reservoir.id(), step))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private boolean isAtBound(River river, Period step) {
        Interval range = plan.state(step).riverM3s(river);
        double m3s = plan.riverM3s(river.id(), step);
        return (range.low() > 0 && m3s < range.low() + AT_BOUND_M3S) || m3s > range.high() - AT_BOUND_M3S;
    }

    /** What pumps bring in is stacked below 0. */
    private TimeFigure outflow(Reservoir reservoir) {
        String id = reservoir.id();
        Traces<PlanStep> traces = released(
                plant -> plant.reservoir().equals(id), each -> each.reservoir().equals(id));
        ToDoubleFunction<PlanStep> pumpedM3s = step -> sum(study.pumps().values(), pump -> {
            int way = pump.from().equals(id) ? 1 : pump.to().equals(id) ? -1 : 0;
            return way * step.pumpM3s().getOrDefault(pump.id(), 0.0);
        });
        traces.stacked(text("supply.pumping"), ChartColour.PUMPING, pumpedM3s).onlyIfAny(m3s -> m3s != 0);
        traces.from(this::state).line(text("plan.inflow"), ChartColour.TEXT, state -> state.of(reservoir.inflowM3s()));
        return plan.figure(text("plan.outflow", id), "m³/s", traces);
    }

    /** The flow of each of some plants, under that of some spillways. */
    private Traces<PlanStep> released(Predicate<Plant> plants, Predicate<Spillway> spillways) {
        Traces<PlanStep> traces =
                Traces.over(study.steps()).from(step -> plan.at(step).map(Results.Planned::step));
        for (Plant plant : study.plants().values().stream().filter(plants).toList()) {
            ToDoubleFunction<PlanStep> m3s = step -> sum(plant.units(), unit -> step.m3s(unit.id()));
            traces.stacked(
                    plant.name(), ChartColour.series(5 + 2 * traces.toList().size()), m3s);
        }
        List<Spillway> own =
                study.spillways().values().stream().filter(spillways).toList();
        return traces.stacked(
                text("plan.spill"),
                ChartColour.ORANGE,
                step -> sum(own, each -> step.spillM3s().getOrDefault(each.id(), 0.0)));
    }

    private Optional<StepState> state(Period step) {
        return Optional.of(plan.state(step));
    }
}
