package headroom.bench;

import headroom.message.Message;
import headroom.milp.Model;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.run.solve.Formulation;
import headroom.run.solve.Job;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.schedule.Scheduler;
import headroom.study.Plant;
import headroom.study.step.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Times and prices schedules. */
final class ScheduleBench {
    /** @param firstSeconds until a plan held every rule; not a number if none did */
    record TimedPlan(Measured<Schedule> measured, double firstSeconds) {
        Schedule schedule() {
            return measured.result();
        }
    }

    private final Solver solver;
    private final Consumer<Message> print;

    ScheduleBench(Solver solver, Consumer<Message> print) {
        this.solver = solver;
        this.print = print;
    }

    TimedPlan tuned(ScheduleRequest request) {
        return report("bench.schedule", run(request, false));
    }

    void paper(ScheduleRequest request, TimedPlan tuned) {
        Model.Size size = Scheduler.paperModel(Horizon.of(request.study())).size();
        print.accept(Message.of(
                "bench.paperSize", Message.of("bench.theSchedule"), size.continuous(), size.integer(), size.rows()));
        TimedPlan paper = report("bench.paperSchedule", run(request.withFormulation(Formulation.PAPER), false));
        if (!paper.schedule().plan().isEmpty() && !tuned.schedule().plan().isEmpty()) {
            print.accept(Message.of(
                    "bench.costRatio",
                    tuned.schedule().assessment().cost()
                            / paper.schedule().assessment().cost()));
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
        print.accept(Message.of(
                "bench.again",
                change,
                first(run),
                100.0 * kept / Math.max(1, plants.size() * earlier.size()),
                run.schedule().assessment().cost()));
    }

    /** Stops at the first plan that holds every rule. */
    TimedPlan untilValid(ScheduleRequest request) {
        return run(request, true);
    }

    static Message first(TimedPlan run) {
        return Double.isNaN(run.firstSeconds) ? Message.of("bench.never") : Message.of("bench.after", run.firstSeconds);
    }

    private TimedPlan report(String key, TimedPlan run) {
        Schedule schedule = run.schedule();
        Double bound = schedule.bound();
        Message outcome = schedule.plan().isEmpty()
                ? Message.of("bench.noPlan")
                : Message.of(
                        bound == null ? "bench.cost" : "bench.costAndBound",
                        schedule.status().name().toLowerCase(Locale.ROOT),
                        schedule.assessment().cost(),
                        bound == null ? 0 : bound);
        print.accept(Message.of(key, run.measured.seconds(), outcome, first(run), run.measured.peakMb()));
        return run;
    }

    private TimedPlan run(ScheduleRequest request, boolean stopWhenValid) {
        long begun = System.nanoTime();
        CompletableFuture<Double> first = new CompletableFuture<>();
        List<CompletableFuture<Void>> stops = new ArrayList<>();
        Measured<Schedule> measured = Measured.of(() -> {
            Job<Schedule> job = solver.schedule(request, better -> {
                if (better.assessment().violations().isEmpty()) {
                    first.complete((System.nanoTime() - begun) / 1e9);
                }
            });
            if (stopWhenValid) {
                stops.add(first.thenRun(job::stop));
            }
            return job;
        });
        first.complete(Double.NaN);
        stops.forEach(CompletableFuture::join);
        return new TimedPlan(measured, first.join());
    }
}
