package headroom.outage.desk;

import headroom.message.Message;
import headroom.outage.Assessor;
import headroom.outage.OutageAssessment;
import headroom.outage.desk.ApprovalDeficit.CausingOutage;
import headroom.outage.desk.ApprovalDeficit.Recall;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.session.DecisionLog;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.ReserveRequest;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Tables;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Judges the approved outages again, from a present moment on, with the study's forecasts and outages as they now are.
 * Every margin, with or without a recall, is solved. Any thread.
 */
public final class ApprovalReview {
    private static final double NEVER_HOURS = 1e6;

    private final Study study;
    private final Tables tables;
    private final Period ahead;
    private final Instant now;
    private final List<OutageWork> approved;
    private final List<Period> steps;

    /**
     * @param steps how many were judged: those still to come that an approved outage touches
     * @param warnings such as work that is overdue, and steps with no verified margin
     */
    public record ReviewResult(
            int outages, int steps, List<ApprovalDeficit> deficits, List<Message> warnings, boolean verified) {
        public Message verdict() {
            return deficits.isEmpty()
                    ? Message.of(verified ? "desk.review.sound" : "desk.review.unsure", outages, steps)
                    : Message.of("desk.review.found", deficits.size(), outages, steps);
        }
    }

    /** @param tables those that the study was read from, for its log of decisions */
    public ApprovalReview(Study read, Tables tables, Instant now) {
        this(read, tables, new Period(now, now.plus(ChronoUnit.MILLENNIA.getDuration())));
    }

    /** @param ahead from the present moment to the end of what is to be judged */
    public ApprovalReview(Study read, Tables tables, Period ahead) {
        this.tables = tables;
        this.ahead = ahead;
        now = ahead.start();
        approved = OutageWork.all(read).stream()
                .filter(OutageWork::counts)
                .map(work -> work.asOf(now))
                .filter(work -> work.overlaps(ahead))
                .toList();
        study = changed(read.withRestoredReserves(), approved, UnaryOperator.identity());
        steps = approved.stream()
                .flatMap(work -> Assessor.steps(study, work).stream())
                .filter(ahead::overlaps)
                .distinct()
                .sorted(Comparator.comparing(Period::start))
                .toList();
        StudyReader.check(study, steps);
    }

    /** Before any that a deficit calls for. */
    public int stepCount() {
        return steps.size();
    }

    public ReviewResult review(MarginBatchSolver solver) {
        List<StepReserves> solved = steps.isEmpty() ? List.of() : Assessor.margins(study, steps, solver);
        List<ApprovalDeficit> deficits = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        for (List<StepReserves> run : runsInDeficit(solved)) {
            deficit(run, solver)
                    .ifPresentOrElse(
                            deficits::add,
                            () -> warnings.add(Message.of(
                                    "desk.review.notOfOutages",
                                    study.format(run.get(0).start()),
                                    Decisions.words(lowest(run)))));
        }
        List<OutageWork> overdue = OutageWork.all(study).stream()
                .filter(work -> work.isOverdue(now))
                .toList();
        overdue.forEach(work -> warnings.add(Message.of(
                "requests.overdue",
                work.label(),
                study.format(work.span().orElseThrow().end()))));
        approved.stream()
                .filter(work -> unjudgedHours(work) > 0 && overdue.stream().noneMatch(work::isSameRow))
                .forEach(work -> warnings.add(
                        Message.of("desk.about", work.label(), Message.of("planning.unjudged", unjudgedHours(work)))));
        solved.stream().flatMap(step -> step.doubts().stream()).distinct().forEach(warnings::add);
        long unknown = solved.stream().filter(step -> !step.isVerified()).count();
        if (unknown > 0) {
            warnings.add(Message.of("desk.review.unknown", unknown));
        }
        return new ReviewResult(approved.size(), steps.size(), deficits, warnings, unknown == 0);
    }

    private double unjudgedHours(OutageWork work) {
        double hours = 0;
        for (Period period : work.periods().stream()
                .filter(ahead::overlaps)
                .map(ahead::within)
                .toList()) {
            hours += period.hours()
                    - steps.stream()
                            .filter(period::overlaps)
                            .mapToDouble(step -> step.within(period).hours())
                            .sum();
        }
        return Math.rint(hours * 60) / 60;
    }

    private static List<List<StepReserves>> runsInDeficit(List<StepReserves> solved) {
        List<List<StepReserves>> runs = new ArrayList<>();
        Instant lastEnd = Instant.MIN;
        for (StepReserves step : solved) {
            if (step.margins().stream().anyMatch(Margin::isShort)) {
                if (!step.start().equals(lastEnd)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(step);
                lastEnd = step.end();
            }
        }
        return runs;
    }

    /** Empty if the deficit would be the same with no outage. */
    private Optional<ApprovalDeficit> deficit(List<StepReserves> run, MarginBatchSolver solver) {
        List<Period> periods =
                run.stream().map(step -> new Period(step.start(), step.end())).toList();
        // A recall leaves most steps as they were, and those are not solved again.
        List<StepReserves> known = new ArrayList<>(run);
        Function<Study, List<StepReserves>> margins = other -> {
            List<StepReserves> found = solver.solve(ReserveRequest.of(other)
                    .withSteps(periods)
                    .withRestore(false)
                    .withKnown(List.copyOf(known)));
            known.addAll(found);
            return found;
        };
        List<OutageWork> present = approved.stream()
                .filter(work -> periods.stream().anyMatch(work::overlaps))
                .toList();
        List<OutageWork> blamed = present.stream()
                .filter(work -> isBetter(margins.apply(work.leftOutOf(study)), run))
                .toList();
        // Two outages may each be enough to make it, so that neither seems to matter.
        if (blamed.isEmpty() && isBetter(margins.apply(changed(study, present, work -> work.over(List.of()))), run)) {
            blamed = present;
        }
        if (blamed.isEmpty()) {
            return Optional.empty();
        }

        Function<List<OutageWork>, Margin> afterRecall =
                works -> lowest(margins.apply(changed(study, works, this::recalled)));
        List<OutageWork> inTime = present.stream()
                .filter(work -> periods.stream()
                        .anyMatch(step -> work.overlaps(step) && !recalled(work).overlaps(step)))
                .toList();
        Function<OutageWork, CausingOutage> cause = work -> new CausingOutage(
                work,
                DecisionLog.approval(tables, work.place()),
                lowest(margins.apply(work.leftOutOf(study))),
                inTime.contains(work)
                        ? Optional.of(new Recall(back(work), isUnderWay(work), afterRecall.apply(List.of(work))))
                        : Optional.empty());
        List<CausingOutage> causes = blamed.stream()
                .map(cause)
                .sorted(Comparator.comparingDouble(each -> -each.without().marginOrLeastMw()))
                .toList();
        boolean oneIsEnough =
                causes.stream().flatMap(each -> each.recall().stream()).anyMatch(Recall::cures);
        List<OutageWork> cure = oneIsEnough ? List.of() : needed(inTime, afterRecall);
        StepMargin lowest = StepMargin.lowest(run, reserve -> true).orElseThrow();
        Margin afterAll = afterRecall.apply(cure.isEmpty() ? inTime : cure);
        return Optional.of(new ApprovalDeficit(Period.span(periods), lowest, causes, cure, afterAll));
    }

    /** Recalls that cure it together, none of them needless; the work that matters most is spared first. Empty if none do. */
    private static List<OutageWork> needed(List<OutageWork> inTime, Function<List<OutageWork>, Margin> afterRecall) {
        Predicate<List<OutageWork>> cures = works -> afterRecall.apply(works).status() == Margin.MarginStatus.OK;
        if (!cures.test(inTime)) {
            return List.of();
        }
        List<OutageWork> needed = inTime;
        Comparator<OutageWork> byPriority = Comparator.comparingDouble(work ->
                Optional.ofNullable(work.request()).map(OutageRequest::priority).orElse(1.0));
        for (OutageWork spared : inTime.stream().sorted(byPriority).toList()) {
            List<OutageWork> fewer =
                    needed.stream().filter(work -> !work.isSameRow(spared)).toList();
            needed = cures.test(fewer) ? fewer : needed;
        }
        return needed;
    }

    /** The period under way ends once the equipment is back, and the later ones do not begin. */
    private OutageWork recalled(OutageWork work) {
        Period until = new Period(Instant.MIN, back(work));
        return work.over(work.periods().stream()
                .filter(period -> period.contains(now))
                .map(period -> period.within(until))
                .toList());
    }

    private Instant back(OutageWork work) {
        double hours = isUnderWay(work) ? work.recallHours() : 0;
        return hours < NEVER_HOURS ? now.plusSeconds(Math.round(3600 * hours)) : Instant.MAX;
    }

    private boolean isUnderWay(OutageWork work) {
        return work.periods().stream().anyMatch(period -> period.contains(now));
    }

    private static boolean isBetter(List<StepReserves> other, List<StepReserves> run) {
        return IntStream.range(0, run.size())
                .anyMatch(i -> run.get(i).margins().stream()
                        .filter(Margin::isShort)
                        .anyMatch(margin -> other.get(i)
                                        .margin(margin.reserve())
                                        .orElseThrow()
                                        .marginOrLeastMw()
                                > margin.marginOrLeastMw() + OutageAssessment.LEAST_COST_MW));
    }

    private static Margin lowest(List<StepReserves> solved) {
        return StepMargin.lowest(solved, reserve -> true).orElseThrow().margin();
    }

    private static Study changed(Study study, List<OutageWork> works, UnaryOperator<OutageWork> change) {
        Study changed = study;
        for (OutageWork work : works) {
            changed = change.apply(work).countedIn(changed);
        }
        return changed;
    }
}
