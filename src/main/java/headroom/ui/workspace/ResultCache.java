package headroom.ui.workspace;

import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.session.StudySession;
import headroom.run.session.StudySnapshot;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.InputHashes;
import headroom.table.edit.Scenario;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each scenario's results at hand, lays those of a running solve over them, and tells which are outdated. File thread. */
final class ResultCache {

    private enum ResultKind {
        RESERVES,
        PLAN_RESERVES,
        SCHEDULE;

        static ResultKind ofReserves(boolean againstPlan) {
            return againstPlan ? PLAN_RESERVES : RESERVES;
        }
    }

    private final StudySession session;
    private final Map<String, Cached> entries = new HashMap<>();
    private List<String> scenarios = List.of();

    private final class Cached {
        final Map<Period, StepReserves> free = new HashMap<>();
        final Map<Period, StepReserves> planned = new HashMap<>();
        final Map<Period, String> freeHashes = new HashMap<>();
        final Map<Period, String> plannedHashes = new HashMap<>();
        final Set<ResultKind> unstored = EnumSet.noneOf(ResultKind.class);
        List<RunRecord> runs;
        Optional<Schedule> schedule;
        Optional<Schedule> earlier = Optional.empty();

        @Nullable
        Study hashed;

        @Nullable
        Boolean scheduleOutdated;

        Cached(String scenario) {
            session.reserves(scenario).forEach(step -> free.put(period(step), step));
            session.planReserves(scenario).forEach(step -> planned.put(period(step), step));
            runs = session.runsInUse(scenario);
            schedule = session.schedule(scenario).filter(found -> !found.plan().isEmpty());
        }
    }

    ResultCache(StudySession session) {
        this.session = session;
    }

    Snapshot snapshot(String scenario) {
        StudySnapshot file = session.snapshot();
        Study study = file.outcome(scenario).study();
        Cached entry = entry(scenario);
        return new Snapshot(
                file,
                scenario,
                study == null ? Results.NONE : results(entry, study),
                new Provenance(entry.runs, !entry.unstored.isEmpty()));
    }

    /** Results move with a scenario that is renamed, deleted or brought back, so those are read again. */
    void followScenarios() {
        List<String> now = session.snapshot().layers().names();
        entries.keySet()
                .removeIf(name -> !name.equals(Scenario.BASE) && !(now.contains(name) && scenarios.contains(name)));
        scenarios = now;
    }

    void forget() {
        entries.clear();
    }

    void show(String scenario, boolean againstPlan, StepReserves step) {
        (againstPlan ? entry(scenario).planned : entry(scenario).free).put(period(step), step);
        entry(scenario).unstored.add(ResultKind.ofReserves(againstPlan));
    }

    /** @param earlier the schedule that the solve set out to replace */
    void show(String scenario, Schedule schedule, Optional<Schedule> earlier) {
        Cached entry = entry(scenario);
        entry.schedule = Optional.of(schedule);
        entry.earlier = earlier;
        entry.scheduleOutdated = null;
        entry.plannedHashes.clear();
        entry.unstored.add(ResultKind.SCHEDULE);
    }

    void store(String scenario, boolean againstPlan, List<StepReserves> steps) {
        steps.forEach(step -> show(scenario, againstPlan, step));
        session.storeReserves(
                RunLog.of(scenario, steps, againstPlan ? "--plan" : ""),
                againstPlan ? StudySession.PLAN_BASIS : "",
                steps);
        stored(scenario, ResultKind.ofReserves(againstPlan));
    }

    void store(String scenario, Schedule schedule, Optional<Schedule> earlier, String options) {
        show(scenario, schedule, earlier);
        session.storeSchedule(RunLog.of(scenario, schedule, options), schedule);
        stored(scenario, ResultKind.SCHEDULE);
    }

    /** Whether margins are shown that the file does not hold, as after a full disk. */
    boolean hasUnstoredReserves(String scenario, boolean againstPlan) {
        return entry(scenario).unstored.contains(ResultKind.ofReserves(againstPlan));
    }

    /** Goes back to the margins that the file holds. */
    void dropUnstoredReserves(String scenario, boolean againstPlan) {
        Cached entry = entry(scenario);
        Map<Period, StepReserves> shown = againstPlan ? entry.planned : entry.free;
        shown.clear();
        entry.unstored.remove(ResultKind.ofReserves(againstPlan));
        (againstPlan ? session.planReserves(scenario) : session.reserves(scenario))
                .forEach(step -> shown.put(period(step), step));
    }

    private void stored(String scenario, ResultKind part) {
        entry(scenario).unstored.remove(part);
        entry(scenario).runs = session.runsInUse(scenario);
    }

    private Cached entry(String scenario) {
        return entries.computeIfAbsent(scenario, Cached::new);
    }

    private static Results results(Cached entry, Study study) {
        if (!study.equals(entry.hashed)) {
            entry.hashed = study;
            entry.freeHashes.clear();
            entry.plannedHashes.clear();
            entry.scheduleOutdated = null;
        }
        Boolean outdated = entry.scheduleOutdated;
        if (outdated == null) {
            outdated = entry.schedule
                    .filter(found -> !ScheduleRequest.isCurrent(found, study))
                    .isPresent();
            entry.scheduleOutdated = outdated;
        }
        ReserveRequest request = ReserveRequest.of(study);
        return new Results(
                judged(request, entry.free, entry.freeHashes),
                entry.schedule
                        .map(found -> judged(request.withPlan(found.plan()), entry.planned, entry.plannedHashes))
                        .orElse(ReserveResults.NONE),
                entry.schedule,
                outdated,
                entry.earlier);
    }

    private static ReserveResults judged(
            ReserveRequest request, Map<Period, StepReserves> known, Map<Period, String> hashes) {
        Map<Period, StepReserves> solved = new HashMap<>();
        Set<Period> outdated = new HashSet<>();
        for (Period step : request.steps()) {
            StepReserves result = known.get(step);
            if (result != null) {
                solved.put(step, result);
                if (!result.inputHash()
                        .equals(hashes.computeIfAbsent(step, key -> InputHashes.ofReserves(request.state(key))))) {
                    outdated.add(step);
                }
            }
        }
        return new ReserveResults(solved, outdated);
    }

    private static Period period(StepReserves step) {
        return new Period(step.start(), step.end());
    }
}
