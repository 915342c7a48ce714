package headroom.outage;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.OutageAssessment.Clash;
import headroom.outage.OutageAssessment.Neighbour;
import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.ReserveRequest;
import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Assesses one outage or one whole request, whatever its status. Any thread. */
public final class Assessor {
    private static final int MOST_ADDED_STEPS = 5000;

    private final Study without;
    private final Study with;
    private final OutageWork work;
    private final List<Period> steps;

    /** Of the whole request, if the outage is part of one. */
    public Assessor(Study study, Outage outage) {
        this(study, OutageWork.of(study, outage));
    }

    /** @throws UserException if the work has no dates, or the study has no data for any of it */
    public Assessor(Study study, OutageWork work) {
        this.work = work;
        without = work.leftOutOf(study);
        with = work.countedIn(study);
        if (work.parts().isEmpty()) {
            throw new UserException("requests.noDates", work.label());
        }
        steps = steps(study, work);
        if (steps.isEmpty()) {
            throw new UserException("planning.outsideData", work.label());
        }
        StudyReader.check(with.withRestoredReserves(), steps);
    }

    /** @param known earlier results, which are taken where their inputs are the same */
    public OutageAssessment assess(List<StepReserves> known, MarginBatchSolver solver) {
        List<StepReserves> before =
                solver.solve(ReserveRequest.of(without).withSteps(steps).withKnown(known));
        List<StepReserves> after =
                solver.solve(ReserveRequest.of(with).withSteps(steps).withKnown(known));
        List<Neighbour> neighbours = OutageWork.all(with).stream()
                .filter(other -> !other.isSameRow(work) && other.isLive())
                .flatMap(other -> neighbour(other, after, solver).stream())
                .sorted(Comparator.comparing((Neighbour each) -> each.clashes().isEmpty())
                        .thenComparingDouble(each -> -each.costMw()))
                .toList();
        double unjudgedHours = 0;
        for (Period period : work.periods()) {
            Stream<Period> judged = steps.stream().filter(period::overlaps).map(period::within);
            unjudgedHours += period.hours() - judged.mapToDouble(Period::hours).sum();
        }
        NetworkAssessment network = NetworkAssessment.of(without, with, steps, work, solver);
        return new OutageAssessment(work, before, after, neighbours, Math.rint(unjudgedHours * 60) / 60, network);
    }

    private Optional<Neighbour> neighbour(OutageWork other, List<StepReserves> solved, MarginBatchSolver solver) {
        List<StepReserves> shared = solved.stream()
                .filter(step -> other.overlaps(OutageAssessment.period(step)))
                .toList();
        if (!shared.isEmpty()) {
            return Optional.of(overlapping(other, shared, solver));
        }
        Set<Clash> clashes = StandingClashes.between(with, work, other, steps);
        StepReserves first = solved.get(0);
        return clashes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Neighbour(other, first.start(), lowest(first), 0, clashes));
    }

    private Neighbour overlapping(OutageWork other, List<StepReserves> shared, MarginBatchSolver solver) {
        List<Period> periods = shared.stream().map(OutageAssessment::period).toList();
        Study alone = other.leftOutOf(with);
        boolean counted = alone.outages().size() < with.outages().size();
        Study both = other.countedIn(with);
        List<StepReserves> withBoth = counted ? shared : margins(both, periods, solver);
        StepReserves worst = Collections.min(
                withBoth, Comparator.comparingDouble(step -> lowest(step).marginOrLeastMw()));
        Period period = OutageAssessment.period(worst);
        StepReserves apart =
                counted ? margins(alone, List.of(period), solver).get(0) : shared.get(periods.indexOf(period));
        Margin together = lowest(worst);
        double costMw = lowest(apart).marginOrLeastMw() - together.marginOrLeastMw();

        Set<Clash> clashes = StandingClashes.between(with, work, other, steps);
        if (together.isShort() && costMw > OutageAssessment.LEAST_COST_MW) {
            clashes.add(Clash.DEFICIT);
        }
        Study otherAlone = work.leftOutOf(both);
        if (periods.stream()
                .anyMatch(step -> !Stream.concat(warnings(alone, step).stream(), warnings(otherAlone, step).stream())
                        .toList()
                        .containsAll(warnings(both, step)))) {
            clashes.add(Clash.UNSTUDIED);
        }
        return new Neighbour(other, worst.start(), together, Double.isFinite(costMw) ? costMw : Double.NaN, clashes);
    }

    private Margin lowest(StepReserves step) {
        return step.lowest(with::isRestored).orElseThrow();
    }

    /** Of the restored reserves, with no restoration. */
    public static List<StepReserves> margins(Study study, List<Period> periods, MarginBatchSolver solver) {
        ReserveRequest request = ReserveRequest.of(study.withRestoredReserves());
        return solver.solve(request.withSteps(periods).withRestore(false));
    }

    private static List<Message> warnings(Study study, Period step) {
        return UnstudiedTopology.ofReserves(StepState.of(study, step));
    }

    /** Those that the work touches. */
    public static List<Period> steps(Study study, OutageWork work) {
        return work.span().stream()
                .flatMap(span -> steps(study, span).stream())
                .filter(work::overlaps)
                .toList();
    }

    /** The study's own, carried on at either end as far as the outage and the series go. */
    private static List<Period> steps(Study study, Period outage) {
        Period first = study.steps().get(0);
        Period last = study.steps().get(study.steps().size() - 1);
        Series series = study.series().ended();
        long earlier = (long) Math.ceil(new Period(outage.start(), first.start()).seconds() / first.seconds());
        long passed = (long) Math.max(0, new Period(last.end(), outage.start()).seconds() / last.seconds());
        Stream<Period> before = Stream.iterate(
                first.shifted(-earlier), step -> step.start().isBefore(first.start()), step -> step.shifted(1));
        Stream<Period> after = Stream.iterate(last.shifted(1 + passed), outage::overlaps, step -> step.shifted(1));
        Stream<Period> ahead =
                before.takeWhile(outage::overlaps).filter(series::hasData).limit(MOST_ADDED_STEPS);
        Stream<Period> own = Stream.concat(ahead, study.steps().stream().filter(outage::overlaps));
        return Stream.concat(own, after.limit(MOST_ADDED_STEPS).filter(series::hasData))
                .toList();
    }
}
