package headroom.run.files;

import static java.util.Objects.requireNonNull;

import headroom.check.ScheduleCheck;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.Storage;
import headroom.study.Battery;
import headroom.study.InitialState;
import headroom.study.InitialState.PastFlow;
import headroom.study.Period;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.TableRewrite;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Moves a study on in time, to start from where a plan has got to. Any thread. */
public final class StudyAdvance {
    private StudyAdvance() {}

    /**
     * The same pattern of steps, later. The states of units and pumps, levels, charges and the water in the rivers are the plan's at that time.
     *
     * @throws UserException unless the plan runs from the study's start, and one of its steps ends at that time
     */
    public static Tables advance(Tables tables, List<PlanStep> plan, Duration by) {
        Study study = StudyReader.read(tables).orThrow();
        Instant start = study.span().start();
        Instant now = start.plus(by);
        List<Period> periods =
                study.steps().stream().filter(step -> !step.end().isAfter(now)).toList();
        List<PlanStep> past = plan.stream()
                .filter(step -> !step.start().isBefore(start) && step.start().isBefore(now))
                .toList();
        if (periods.isEmpty() || !periods.get(periods.size() - 1).end().equals(now)) {
            throw new UserException("solve.noStepEnds", study.format(now));
        }
        List<Instant> planned = past.stream().map(PlanStep::start).toList();
        if (!planned.equals(periods.stream().map(Period::start).toList())) {
            throw new UserException("solve.planDoesNotReach", study.format(start), study.format(now));
        }
        Horizon horizon = Horizon.of(study, periods);
        StepOutcome reached = ScheduleCheck.run(horizon, past).steps().get(past.size() - 1);
        Map<String, Double> pumpM3s = past.get(past.size() - 1).pumpM3s();
        UnaryOperator<String> later = time -> study.format(study.parseTime(time).plus(by));
        Tables moved = TableRewrite.eachRow(tables, "steps", row -> row.with("start", later.apply(row.get("start"))));
        moved = TableRewrite.eachRow(moved, "units", row -> unit(row, study.unit(row.get("id")), past, now));
        moved = TableRewrite.eachRow(moved, "reservoirs", row -> reservoir(row, study, reached.reservoirs()));
        moved = TableRewrite.eachRow(
                moved,
                "pumps",
                row -> row.with("initial_m3s", Printer.number(Math.max(0, pumpM3s.getOrDefault(row.get("id"), 0.0)))));
        moved = TableRewrite.eachRow(moved, "batteries", row -> battery(row, study, reached.batteryMwh()));
        return TableRewrite.withCells(moved, "past_flows", flows(study, past, now));
    }

    private static Row unit(Row row, Unit unit, List<PlanStep> past, Instant now) {
        PlanStep last = past.get(past.size() - 1);
        boolean running = last.running().containsKey(unit.id());
        int since = past.size();
        while (since > 0 && past.get(since - 1).running().containsKey(unit.id()) == running) {
            since--;
        }
        InitialState.UnitState initial = unit.initial();
        double earlierMinutes = since == 0 && initial.running() == running ? initial.minutes() : 0;
        double minutes = new Period(past.get(since).start(), now).seconds() / 60 + earlierMinutes;
        return row.with("initial_mw", Printer.number(last.mw(unit.id())))
                .with("initial_running", running ? "yes" : "no")
                .with("initial_minutes", Double.isFinite(minutes) ? Printer.number(minutes) : "");
    }

    private static Row reservoir(Row row, Study study, Map<String, Storage> storage) {
        Reservoir reservoir = study.reservoir(row.get("id"));
        double levelM = requireNonNull(storage.get(reservoir.id())).levelM();
        Row moved = row.with("initial_level_m", Printer.number(levelM));
        // Reserves read level_m. A series is a forecast and stays; a number was the level at the start.
        double withinM = new Interval(reservoir.minLevelM(), reservoir.maxLevelM()).clamp(levelM);
        return reservoir.levelM().expression().isConstant() ? moved.with("level_m", Printer.number(withinM)) : moved;
    }

    /** A valid plan may overfill it within the validator's tolerance, and a study may not. */
    private static Row battery(Row row, Study study, Map<String, Double> chargeMwh) {
        Battery battery = requireNonNull(study.batteries().get(row.get("id")));
        double mwh = new Interval(0, battery.mwh()).clamp(requireNonNull(chargeMwh.get(battery.id())));
        return row.with("initial_mwh", Printer.number(mwh));
    }

    /** All that has entered a river and may not yet have left it, and the last flow of one whose ramp starts from that. */
    private static List<Map<String, String>> flows(Study study, List<PlanStep> past, Instant now) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (River river : study.rivers().values()) {
            Duration delay = river.hydrograph().longestDelay();
            boolean ramped = !river.rampM3sPerHour().isConstant(Double.POSITIVE_INFINITY);
            Instant earliest = now.minus(ramped && delay.isZero() ? Duration.ofSeconds(1) : delay);
            List<PastFlow> flows = new ArrayList<>(river.pastFlows());
            flows.removeIf(flow -> flow.period().end().isAfter(past.get(0).start()));
            past.forEach(step ->
                    flows.add(new PastFlow(new Period(step.start(), step.end()), enteringM3s(study, river, step))));
            flows.removeIf(flow -> !flow.period().end().isAfter(earliest));
            for (PastFlow flow : flows) {
                String start = study.format(flow.period().start());
                String end = study.format(flow.period().end());
                rows.add(Map.of("river", river.id(), "start", start, "end", end, "m3s", Printer.number(flow.m3s())));
            }
        }
        return rows;
    }

    private static double enteringM3s(Study study, River river, PlanStep step) {
        return study.plants().values().stream()
                        .filter(plant -> plant.river().equals(river.id()))
                        .flatMap(plant -> plant.units().stream())
                        .mapToDouble(unit -> step.m3s(unit.id()))
                        .sum()
                + study.spillways().values().stream()
                        .filter(each -> each.river().equals(river.id()))
                        .mapToDouble(each -> step.spillM3s().getOrDefault(each.id(), 0.0))
                        .sum();
    }
}
