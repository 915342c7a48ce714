package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Bar;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.chart.LaneFigure.Lane;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which units run when, with overrides and outages. Overrides show even where there is no schedule. */
public final class Timelines {
    private static final Fill RUNNING = new Fill(ChartColour.QUIET, 0.36, false);
    private static final Fill STOPPED = new Fill(ChartColour.QUIET, 0, false);
    private static final Fill OVERRIDDEN = new Fill(ChartColour.ACCENT, 0.9, true);
    private static final Fill OVERRIDDEN_OFF = new Fill(ChartColour.ACCENT, 0.18, true);
    private static final Fill OUT = new Fill(ChartColour.WARNING, 0.45, false);

    private final ScheduleSteps plan;
    private final Study study;
    private final double namePixels;

    public Timelines(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study();
        namePixels = LaneFigure.roomFor(
                Stream.concat(study.plants().values().stream().map(Plant::name), study.units().keySet().stream()));
    }

    /** How many units each plant runs. Controllable plants come first. */
    public LaneFigure plants() {
        return new LaneFigure(
                text("plan.plantsTimeline"),
                "",
                study.plants().values().stream()
                        .sorted(Comparator.comparing(plant -> !plant.controllable()))
                        .map(plant -> new Lane(
                                plant.id(),
                                plant.name(),
                                study.steps().stream()
                                        .map(step -> cell(plant, step))
                                        .toList()))
                        .toList(),
                List.of(
                        new LaneFigure.Key(text("plan.running"), RUNNING),
                        new LaneFigure.Key(text("plan.overrideKey"), OVERRIDDEN)),
                plan.outdatedSteps(),
                namePixels);
    }

    public LaneFigure units(Plant plant) {
        return new LaneFigure(
                text("plan.unitsTimeline", plant.name()),
                "",
                plant.units().stream()
                        .map(unit -> new Lane(
                                unit.id(),
                                unit.id(),
                                study.steps().stream()
                                        .map(step -> cell(unit, step))
                                        .toList()))
                        .toList(),
                List.of(
                        new LaneFigure.Key(text("plan.running"), RUNNING),
                        new LaneFigure.Key(text("plan.overrideRunning"), OVERRIDDEN),
                        new LaneFigure.Key(text("plan.overrideStopped"), OVERRIDDEN_OFF),
                        new LaneFigure.Key(text("plan.out"), OUT)),
                plan.outdatedSteps(),
                namePixels);
    }

    public static String list(List<String> units) {
        return units.isEmpty() ? text("plan.noUnit") : String.join(" ", units);
    }

    private Bar cell(Plant plant, Period step) {
        Optional<List<String>> running = plan.running(plant, step);
        Optional<FixedUnits> fixed = plan.state(step).fixedUnits(plant.id());
        double count = running.map(units -> (double) units.size()).orElse(Double.NaN);
        String detail = running.map(units -> text("plan.runs", list(units), Formats.mw(plan.mw(List.of(plant), step))))
                        .orElse(text("plan.unscheduled"))
                + fixed.map(found -> "\n" + text("plan.overrideUnits", list(found.units())))
                        .orElse("");
        Fill fill = fixed.isPresent()
                ? OVERRIDDEN
                : count > 0
                        ? new Fill(
                                ChartColour.QUIET,
                                0.08 + 0.28 * Math.pow(count / plant.units().size(), 3),
                                false)
                        : STOPPED;
        return new Bar(
                step,
                fill,
                fixed.map(FixedUnits::units)
                        .or(() -> running.filter(units -> !units.isEmpty()))
                        .map(units -> Integer.toString(units.size()))
                        .orElse(""),
                count,
                detail);
    }

    private Bar cell(Unit unit, Period step) {
        StepState state = plan.state(step);
        boolean running = plan.at(step)
                .filter(found -> found.step().running().containsKey(unit.id()))
                .isPresent();
        double mw = plan.value(step, found -> found.step().mw(unit.id()));
        String detail = running ? Formats.mw(mw) : text(Double.isNaN(mw) ? "plan.unscheduled" : "plan.stopped");

        if (state.isOut(unit.id())) {
            return new Bar(step, OUT, text("plan.out"), mw, text("plan.out"));
        }
        return state.fixedUnits(unit.plant())
                .map(fixed -> fixed.units().contains(unit.id()))
                .map(on -> new Bar(
                        step,
                        on ? OVERRIDDEN : OVERRIDDEN_OFF,
                        text(on ? "plan.overrideRunning" : "plan.overrideStopped"),
                        mw,
                        detail + "\n" + text(on ? "plan.overrideRunning" : "plan.overrideStopped")))
                .orElse(new Bar(step, running ? RUNNING : STOPPED, "", mw, detail));
    }
}
