package headroom.simulation.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.network.flow.OperatingCase;
import headroom.simulation.RunOutcome;
import headroom.simulation.RunVerdict;
import headroom.simulation.prepare.CaseDispatch;
import headroom.simulation.prepare.PreparedCase;
import headroom.simulation.prepare.SimulationCase;
import headroom.simulation.prepare.UnitGroup;
import headroom.study.stability.StabilityCriteria;
import headroom.study.stability.Transfer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaseResultTest {
    private static final Transfer TRANSFER =
            new Transfer("T", List.of(), List.of(), List.of(), List.of(), List.of(), -10, 20.05, 0.3);

    private static CaseResult searched(String contingency, DoubleFunction<RunOutcome> truth) {
        SimulationCase listed = new SimulationCase(contingency, "", "", List.of(), Map.of());
        UnitGroup none = new UnitGroup(List.of());
        OperatingCase operating = new OperatingCase(
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeSet<>(),
                new TreeSet<>(),
                OperatingCase.Balancing.UNITS);
        PreparedCase prepared = new PreparedCase(
                listed,
                new CaseDispatch(operating, none, none, new TreeMap<>(), null),
                List.of(),
                List.of(),
                StabilityCriteria.DEFAULT);
        CaseResult result = new CaseResult(new ListedCase(prepared, true, Set.of()), TRANSFER, List.of());
        while (!result.nextMw().isEmpty()) {
            double mw = result.nextMw().get(0);
            assertThat(result.runs()).noneMatch(run -> run.transferMw() == mw);
            result = result.with(
                    new SimulationRun("", listed, true, mw, RunVerdict.of(truth.apply(mw), "simulation.diverged")));
        }
        return result;
    }

    @Test
    void bisectionAgreesWithTryingEveryTransfer() {
        double[] all = DoubleStream.concat(
                        IntStream.rangeClosed(0, 100).mapToDouble(i -> (3 * i - 100) / 10.0), DoubleStream.of(20.05))
                .toArray();
        for (int hundredths = -1100; hundredths < 2100; hundredths += 7) {
            double limitMw = hundredths / 100.0;
            CaseResult result = searched("A", mw -> mw <= limitMw ? RunOutcome.STABLE : RunOutcome.UNSTABLE);

            assertThat(result.highestStableMw())
                    .isEqualTo(DoubleStream.of(all).filter(mw -> mw <= limitMw).max());
            assertThat(result.lowestUnsafeMw())
                    .isEqualTo(DoubleStream.of(all).filter(mw -> mw > limitMw).min());
            assertThat(result.runs()).hasSizeLessThanOrEqualTo(7);
            assertThat(result.status()).isNotEqualTo(CaseResult.CaseStatus.UNFINISHED);
        }
    }

    @Test
    void aFailureIsSearchedAroundAndDecidesNothing() {
        for (double limitMw : new double[] {-4, 11}) {
            CaseResult result = searched(
                    "A",
                    mw -> mw == 5 ? RunOutcome.TIMED_OUT : mw <= limitMw ? RunOutcome.STABLE : RunOutcome.UNSTABLE);

            assertThat(result.runs()).anyMatch(run -> run.outcome().isFailure());
            assertThat(result.highestStableMw()).hasValue(limitMw);
            assertThat(result.status()).isEqualTo(CaseResult.CaseStatus.BRACKETED);
        }
        CaseResult broken = searched("A", mw -> RunOutcome.FAILED);
        assertThat(broken.runs()).hasSize(3);
        assertThat(broken.status()).isEqualTo(CaseResult.CaseStatus.UNFINISHED);
    }

    @Test
    void whatCannotBeReachedBoundsTheSearchAndIsNoPoint() {
        CaseResult result = searched(
                "A", mw -> mw < 6 ? RunOutcome.BELOW_REACH : mw > 8 ? RunOutcome.ABOVE_REACH : RunOutcome.STABLE);

        assertThat(result.highestStableMw()).hasValue(8);
        assertThat(result.status()).isEqualTo(CaseResult.CaseStatus.ALL_STABLE);
        assertThat(new CampaignResults(List.of(result)).points())
                .isNotEmpty()
                .allMatch(run -> run.outcome() == RunOutcome.STABLE);
    }

    @Test
    void aMildContingencyDoesNotVouchForTransfersAtWhichAnotherHasNoVerdict() {
        CaseResult mild = searched("MILD", mw -> mw <= 18 ? RunOutcome.STABLE : RunOutcome.UNSTABLE);
        CaseResult severe = searched("SEVERE", mw -> mw <= 5 ? RunOutcome.STABLE : RunOutcome.FAILED);

        List<SimulationRun> points = new CampaignResults(List.of(mild, severe)).points();

        assertThat(points.stream()
                        .filter(run -> run.outcome() == RunOutcome.STABLE)
                        .mapToDouble(SimulationRun::transferMw)
                        .max())
                .hasValue(5);
        assertThat(points).anyMatch(run -> run.outcome() == RunOutcome.UNSTABLE);
    }
}
