package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.study.Battery;
import headroom.study.Period;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Figure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a schedule's pumps and batteries. Positive MW supplies the grid. */
public final class StorageFigures {
    private final ScheduleSteps plan;
    private final Study study;

    public StorageFigures(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
    }

    /** All of them together, and then each one. None if the study has none. */
    public List<ChartTopic> topics() {
        List<ChartTopic> topics = new ArrayList<>();
        study.pumps().forEach((id, pump) -> topics.add(new ChartTopic(id, text("supply.pump", id), () -> pump(pump))));
        study.batteries()
                .forEach((id, battery) ->
                        topics.add(new ChartTopic(id, text("supply.battery", id), () -> battery(battery))));
        if (topics.size() > 1) {
            topics.add(0, new ChartTopic("", text("supply.storage"), this::together));
        }
        return topics;
    }

    private List<Figure> together() {
        List<String> ids = Stream.concat(study.pumps().keySet().stream(), study.batteries().keySet().stream())
                .toList();
        ToDoubleFunction<String> movedMwh =
                id -> plan.total(step -> Math.abs(plan.suppliedMw(id, step)) * step.hours());
        Traces<Period> mw =
                LargestFew.stacked(study.steps(), LargestFew.byName(ids, id -> id), movedMwh, plan::suppliedMw);
        TimeFigure power = plan.figure(text("supply.storagePower"), "MW", mw);
        if (study.batteries().isEmpty()) {
            return List.of(power);
        }
        List<Battery> batteries = List.copyOf(study.batteries().values());
        return List.of(power, charge(text("supply.chargeOfAll"), batteries));
    }

    /** With the level that it raises, or else the one that it lowers. */
    private List<Figure> pump(Pump pump) {
        Traces<Period> traces = Traces.over(study.steps())
                .stacked(text("supply.pumping"), ChartColour.PUMPING, step -> -plan.suppliedMw(pump.id(), step))
                .dashed(
                        text("plan.hardMax"),
                        ChartColour.TEXT,
                        step -> pump.mwPerM3s() * plan.state(step).pumpM3s(pump).high())
                .onlyIfAny(Double::isFinite);
        Reservoir reservoir = study.reservoir(pump.to().isEmpty() ? pump.from() : pump.to());
        return List.of(
                plan.figure(text("supply.pumpTakes", pump.id()), "MW", traces),
                new WaterFigures(plan.snapshot).level(reservoir));
    }

    private List<Figure> battery(Battery battery) {
        Traces<Period> traces = Traces.over(study.steps())
                .stacked(
                        text("supply.discharging"),
                        ChartColour.BATTERY,
                        step -> Math.max(0, plan.suppliedMw(battery.id(), step)))
                .stacked(
                        text("supply.charging"),
                        ChartColour.PUMPING,
                        step -> Math.min(0, plan.suppliedMw(battery.id(), step)))
                .dashed(
                        text("plan.hardMax"),
                        ChartColour.TEXT,
                        step -> plan.state(step).batteryMw(battery));
        return List.of(
                plan.figure(text("supply.battery", battery.id()), "MW", traces),
                charge(text("supply.chargeOf", battery.id()), List.of(battery)));
    }

    private TimeFigure charge(String title, List<Battery> batteries) {
        Period last = study.steps().get(study.steps().size() - 1);
        double endMwh = ScheduleSteps.sum(batteries, Battery::endMwh);
        Traces<Period> traces = Traces.over(study.steps())
                .margin(
                        text("plan.levelAtEnd"),
                        ChartColour.BLUE,
                        step -> ScheduleSteps.sum(batteries, each -> plan.chargeMwh(each.id(), step)))
                .dashed(text("supply.capacity"), ChartColour.TEXT, step -> ScheduleSteps.sum(batteries, Battery::mwh))
                .line(text("plan.endMin"), ChartColour.PURPLE, step -> step.equals(last) ? endMwh : Double.NaN)
                .onlyIfAny(mwh -> mwh > 0);
        return plan.figure(title, "MWh", traces);
    }
}
