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
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Assesses one outage, whatever its status. Any thread. */
public final class Assessor {
    private static final int MOST_ADDED_STEPS = 5000;

    private final Study without;
    private final Study with;
    private final Outage outage;
    private final List<Period> steps;

    /** @throws UserException if the study has no data for any of the outage */
    public Assessor(Study study, Outage outage) {
        this.outage = outage;
        without = study.without(outage);
        with = without.with(outage);
        steps = steps(study, outage.period());
        if (steps.isEmpty()) {
            throw new UserException("planning.outsideData", outage.label());
        }
        StudyReader.check(with.withRestoredReserves(), steps);
    }

    /** @param known earlier results, which are taken where their inputs are the same */
    public OutageAssessment assess(List<StepReserves> known, MarginBatchSolver solver) {
        List<StepReserves> before =
                solver.solve(ReserveRequest.of(without).withSteps(steps).withKnown(known));
        List<StepReserves> after =
                solver.solve(ReserveRequest.of(with).withSteps(steps).withKnown(known));
        List<Neighbour> neighbours = with.planning().outages().stream()
                .filter(other -> !other.isSameRow(outage) && other.status() != OutageStatus.REJECTED)
                .filter(other -> steps.stream().anyMatch(other.period()::overlaps))
                .map(other -> neighbour(other, after, solver))
                .sorted(Comparator.comparing((Neighbour each) -> each.clashes().isEmpty())
                        .thenComparingDouble(each -> -each.costMw()))
                .toList();
        Stream<Period> judged = steps.stream().map(outage.period()::within);
        double unjudgedHours =
                outage.period().hours() - judged.mapToDouble(Period::hours).sum();
        NetworkAssessment network = NetworkAssessment.of(without, with, steps, outage.period(), solver);
        return new OutageAssessment(outage, before, after, neighbours, Math.rint(unjudgedHours * 60) / 60, network);
    }

    private Neighbour neighbour(Outage other, List<StepReserves> solved, MarginBatchSolver solver) {
        List<StepReserves> shared = solved.stream()
                .filter(step -> OutageAssessment.period(step).overlaps(other.period()))
                .toList();
        List<Period> periods = shared.stream().map(OutageAssessment::period).toList();
        Study alone = with.without(other);
        Study both = alone.with(other);
        List<StepReserves> withBoth = other.isApproved() ? shared : margins(both, periods, solver);
        StepReserves worst = Collections.min(
                withBoth, Comparator.comparingDouble(step -> lowest(step).marginOrLeastMw()));
        Period period = OutageAssessment.period(worst);
        StepReserves apart = other.isApproved()
                ? margins(alone, List.of(period), solver).get(0)
                : shared.get(periods.indexOf(period));
        Margin together = lowest(worst);
        double costMw = lowest(apart).marginOrLeastMw() - together.marginOrLeastMw();

        Set<Clash> clashes = EnumSet.noneOf(Clash.class);
        if (together.isShort() && costMw > OutageAssessment.LEAST_COST_MW) {
            clashes.add(Clash.DEFICIT);
        }
        Study otherAlone = both.without(outage);
        if (periods.stream()
                .anyMatch(step -> !Stream.concat(warnings(alone, step).stream(), warnings(otherAlone, step).stream())
                        .toList()
                        .containsAll(warnings(both, step)))) {
            clashes.add(Clash.UNSTUDIED);
        }
        if (!Collections.disjoint(parts(outage), parts(other))) {
            clashes.add(Clash.SAME_EQUIPMENT);
        } else if (!link(outage).isEmpty() && link(outage).equals(link(other))) {
            clashes.add(Clash.SAME_LINK);
        }
        return new Neighbour(other, worst.start(), together, Double.isFinite(costMw) ? costMw : Double.NaN, clashes);
    }

    private Margin lowest(StepReserves step) {
        return step.lowest(with::isRestored).orElseThrow();
    }

    private Set<String> parts(Outage of) {
        Plant plant = with.plants().get(of.equipment());
        return plant == null
                ? Set.of(of.equipment())
                : plant.units().stream().map(Unit::id).collect(Collectors.toSet());
    }

    private String link(Outage of) {
        boolean isLink = with.links().containsKey(of.equipment());
        return isLink ? of.equipment() : with.equipment().getOrDefault(of.equipment(), "");
    }

    private static List<StepReserves> margins(Study study, List<Period> periods, MarginBatchSolver solver) {
        ReserveRequest request = ReserveRequest.of(study.withRestoredReserves());
        return solver.solve(request.withSteps(periods).withRestore(false));
    }

    private static List<Message> warnings(Study study, Period step) {
        return UnstudiedTopology.ofReserves(StepState.of(study, step));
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
