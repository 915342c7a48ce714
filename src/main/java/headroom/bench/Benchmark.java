package headroom.bench;

import headroom.message.Message;
import headroom.result.PlanStep;
import headroom.result.StepReserves;
import headroom.result.UnitOutput;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.study.Planning;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.read.StudyReader;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.TableRewrite;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs parts of the benchmark on one study, one after another, and prints a line for each figure. */
public final class Benchmark {
    /** What can be measured. */
    public enum BenchPart {
        RESERVES,
        RESTORE,
        SCHEDULE,
        /** Solving again after a small change. */
        EDIT,
        /** Ten times the steps, then ten times the plants. */
        SCALE,
        /** Many runs in one process. */
        MEMORY,
        /** Placing the requests for outages. */
        SEASON,
        /** A live watch, for as long as the options say. */
        WATCH,
        /** Every hour of the study's days, in so many samples. */
        RISK
    }

    /**
     * @param paperSteps how many steps of reserves the paper's formulation solves; 0 for none
     * @param paperSeconds for its schedule; 0 for none
     */
    public record Options(double seconds, int paperSteps, double paperSeconds, int runs, int samples) {}

    private static final int SCALE = 10;
    private static final double DEMAND_RISE = 1.001;
    private static final int EDITED_STEPS = 4;
    private static final double DAYS_IN_A_YEAR = 365;

    private final Tables tables;
    private final Study study;
    private final Options options;
    private final Solver solver;
    private final BenchReport report;
    private final ReserveBench reserves;
    private final ScheduleBench schedules;
    private ScheduleBench.@Nullable TimedPlan base;

    public Benchmark(Tables tables, Options options, Solver solver, BenchReport report) {
        this.tables = tables;
        this.study = StudyReader.read(tables).orThrow();
        this.options = options;
        this.solver = solver;
        this.report = report;
        reserves = new ReserveBench(study, solver, report);
        schedules = new ScheduleBench(solver, report);
    }

    public void run(BenchPart part) {
        switch (part) {
            case RESERVES -> reserves.monitoring(options.paperSteps);
            case RESTORE -> reserves.restoration(options.paperSteps);
            case SCHEDULE -> {
                ScheduleBench.TimedPlan tuned = base();
                if (options.paperSeconds > 0) {
                    schedules.paper(ScheduleRequest.of(study).withSeconds(options.paperSeconds), tuned);
                }
            }
            case EDIT -> edits();
            case SCALE -> scale();
            case SEASON -> SeasonBench.run(study, options.seconds, solver, report);
            case MEMORY -> memory();
            case WATCH -> new WatchBench(tables, study, report).run(options.seconds, solver);
            case RISK -> risk();
        }
    }

    private ScheduleBench.TimedPlan base() {
        if (base == null) {
            base = schedules.tuned(request(study));
        }
        return base;
    }

    private void edits() {
        List<PlanStep> plan = base().schedule().plan();
        if (plan.isEmpty()) {
            return;
        }
        Tables busier = TableRewrite.eachRow(tables, "zones", row -> {
            String loadMw = row.get("load_mw");
            return loadMw.isEmpty() ? row : row.with("load_mw", ScaledStudy.scaled(loadMw, DEMAND_RISE));
        });
        schedules.again(Message.of("bench.moreDemand"), request(read(busier)), plan);
        // The largest unit, at the step at which the most is generated.
        ToDoubleFunction<PlanStep> generatedMw =
                at -> at.running().values().stream().mapToDouble(UnitOutput::mw).sum();
        PlanStep step = Collections.max(plan, Comparator.comparingDouble(generatedMw));
        PlanStep last = plan.get(Math.min(plan.size(), plan.indexOf(step) + EDITED_STEPS) - 1);
        study.controllablePlants().stream()
                .flatMap(plant -> plant.units().stream())
                .max(Comparator.comparingDouble(unit -> step.mw(unit.id())))
                .ifPresent(unit -> {
                    String start = study.format(step.start());
                    String end = study.format(last.end());
                    Study lost = adding(
                            "outages", Map.of("equipment", unit.id(), "kind", "out", "start", start, "end", end));
                    schedules.again(Message.of("bench.lostUnit", unit.id()), request(lost), plan);
                    String others = study.plant(unit.plant()).units().stream()
                            .map(Unit::id)
                            .filter(id -> step.running().containsKey(id) && !id.equals(unit.id()))
                            .collect(Collectors.joining(" "));
                    Study overridden = adding(
                            "overrides", Map.of("plant", unit.plant(), "units", others, "start", start, "end", end));
                    schedules.again(Message.of("bench.override", unit.plant()), request(overridden), plan);
                    reserves.afterEdit(lost);
                });
    }

    private void scale() {
        schedules.untilValid(request(study));
        reserves.everyStep();
        double firstSeconds = schedules.untilValid(request(study)).firstSeconds();
        double reserveSeconds = reserves.everyStep().seconds();
        for (boolean inSteps : List.of(true, false)) {
            Study larger = read(inSteps ? ScaledStudy.inSteps(tables, SCALE) : ScaledStudy.inPlants(tables, SCALE));
            Message what = Message.of(
                    "bench.size", larger.steps().size(), larger.plants().size());
            ScheduleBench.TimedPlan run =
                    schedules.untilValid(ScheduleRequest.of(larger).withSeconds(SCALE * options.seconds));
            double ratio = run.firstSeconds() / firstSeconds;
            double peakMb = run.measured().peakMb();
            report.line("bench.scaledSchedule", what, ScheduleBench.first(run), ratio, firstSeconds, peakMb);
            Measured<List<StepReserves>> margins = new ReserveBench(larger, solver, report).everyStep();
            double seconds = margins.seconds();
            report.line(
                    "bench.scaledReserves", what, seconds, seconds / reserveSeconds, reserveSeconds, margins.peakMb());
        }
    }

    /** Each run is a first plan and a few steps of reserves. */
    private void memory() {
        ReserveRequest few = ReserveRequest.of(study)
                .withSteps(study.steps()
                        .subList(0, Math.min(EDITED_STEPS, study.steps().size())));
        for (int run = 1; run <= options.runs; run++) {
            double peakMb = Math.max(
                    schedules.untilValid(request(study)).measured().peakMb(),
                    Measured.of(() -> solver.reserves(few, step -> {})).peakMb());
            if (run == 1 || run % 10 == 0 || run == options.runs) {
                report.line("bench.memory", run, peakMb);
            }
        }
    }

    /** The time includes reading the weather years, which every run must do. */
    private void risk() {
        long begun = System.nanoTime();
        RiskQuestion question =
                RiskQuestion.of(study.span(), study.timeZone(), 1, Optional.empty(), Planning.Reliability.PERFECT);
        RiskCase riskCase = new RiskCase(tables, question);
        Measured<Optional<RiskResult>> run =
                Measured.of(() -> solver.risk(riskCase, RiskGoal.of(options.samples), () -> {}));
        double seconds = (System.nanoTime() - begun) / 1e9;
        RiskResult result = run.result().orElseThrow();
        double years = (double) result.samples() * question.days() / DAYS_IN_A_YEAR;
        report.line("risk.bench", result.samples(), seconds, 60 * years / seconds, run.peakMb());
        Stream.of(result.findings(), List.of(result.speed()), result.caveats())
                .flatMap(List::stream)
                .forEach(line -> report.line(line.key(), line.arguments().toArray()));
    }

    private Study adding(String table, Map<String, String> cells) {
        Stream<Map<String, String>> old = tables.get(table).rows().stream().map(Row::cells);
        return read(TableRewrite.withCells(
                tables, table, Stream.concat(old, Stream.of(cells)).toList()));
    }

    private ScheduleRequest request(Study of) {
        return ScheduleRequest.of(of).withSeconds(options.seconds);
    }

    private static Study read(Tables edited) {
        return StudyReader.read(edited).orThrow();
    }
}
