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
import headroom.ui.workspace.Snapshot.Provenance;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each scenario's results at hand, lays those of a running solve over them, and tells which are outdated. File thread. */
final class ResultCache {

    private final StudySession session;
    private final Map<String, Cached> entries = new HashMap<>();
    private List<String> scenarios = List.of();

    /** The margins on one basis, and the hashes of their steps' present inputs. */
    private static final class Margins {
        final Map<Period, StepReserves> steps = new HashMap<>();
        final Map<Period, String> hashes = new HashMap<>();
        boolean unstored;

        void put(StepReserves step) {
            steps.put(new Period(step.start(), step.end()), step);
        }

        ReserveResults judged(ReserveRequest request) {
            Map<Period, StepReserves> solved = new HashMap<>(steps);
            solved.keySet().retainAll(new HashSet<>(request.steps()));
            Set<Period> outdated = new HashSet<>();
            solved.forEach((step, result) -> {
                String hash = hashes.computeIfAbsent(step, key -> InputHashes.ofReserves(request.state(key)));
                if (!result.inputHash().equals(hash)) {
                    outdated.add(step);
                }
            });
            return new ReserveResults(solved, outdated);
        }
    }

    private final class Cached {
        final Margins free = new Margins();
        final Margins planned = new Margins();
        List<RunRecord> runs;
        Optional<Schedule> schedule;
        Optional<Schedule> earlier = Optional.empty();
        boolean scheduleUnstored;

        @Nullable
        Study hashed;

        @Nullable
        Boolean scheduleOutdated;

        Cached(String scenario) {
            session.reserves(scenario).forEach(free::put);
            session.planReserves(scenario).forEach(planned::put);
            runs = session.runsInUse(scenario);
            schedule = session.schedule(scenario).filter(found -> !found.plan().isEmpty());
        }
    }

    ResultCache(StudySession session) {
        this.session = session;
    }

    boolean has(String scenario) {
        return session.snapshot().has(scenario);
    }

    Snapshot snapshot(String scenario) {
        StudySnapshot file = session.snapshot();
        Study study = file.outcome(scenario).study();
        Cached entry = entry(scenario);
        Results results = study == null ? Results.NONE : results(entry, study);
        boolean unstored = entry.free.unstored || entry.planned.unstored || entry.scheduleUnstored;
        return new Snapshot(file, scenario, results, new Provenance(entry.runs, unstored));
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
        margins(scenario, againstPlan).put(step);
        margins(scenario, againstPlan).unstored = true;
    }

    /** @param earlier the schedule that the solve set out to replace */
    void show(String scenario, Schedule schedule, Optional<Schedule> earlier) {
        Cached entry = entry(scenario);
        entry.schedule = Optional.of(schedule);
        entry.earlier = earlier;
        entry.scheduleOutdated = null;
        entry.planned.hashes.clear();
        entry.scheduleUnstored = true;
    }

    void store(String scenario, boolean againstPlan, List<StepReserves> steps) {
        steps.forEach(step -> show(scenario, againstPlan, step));
        RunRecord run = RunLog.of(scenario, steps, againstPlan ? "--plan" : "");
        session.storeReserves(run, againstPlan ? StudySession.PLAN_BASIS : "", steps);
        margins(scenario, againstPlan).unstored = false;
        entry(scenario).runs = session.runsInUse(scenario);
    }

    void store(String scenario, Schedule schedule, Optional<Schedule> earlier, String options) {
        show(scenario, schedule, earlier);
        session.storeSchedule(RunLog.of(scenario, schedule, options), schedule);
        entry(scenario).scheduleUnstored = false;
        entry(scenario).runs = session.runsInUse(scenario);
    }

    /** Whether margins are shown that the file does not hold, as after a full disk. */
    boolean hasUnstoredReserves(String scenario, boolean againstPlan) {
        return margins(scenario, againstPlan).unstored;
    }

    /** Goes back to the margins that the file holds. */
    void dropUnstoredReserves(String scenario, boolean againstPlan) {
        Margins shown = margins(scenario, againstPlan);
        shown.steps.clear();
        shown.unstored = false;
        (againstPlan ? session.planReserves(scenario) : session.reserves(scenario)).forEach(shown::put);
    }

    private Margins margins(String scenario, boolean againstPlan) {
        return againstPlan ? entry(scenario).planned : entry(scenario).free;
    }

    private Cached entry(String scenario) {
        return entries.computeIfAbsent(scenario, Cached::new);
    }

    private static Results results(Cached entry, Study study) {
        if (!study.equals(entry.hashed)) {
            entry.hashed = study;
            entry.free.hashes.clear();
            entry.planned.hashes.clear();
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
        ReserveResults planned = entry.schedule
                .map(found -> entry.planned.judged(request.withPlan(found.plan())))
                .orElse(ReserveResults.NONE);
        return new Results(entry.free.judged(request), planned, entry.schedule, outdated, entry.earlier);
    }
}
