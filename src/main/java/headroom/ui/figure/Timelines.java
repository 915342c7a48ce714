package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.PlanStep;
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
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which units run when, with overrides and outages. Overrides show even where there is no schedule. */
public final class Timelines {
    private static final Fill RUNNING = new Fill(ChartColour.QUIET, 0.36);
    private static final Fill STOPPED = new Fill(ChartColour.QUIET, 0);
    private static final Fill OVERRIDDEN = new Fill(ChartColour.ACCENT, 0.9, true);
    private static final Fill OVERRIDDEN_OFF = new Fill(ChartColour.ACCENT, 0.18, true);
    private static final Fill OUT = new Fill(ChartColour.WARNING, 0.45);

    private final ScheduleSteps plan;
    private final Study study;
    private final double namePixels;

    public Timelines(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
        namePixels = LaneFigure.roomFor(
                Stream.concat(study.plants().values().stream().map(Plant::name), study.units().keySet().stream()));
    }

    /** How many units each plant runs. Controllable plants come first. */
    public LaneFigure plants() {
        List<Lane> lanes = study.plants().values().stream()
                .sorted(Comparator.comparing(plant -> !plant.controllable()))
                .map(plant -> Lane.of(plant.id(), plant.name(), study.steps(), step -> Optional.of(cell(plant, step))))
                .toList();
        List<LaneFigure.Key> keys = List.of(RUNNING.key("plan.running"), OVERRIDDEN.key("plan.overrideKey"));
        return new LaneFigure(text("plan.plantsTimeline"), "", lanes, keys, plan.outdatedSteps(), namePixels);
    }

    public LaneFigure units(Plant plant) {
        List<Lane> lanes = plant.units().stream()
                .map(unit -> Lane.of(unit.id(), unit.id(), study.steps(), step -> Optional.of(cell(unit, step))))
                .toList();
        List<LaneFigure.Key> keys = List.of(
                RUNNING.key("plan.running"),
                OVERRIDDEN.key("plan.overrideRunning"),
                OVERRIDDEN_OFF.key("plan.overrideStopped"),
                OUT.key("plan.out"));
        String title = text("plan.unitsTimeline", plant.name());
        return new LaneFigure(title, "", lanes, keys, plan.outdatedSteps(), namePixels);
    }

    public static String list(List<String> units) {
        return units.isEmpty() ? text("plan.noUnit") : String.join(" ", units);
    }

    private Bar cell(Plant plant, Period step) {
        Optional<List<String>> running = plan.running(plant, step);
        Optional<List<String>> fixed = plan.state(step).fixedUnits(plant.id()).map(FixedUnits::units);
        double count = running.map(units -> (double) units.size()).orElse(Double.NaN);
        String output = Formats.mw(plan.mw(List.of(plant), step));
        String detail =
                running.map(units -> text("plan.runs", list(units), output)).orElse(text("plan.unscheduled"));
        if (fixed.isPresent()) {
            detail += "\n" + text("plan.overrideUnits", list(fixed.get()));
            return new Bar(step, OVERRIDDEN, Integer.toString(fixed.get().size()), count, detail);
        }
        double share = count / plant.units().size();
        Fill fill = count > 0 ? new Fill(ChartColour.QUIET, 0.08 + 0.28 * Math.pow(share, 3)) : STOPPED;
        return new Bar(step, fill, count > 0 ? Integer.toString((int) count) : "", count, detail);
    }

    private Bar cell(Unit unit, Period step) {
        StepState state = plan.state(step);
        Optional<PlanStep> planned = plan.at(step).map(Results.Planned::step);
        boolean running = planned.isPresent() && planned.get().running().containsKey(unit.id());
        double mw = planned.map(found -> found.mw(unit.id())).orElse(Double.NaN);
        String detail = running ? Formats.mw(mw) : text(Double.isNaN(mw) ? "plan.unscheduled" : "plan.stopped");
        if (state.isOut(unit.id())) {
            return new Bar(step, OUT, text("plan.out"), mw, text("plan.out"));
        }
        Optional<FixedUnits> fixed = state.fixedUnits(unit.plant());
        if (fixed.isEmpty()) {
            return new Bar(step, running ? RUNNING : STOPPED, "", mw, detail);
        }
        boolean on = fixed.get().units().contains(unit.id());
        String label = text(on ? "plan.overrideRunning" : "plan.overrideStopped");
        return new Bar(step, on ? OVERRIDDEN : OVERRIDDEN_OFF, label, mw, detail + "\n" + label);
    }
}
