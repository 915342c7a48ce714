package headroom.run;

import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.schedule.Scheduler;
import headroom.study.Horizon;
import java.util.function.Consumer;

/** Runs one schedule request. */
final class ScheduleRun {
    private ScheduleRun() {}

    static Schedule run(ScheduleRequest request, SolverPool pool, Budget job, Consumer<Schedule> onBetter) {
        Budget budget = job.atMost(request.seconds());
        Horizon horizon = Horizon.of(request.study(), request.steps());
        Scheduler.Options options = new Scheduler.Options(
                request.formulation() == Formulation.PAPER,
                request.guidance() == ScheduleRequest.Guidance.REPAIR,
                request.startFrom(),
                request.rounds());
        Horizon solved = request.guidance() == ScheduleRequest.Guidance.CHECK ? horizon.withGuidelinePinned() : horizon;
        Schedule.Purpose purpose = switch (request.guidance()) {
            case IGNORE -> Schedule.Purpose.FREE;
            case CHECK -> Schedule.Purpose.GUIDELINE_CHECK;
            case REPAIR -> Schedule.Purpose.GUIDELINE_REPAIR;
        };
        return new Scheduler(
                        solved,
                        horizon.inputHash(),
                        options,
                        pool.at(SolverPool.Priority.SCHEDULE),
                        budget,
                        better -> onBetter.accept(better.withPurpose(purpose)))
                .run()
                .withPurpose(purpose);
    }
}
