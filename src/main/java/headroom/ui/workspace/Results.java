package headroom.ui.workspace;

import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepOutcome;
import headroom.study.Period;
import headroom.study.step.EngineVersion;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A scenario's results, stored or still coming in. Any thread.
 *
 * @param planReserves the reserves judged against the schedule
 * @param schedule has a plan of at least one step
 * @param earlierSchedule the one that this replaced, if that was since the file was opened
 */
public record Results(
        ReserveResults reserves,
        ReserveResults planReserves,
        Optional<Schedule> schedule,
        boolean scheduleOutdated,
        Optional<Schedule> earlierSchedule) {
    public static final Results NONE =
            new Results(ReserveResults.NONE, ReserveResults.NONE, Optional.empty(), false, Optional.empty());

    /** A step of the schedule, and what follows from it. */
    public record Planned(PlanStep step, StepOutcome outcome) {}

    public ReserveResults reserves(boolean againstPlan) {
        return againstPlan ? planReserves : reserves;
    }

    /** It is then outdated too. */
    public boolean scheduleOfOlderEngine() {
        return schedule.map(Schedule::inputHash).filter(EngineVersion::isOlder).isPresent();
    }

    public boolean hasOlderEngineResults() {
        return scheduleOfOlderEngine() || reserves.olderEngineSteps() > 0;
    }

    public Optional<Planned> plannedAt(Instant time) {
        return schedule.flatMap(found -> IntStream.range(0, found.plan().size())
                .filter(index -> new Period(
                                found.plan().get(index).start(),
                                found.plan().get(index).end())
                        .contains(time))
                .mapToObj(index -> new Planned(
                        found.plan().get(index), found.assessment().steps().get(index)))
                .findFirst());
    }
}
