package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.LimitReading;
import headroom.result.Violation;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of a schedule. */
public final class ScheduleSheets {
    private final ScheduleSteps plan;
    private final Study study;
    private final Results results;

    public ScheduleSheets(Snapshot snapshot) {
        plan = new ScheduleSteps(snapshot);
        study = plan.study();
        results = snapshot.results();
    }

    public Sheet cost() {
        List<Heading> headings =
                new ArrayList<>(List.of(Heading.words("plan.termHeading", 2), Heading.number("plan.costHeading", 1)));
        results.earlierSchedule()
                .ifPresent(earlier -> headings.addAll(
                        List.of(Heading.number("plan.earlierHeading", 1), Heading.number("plan.changeHeading", 1))));
        List<Line> lines = new ArrayList<>();
        results.schedule()
                .ifPresent(schedule -> costTerms().forEach((name, cost) -> {
                    double now = cost.applyAsDouble(schedule.assessment());
                    lines.add(results.earlierSchedule()
                            .map(earlier -> cost.applyAsDouble(earlier.assessment()))
                            .map(before -> Line.of(name, now, before, now - before))
                            .orElse(Line.of(name, now)));
                }));
        return sheet("plan.costTitle", headings, lines, "plan.unscheduled");
    }

    /** Each term by its name, and then the total. */
    static Map<String, ToDoubleFunction<Assessment>> costTerms() {
        Map<String, ToDoubleFunction<Assessment>> terms = new LinkedHashMap<>();
        Stream.of(CostTerm.values())
                .forEach(term -> terms.put(text("plan.term." + term), assessment -> assessment.cost(term)));
        terms.put(text("plan.total"), Assessment::cost);
        return terms;
    }

    /** Of controllable units, in order of time. The first step is compared with the study's initial state. */
    public Sheet startsAndStops() {
        Set<String> running = study.units().values().stream()
                .filter(unit -> unit.initial().running())
                .map(Unit::id)
                .collect(Collectors.toSet());
        List<Line> lines = new ArrayList<>();
        for (Period step : study.steps()) {
            plan.at(step)
                    .map(Results.Planned::step)
                    .ifPresent(planned -> study.controllablePlants()
                            .forEach(plant -> plant.units().forEach(unit -> {
                                boolean runs = planned.running().containsKey(unit.id());
                                if (runs ? running.add(unit.id()) : running.remove(unit.id())) {
                                    lines.add(Line.of(
                                                    step.start(),
                                                    plant.name(),
                                                    unit.id(),
                                                    text(runs ? "plan.start" : "plan.stop"),
                                                    runs ? (Object) planned.mw(unit.id()) : "",
                                                    cause(plan.state(step), unit))
                                            .at(step.start())
                                            .leadingTo(new Target.ScheduleTab("units", plant.id())));
                                }
                            })));
        }
        return sheet(
                "plan.startsTitle",
                List.of(
                        Heading.words("plan.time", 1.2),
                        Heading.words("plan.plant", 1.5),
                        Heading.words("plan.unit", 1),
                        Heading.words("plan.order", 0.7),
                        Heading.number("plan.toMw", 0.7),
                        Heading.words("plan.cause", 1.2)),
                lines,
                "plan.noStarts");
    }

    public Sheet violations() {
        List<Line> lines = results.schedule().stream()
                .flatMap(schedule -> schedule.assessment().violations().stream())
                .map(broken -> Line.of(
                                broken.time(),
                                broken.message().text(),
                                broken.size(),
                                broken.rule().unit().equals("units")
                                        ? text("plan.unitsUnit")
                                        : broken.rule().unit(),
                                broken.involved().stream().map(Message::text).collect(Collectors.joining("\n")))
                        .in(Tone.DANGER)
                        .at(broken.time())
                        .leadingTo(place(broken)))
                .toList();
        return sheet(
                "plan.violationsTitle",
                List.of(
                        Heading.words("plan.time", 1.3),
                        Heading.words("plan.rule", 3.5),
                        Heading.number("plan.size", 0.6),
                        Heading.words("plan.sizeUnit", 0.5),
                        Heading.words("plan.involved", 4)),
                lines,
                "plan.noViolations");
    }

    /** Every plant and step where the schedule leaves the guideline, whichever way it was solved. */
    public Sheet departures() {
        List<Line> lines = new ArrayList<>();
        for (Period step : study.steps()) {
            Map<String, FixedUnits> wanted = StepState.fixedAt(study.guideline(), step);
            for (Plant plant : study.controllablePlants()) {
                FixedUnits fixed = wanted.get(plant.id());
                if (fixed != null) {
                    plan.running(plant, step)
                            .filter(units -> !Set.copyOf(units).equals(Set.copyOf(fixed.units())))
                            .ifPresent(units -> lines.add(Line.of(
                                            step.start(),
                                            plant.name(),
                                            Timelines.list(fixed.units()),
                                            Timelines.list(units))
                                    .at(step.start())
                                    .leadingTo(new Target.ScheduleTab("units", plant.id()))));
                }
            }
        }
        return new Sheet(
                        text("plan.departuresTitle", lines.size()),
                        List.of(
                                Heading.words("plan.time", 1.3),
                                Heading.words("plan.plant", 1.2),
                                Heading.words("plan.guidelineUnits", 3),
                                Heading.words("plan.plannedUnits", 3)),
                        lines,
                        text(
                                results.schedule().isEmpty()
                                        ? "plan.unscheduled"
                                        : study.guideline().isEmpty() ? "plan.noGuideline" : "plan.noDepartures"))
                .outdatedIf(plan.isOutdated());
    }

    public Sheet guideline() {
        return fixedUnits("plan.guidelineTitle", study.guideline(), "plan.noGuideline");
    }

    public Sheet overrides() {
        return fixedUnits("plan.overridesTitle", study.overrides(), "plan.noOverrides");
    }

    private Sheet fixedUnits(String titleKey, List<FixedUnits> fixedUnits, String emptyKey) {
        return new Sheet(
                text(titleKey),
                List.of(
                        Heading.words("plan.plant", 1.2),
                        Heading.words("plan.from", 1.3),
                        Heading.words("plan.until", 1.3),
                        Heading.words("plan.units", 4.7)),
                fixedUnits.stream()
                        .map(fixed -> Line.of(
                                        study.plant(fixed.plant()).name(),
                                        fixed.period().start(),
                                        fixed.period().end(),
                                        Timelines.list(fixed.units()))
                                .leadingTo(new Target.StudyCell(fixed.place())))
                        .toList(),
                text(emptyKey));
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
            case "units" ->
                new Target.ScheduleTab(
                        "units", study.units().containsKey(id) ? study.unit(id).plant() : "");
            case "reservoirs" -> new Target.ScheduleTab("water", id);
            case "spillways" ->
                new Target.ScheduleTab(
                        "water",
                        Optional.ofNullable(study.spillways().get(id))
                                .map(Spillway::reservoir)
                                .orElse(""));
            case "resources" -> Target.StudyCell.of(plan.snapshot().tables(), "resources", id);
            default -> new Target.ScheduleTab("frequency", "");
        };
    }

    private Sheet sheet(String titleKey, List<Heading> headings, List<Line> lines, String emptyKey) {
        return new Sheet(text(titleKey), headings, lines, text(emptyKey)).outdatedIf(plan.isOutdated());
    }
}
