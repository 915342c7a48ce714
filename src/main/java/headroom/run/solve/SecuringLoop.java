package headroom.run.solve;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.security.LimitDerivation;
import headroom.network.security.OverloadLimit;
import headroom.result.Finding;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.result.Violation;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Row;
import headroom.table.Tables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans, analyses the plan, adds a limit for each overload and plans again, until none is left that a limit could remove. */
final class SecuringLoop {
    private static final int MOST_LIMITS_A_ROUND = 20;

    /** One violation, whatever the hour. */
    private record Subject(String contingency, String element, Finding.FindingKind kind) {
        static Subject of(Finding finding) {
            return new Subject(finding.contingency(), finding.element(), finding.kind());
        }
    }

    private final Tables tables;
    private final ScheduleRequest planning;
    private final NetworkRequest analysis;
    private final JobTasks tasks;
    private final Consumer<Message> onProgress;
    private final Map<Subject, Message> reasons = new HashMap<>();
    private List<OverloadLimit> limits = List.of();
    private Study study;
    private Schedule schedule;
    private List<StepSecurity> security = List.of();

    private SecuringLoop(
            Tables tables,
            ScheduleRequest planning,
            NetworkRequest analysis,
            JobTasks tasks,
            Consumer<Message> onProgress) {
        this.tables = tables;
        this.planning = planning;
        this.analysis = analysis.withSteps(planning.steps());
        this.tasks = tasks;
        this.onProgress = onProgress;
        study = planning.study();
        // A study with no network is refused before any time is spent.
        this.analysis.stepCase(planning.steps().get(0));
        onProgress.accept(Message.of("security.planning", 1, 0));
        schedule = ScheduleRun.run(planning, tasks, better -> {});
    }

    static SecurePlan run(
            Tables tables,
            ScheduleRequest planning,
            NetworkRequest analysis,
            int mostRounds,
            JobTasks tasks,
            Consumer<Message> onProgress) {
        return new SecuringLoop(tables, planning, analysis, tasks, onProgress).run(mostRounds);
    }

    private SecurePlan run(int mostRounds) {
        int round = 1;
        double costBefore = schedule.assessment().cost();
        while (isValid(schedule)) {
            onProgress.accept(Message.of("security.analysing", round));
            security = request().withKnown(security).analyse(tasks.runner(), () -> {});
            List<OverloadLimit> more = round < mostRounds && !tasks.budget().isSpent() ? derive() : List.of();
            if (more.isEmpty()) {
                break;
            }
            onProgress.accept(Message.of("security.planning", ++round, limits.size() + more.size()));
            planWith(more);
        }
        Message otherwise =
                Message.of(tasks.budget().isSpent() ? "security.stoppedFirst" : "security.outOfRounds", round);
        Map<Subject, SecurePlan.Unresolved> left = new LinkedHashMap<>();
        for (TimedFinding found : TimedFinding.violations(security)) {
            Finding.FindingKind kind = found.finding().kind();
            Subject subject = Subject.of(found.finding());
            Message reason = kind == Finding.FindingKind.OVERLOAD
                    ? reasons.getOrDefault(subject, otherwise)
                    : found.finding().whyNoLimit();
            left.putIfAbsent(subject, new SecurePlan.Unresolved(found.start(), found.finding(), reason));
        }
        boolean whole = security.size() == analysis.periods().size();
        return new SecurePlan(study, limits, schedule, security, whole, List.copyOf(left.values()), round, costBefore);
    }

    /** For the worst overload of each branch in each topology, since a limit for that often removes the branch's others. */
    private List<OverloadLimit> derive() {
        Map<String, OverloadLimit> derived = new LinkedHashMap<>();
        for (TimedFinding found : TimedFinding.violations(security)) {
            Subject subject = Subject.of(found.finding());
            Period period = new Period(found.start(), found.end());
            String key = subject.element
                    + StepState.outAt(study, period).stream()
                            .filter(study.network()::has)
                            .toList();
            boolean wanted = subject.kind == Finding.FindingKind.OVERLOAD
                    && !reasons.containsKey(subject)
                    && !derived.containsKey(key);
            if (wanted
                    && derived.size() < MOST_LIMITS_A_ROUND
                    && !tasks.budget().isSpent()) {
                try {
                    derived.put(key, LimitDerivation.derive(request().stepCase(period), found.finding()));
                } catch (UserException e) {
                    reasons.put(subject, e.reason());
                }
            }
        }
        return List.copyOf(derived.values());
    }

    /** A limit that no valid plan holds is given up, and the plan before it stays. */
    private void planWith(List<OverloadLimit> more) {
        List<OverloadLimit> all = Stream.concat(limits.stream(), more.stream()).toList();
        AtomicLong keys = new AtomicLong(
                tables.get("limits").rows().stream().mapToLong(Row::key).max().orElse(0));
        Study limited = StudyReader.read(
                        OverloadLimit.batch(tables, all, keys::incrementAndGet).applyTo(tables))
                .orThrow();
        Schedule next = ScheduleRun.run(planning.withStudy(limited), tasks, better -> {});
        if (isValid(next)) {
            limits = all;
            study = limited;
            schedule = next;
        } else if (!tasks.budget().isSpent()) {
            giveUp(
                    more,
                    OverloadLimit.ids(tables, all).subList(limits.size(), all.size()),
                    next.assessment().violations());
        }
    }

    private void giveUp(List<OverloadLimit> more, List<String> ids, List<Violation> broken) {
        Function<String, Optional<Violation>> worst = id -> broken.stream()
                .filter(each ->
                        each.rule() == Violation.Rule.LIMIT && each.subject().equals(id))
                .max(Comparator.comparingDouble(Violation::size));
        boolean named = ids.stream().map(worst).anyMatch(Optional::isPresent);
        for (int i = 0; i < more.size(); i++) {
            Optional<Message> reason = named
                    ? worst.apply(ids.get(i))
                            .map(each -> Message.of("security.limitNotHeld", study.format(each.time()), each.size()))
                    : Optional.of(
                            broken.isEmpty()
                                    ? Message.of("security.noPlanInTime")
                                    : Message.of(
                                            "security.breaksRule", broken.get(0).message()));
            Subject subject = Subject.of(more.get(i).overload());
            reason.ifPresent(why -> reasons.put(subject, why));
        }
    }

    private NetworkRequest request() {
        return analysis.withStudy(study).withPlan(schedule.plan());
    }

    private static boolean isValid(Schedule schedule) {
        return schedule.status() == ScheduleStatus.OPTIMAL || schedule.status() == ScheduleStatus.FEASIBLE;
    }
}
