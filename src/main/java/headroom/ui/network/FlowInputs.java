package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.network.security.ContingencyAnalysis.Criteria;
import headroom.network.security.StepCase;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepSecurity.DispatchBasis;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.ReserveRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.util.List;
import java.util.Optional;

/**
 * All that a power flow or a contingency analysis rests on. A result is outdated once they are no longer equal. Any thread.
 *
 * @param emergency whether the emergency ratings hold after a contingency
 * @param plan empty unless the schedule is chosen
 * @param margins none unless a reserve is chosen
 */
record FlowInputs(
        String scenario,
        DispatchChoice dispatch,
        boolean emergency,
        Study study,
        List<PlanStep> plan,
        boolean planOutdated,
        ReserveResults margins) {
    static FlowInputs of(Snapshot snapshot, DispatchChoice dispatch, boolean emergency) {
        Results results = snapshot.results();
        boolean planned = dispatch.basis() == DispatchBasis.PLAN;
        return new FlowInputs(
                snapshot.scenario(),
                dispatch,
                emergency,
                snapshot.sound(),
                results.schedule().filter(any -> planned).map(Schedule::plan).orElse(List.of()),
                planned && results.scheduleOutdated(),
                dispatch.basis() == DispatchBasis.RESERVE ? results.reserves() : ReserveResults.NONE);
    }

    /** What the user chooses. Each choice keeps an analysis of its own. */
    List<Object> choices() {
        return List.of(scenario, dispatch, emergency);
    }

    NetworkRequest request() {
        return NetworkRequest.of(study)
                .withPlan(plan)
                .withCriteria(new Criteria(emergency, Criteria.NORMAL.screening()));
    }

    /** Each hour of a long step has a case, but a reserve has one dispatch for the whole step. */
    List<Period> periods(List<Period> steps) {
        return dispatch.basis() == DispatchBasis.RESERVE
                ? steps
                : request().withSteps(steps).periods();
    }

    /** Empty where the reserve has no dispatch. It may read the network, so keep it off the FX thread. */
    Optional<StepCase> stepCase(Period period) {
        return dispatch.basis() == DispatchBasis.RESERVE
                ? margins.at(period)
                        .flatMap(solved -> request().stepCase(ReserveRequest.of(study), solved, dispatch.reserve()))
                : Optional.of(request().stepCase(period));
    }

    /** Whether the dispatch of one of the {@link #periods} was solved before an edit. */
    boolean isOutdated(Period period) {
        return planOutdated || margins.isOutdated(period);
    }

    /** Empty unless some dispatch is outdated. */
    Optional<String> whyOutdated() {
        return planOutdated || !margins.outdated().isEmpty()
                ? Optional.of(text("flows.outdated." + dispatch.basis()))
                : Optional.empty();
    }
}
