package headroom.bench;

import headroom.message.Message;
import headroom.milp.Model;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.run.solve.CostGap;
import headroom.run.solve.Formulation;
import headroom.run.solve.Job;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.schedule.Scheduler;
import headroom.study.Plant;
import headroom.study.step.Horizon;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Times and prices schedules. */
final class ScheduleBench {
    /** @param firstSeconds until a plan held every rule; not a number if none did */
    record TimedPlan(Measured<Schedule> measured, double firstSeconds) {
        Schedule schedule() {
            return measured.result();
        }

        double cost() {
            return schedule().assessment().cost();
        }
    }

    private final Solver solver;
    private final BenchReport report;

    ScheduleBench(Solver solver, BenchReport report) {
        this.solver = solver;
        this.report = report;
    }

    TimedPlan tuned(ScheduleRequest request) {
        return reported("bench.schedule", request);
    }

    void paper(ScheduleRequest request, TimedPlan tuned) {
        Model.Size size = Scheduler.paperModel(Horizon.of(request.study())).size();
        report.line("bench.paperSize", Message.of("bench.theSchedule"), size.continuous(), size.integer(), size.rows());
        TimedPlan paper = reported("bench.paperSchedule", request.withFormulation(Formulation.PAPER));
        if (!paper.schedule().plan().isEmpty() && !tuned.schedule().plan().isEmpty()) {
            // A ratio says nothing of costs that are negative, or 0.
            if (tuned.cost() > 0 && paper.cost() > 0) {
                report.line("bench.costRatio", tuned.cost() / paper.cost());
            } else {
                report.line("bench.costDifference", tuned.cost() - paper.cost());
            }
        }
    }

    /** @param change what was done to the study since the earlier plan */
    void again(Message change, ScheduleRequest request, List<PlanStep> earlier) {
        TimedPlan run = run(request.withStartFrom(earlier), false);
        List<PlanStep> plan = run.schedule().plan();
        List<Plant> plants = request.study().controllablePlants();
        long kept = IntStream.range(0, plan.size())
                .mapToLong(t -> plants.stream()
                        .filter(plant -> plant.units().stream()
                                .allMatch(unit -> plan.get(t).running().containsKey(unit.id())
                                        == earlier.get(t).running().containsKey(unit.id())))
                        .count())
                .sum();
        double percent = 100.0 * kept / Math.max(1, plants.size() * earlier.size());
        report.line("bench.again", change, first(run), percent, run.cost());
    }

    /** Stops at the first plan that holds every rule. */
    TimedPlan untilValid(ScheduleRequest request) {
        return run(request, true);
    }

    static Message first(TimedPlan run) {
        return Double.isNaN(run.firstSeconds) ? Message.of("bench.never") : Message.of("bench.after", run.firstSeconds);
    }

    private TimedPlan reported(String key, ScheduleRequest request) {
        TimedPlan run = run(request, false);
        Schedule schedule = run.schedule();
        Double bound = schedule.bound();
        String status = schedule.status().name().toLowerCase(Locale.ROOT);
        String priced = bound == null ? "bench.cost" : "bench.costAndBound";
        Message outcome = schedule.plan().isEmpty()
                ? Message.of("bench.noPlan")
                : Message.of(priced, status, run.cost(), bound == null ? 0 : bound);
        report.line(key, run.measured.seconds(), outcome, first(run), run.measured.peakMb());
        CostGap.of(request.study(), schedule)
                .ifPresent(gap -> gap.perMwh()
                        .ifPresent(perMwh -> report.line("bench.gap", gap.amount(), perMwh, gap.loadMwh())));
        return run;
    }

    private TimedPlan run(ScheduleRequest request, boolean stopWhenValid) {
        long begun = System.nanoTime();
        CompletableFuture<Double> first = new CompletableFuture<>();
        Job<Schedule> job = solver.schedule(request, better -> {
            if (better.assessment().violations().isEmpty()) {
                first.complete((System.nanoTime() - begun) / 1e9);
            }
        });
        CompletableFuture<Void> stopped = first.thenRun(stopWhenValid ? job::stop : () -> {});
        Measured<Schedule> measured = Measured.of(() -> job);
        first.complete(Double.NaN);
        stopped.join();
        return new TimedPlan(measured, first.join());
    }
}
