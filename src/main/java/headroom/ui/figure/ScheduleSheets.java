package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.LimitReading;
import headroom.result.Schedule;
import headroom.result.Violation;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of a schedule. */
public final class ScheduleSheets {
    private final ScheduleSteps plan;
    private final Study study;
    private final Results results;

    public ScheduleSheets(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study;
        results = snapshot.results();
    }

    public Sheet cost() {
        List<Heading> headings =
                new ArrayList<>(List.of(Heading.words("plan.termHeading", 2), Heading.number("plan.costHeading", 1)));
        Optional<Assessment> earlier = results.earlierSchedule().map(Schedule::assessment);
        if (earlier.isPresent()) {
            headings.addAll(List.of(Heading.number("plan.earlierHeading", 1), Heading.number("plan.changeHeading", 1)));
        }
        List<Line> lines = new ArrayList<>();
        results.schedule()
                .ifPresent(schedule -> costTerms().forEach((name, cost) -> {
                    double now = cost.applyAsDouble(schedule.assessment());
                    Optional<Double> before = earlier.map(cost::applyAsDouble);
                    lines.add(before.map(was -> Line.of(name, now, was, now - was))
                            .orElse(Line.of(name, now)));
                }));
        return sheet(text("plan.costTitle"), headings, lines, "plan.unscheduled");
    }

    /** Each term by its name, and then the total. */
    static Map<String, ToDoubleFunction<Assessment>> costTerms() {
        Map<String, ToDoubleFunction<Assessment>> terms = new LinkedHashMap<>();
        Stream.of(CostTerm.values())
                .forEach(term -> terms.put(text("plan.term." + term), assessment -> assessment.cost(term)));
        terms.put(text("plan.total"), Assessment::cost);
        return terms;
    }

    /** Of controllable units and pumps, in order of time. The first step is compared with the study's initial state. */
    public Sheet startsAndStops() {
        Stream<Unit> atStart =
                study.units().values().stream().filter(unit -> unit.initial().running());
        Stream<Pump> pumping = study.pumps().values().stream().filter(pump -> pump.initialM3s() > Pump.STOPPED_M3S);
        Set<String> running =
                Stream.concat(atStart.map(Unit::id), pumping.map(Pump::id)).collect(Collectors.toSet());
        List<Line> lines = new ArrayList<>();
        for (Period step : study.steps()) {
            plan.at(step).map(Results.Planned::step).ifPresent(planned -> {
                for (Plant plant : study.controllablePlants()) {
                    for (Unit unit : plant.units()) {
                        boolean runs = planned.running().containsKey(unit.id());
                        if (runs ? running.add(unit.id()) : running.remove(unit.id())) {
                            String order = text(runs ? "plan.start" : "plan.stop");
                            Object toMw = runs ? (Object) planned.mw(unit.id()) : "";
                            lines.add(plantLine(step, plant, unit.id(), order, toMw, cause(plan.state(step), unit)));
                        }
                    }
                }
                for (Pump pump : study.pumps().values()) {
                    boolean runs = planned.pumpM3s().getOrDefault(pump.id(), 0.0) > Pump.STOPPED_M3S;
                    if (runs ? running.add(pump.id()) : running.remove(pump.id())) {
                        lines.add(pumpLine(step, pump, runs));
                    }
                }
            });
        }
        List<Heading> headings = List.of(
                Heading.words("plan.time", 1.2),
                Heading.words("plan.plant", 1.5),
                Heading.words("plan.unit", 1),
                Heading.words("plan.order", 0.7),
                Heading.number("plan.toMw", 0.7),
                Heading.words("plan.cause", 1.2));
        return sheet(text("plan.startsTitle"), headings, lines, "plan.noStarts");
    }

    public Sheet violations() {
        List<Violation> all =
                results.schedule().map(found -> found.assessment().violations()).orElse(List.of());
        UnaryOperator<String> translated = unit -> unit.equals("units") ? text("plan.unitsUnit") : unit;
        Function<Violation, String> sizeUnit =
                broken -> translated.apply(broken.rule().unit());
        return new SheetColumns<Violation>()
                .words("plan.time", 1.3, Violation::time)
                .words("plan.rule", 3.5, broken -> broken.message().text())
                .number("plan.size", 0.6, Violation::size)
                .words("plan.sizeUnit", 0.5, sizeUnit)
                .words("plan.involved", 4, broken -> StatusMessages.lines(broken.involved()))
                .marked((line, broken) -> line.in(Tone.DANGER).at(broken.time()).leadingTo(place(broken)))
                .sheet(text("plan.violationsTitle"), all, text("plan.noViolations"))
                .outdatedIf(plan.isOutdated());
    }

    /** Every plant and step where the schedule leaves the guideline, whichever way it was solved. */
    public Sheet departures() {
        List<Line> lines = new ArrayList<>();
        for (Period step : study.steps()) {
            Map<String, FixedUnits> wanted = StepState.fixedAt(study.guideline(), step);
            for (Plant plant : study.controllablePlants()) {
                FixedUnits fixed = wanted.get(plant.id());
                List<String> units = plan.running(plant, step).orElse(null);
                if (fixed != null && units != null && !Set.copyOf(units).equals(Set.copyOf(fixed.units()))) {
                    lines.add(plantLine(step, plant, Timelines.list(fixed.units()), Timelines.list(units)));
                }
            }
        }
        List<Heading> headings = List.of(
                Heading.words("plan.time", 1.3),
                Heading.words("plan.plant", 1.2),
                Heading.words("plan.guidelineUnits", 3),
                Heading.words("plan.plannedUnits", 3));
        String noneKey = study.guideline().isEmpty() ? "plan.noGuideline" : "plan.noDepartures";
        String emptyKey = results.schedule().isEmpty() ? "plan.unscheduled" : noneKey;
        return sheet(text("plan.departuresTitle", lines.size()), headings, lines, emptyKey);
    }

    public Sheet guideline() {
        return fixedUnits("plan.guidelineTitle", study.guideline(), "plan.noGuideline");
    }

    public Sheet overrides() {
        return fixedUnits("plan.overridesTitle", study.overrides(), "plan.noOverrides");
    }

    private Sheet fixedUnits(String titleKey, List<FixedUnits> fixedUnits, String emptyKey) {
        return new SheetColumns<FixedUnits>()
                .words("plan.plant", 1.2, fixed -> study.plant(fixed.plant()).name())
                .words("plan.from", 1.3, fixed -> fixed.period().start())
                .words("plan.until", 1.3, fixed -> fixed.period().end())
                .words("plan.units", 4.7, fixed -> Timelines.list(fixed.units()))
                .marked((line, fixed) -> line.leadingTo(new Target.StudyCell(fixed.place())))
                .sheet(text(titleKey), fixedUnits, text(emptyKey));
    }

    /** It begins with the time and the plant, and leads to the plant's units. */
    private static Line plantLine(Period step, Plant plant, Object... cells) {
        Line line = Line.of(Stream.concat(Stream.of(step.start(), plant.name()), Stream.of(cells))
                .toArray());
        return line.at(step.start()).leadingTo(new Target.ScheduleTab("units", plant.id()));
    }

    private Line pumpLine(Period step, Pump pump, boolean starts) {
        String plant = pump.plant().isEmpty() ? "" : study.plant(pump.plant()).name();
        Object toMw = starts ? (Object) plan.suppliedMw(pump.id(), step) : "";
        String note = text(plan.state(step).isOut(pump.id()) ? "plan.out" : "supply.pumping");
        return Line.of(step.start(), plant, pump.id(), text(starts ? "plan.start" : "plan.stop"), toMw, note)
                .at(step.start())
                .leadingTo(new Target.ScheduleTab("storage", pump.id()));
    }

    private static String cause(StepState state, Unit unit) {
        return state.isOut(unit.id())
                ? text("plan.out")
                : state.isForcedOn(unit)
                        ? text("plan.forcedOn")
                        : state.fixedUnits(unit.plant()).isPresent() ? text("plan.overridden") : "";
    }

    private Target place(Violation broken) {
        String id = broken.subject();
        Unit unit = study.units().get(id);
        Spillway spillway = study.spillways().get(id);
        return switch (broken.rule().table()) {
            case "limits", "topology" ->
                results.plannedAt(broken.time()).stream()
                        .flatMap(found -> found.outcome().limits().stream())
                        .filter(reading -> reading.table().equals(broken.rule().table())
                                && reading.id().equals(id))
                        .min(Comparator.comparingDouble(LimitReading::slackMw))
                        .<Target>map(reading -> new Target.LimitRow(reading.table(), reading.rowKey(), "", false))
                        .orElse(new Target.ScheduleTab("flows", "limits"));
            case "links" -> new Target.ScheduleTab("flows", "links");
            case "zones" -> new Target.ScheduleTab("generation", "zones");
            case "plants" -> new Target.ScheduleTab("units", id);
            case "units" -> new Target.ScheduleTab("units", unit == null ? "" : unit.plant());
            case "reservoirs" -> new Target.ScheduleTab("water", id);
            case "spillways" -> new Target.ScheduleTab("water", spillway == null ? "" : spillway.reservoir());
            case "rivers" -> new Target.ScheduleTab("water", WaterFigures.riverTopic(id));
            case "pumps", "batteries" -> new Target.ScheduleTab("storage", id);
            case "resources" -> Target.StudyCell.of(plan.snapshot.tables(), "resources", id);
            default ->
                new Target.ScheduleTab(broken.rule() == Violation.Rule.TRUE_ENERGY ? "generation" : "frequency", "");
        };
    }

    private Sheet sheet(String title, List<Heading> headings, List<Line> lines, String emptyKey) {
        return new Sheet(title, headings, lines, text(emptyKey)).outdatedIf(plan.isOutdated());
    }
}
