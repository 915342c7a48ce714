package headroom.run;

import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.schedule.Scheduler;
import headroom.study.Horizon;
import java.util.function.Consumer;

/** Runs one schedule request. */
final class ScheduleRun {
    private final ScheduleRequest request;
    final SolverPool pool;
    private final Budget budget;
    private final Consumer<Schedule> onBetter;

    ScheduleRun(ScheduleRequest request, SolverPool pool, Budget budget, Consumer<Schedule> onBetter) {
        this.request = request;
        this.pool = pool;
        this.budget = budget.atMost(request.seconds());
        this.onBetter = onBetter;
    }

    Schedule run() {
        Horizon horizon = Horizon.of(request.study(), request.steps());
        return new Scheduler(
                        horizon,
                        request.guidance() == ScheduleRequest.Guidance.REPAIR,
                        request.startFrom(),
                        budget,
                        onBetter)
                .run();
    }
}
