package headroom.ui.workspace;

import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepOutcome;
import headroom.study.Period;
import headroom.study.step.EngineVersion;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    public record Planned(PlanStep step, StepOutcome outcome) {
        public Period period() {
            return new Period(step.start(), step.end());
        }
    }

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
        return planned().filter(found -> found.period().contains(time)).findFirst();
    }

    public Stream<Planned> planned() {
        List<PlanStep> plan = schedule.map(Schedule::plan).orElse(List.of());
        List<StepOutcome> outcomes =
                schedule.map(found -> found.assessment().steps()).orElse(List.of());
        return IntStream.range(0, plan.size()).mapToObj(index -> new Planned(plan.get(index), outcomes.get(index)));
    }
}
