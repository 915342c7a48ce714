package headroom.run.solve;

import headroom.batch.BatchRunner;
import headroom.message.UserException;
import headroom.network.security.ContingencyAnalysis;
import headroom.network.security.ContingencyAnalysis.Criteria;
import headroom.network.security.StepCase;
import headroom.result.Dispatch;
import headroom.result.PlanStep;
import headroom.result.StepReserves;
import headroom.result.StepSecurity;
import headroom.result.StepSecurity.DispatchBasis;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which power flows, or which contingency analysis, to run.
 *
 * @param plan gives the dispatch of each step that it covers. The others take one from the forecast.
 * @param plain with the file's own slack bus, no reactive limits, and no tap or shunt control
 * @param known earlier results; a step whose case has not changed is taken from them
 */
public record NetworkRequest(
        Study study,
        List<Period> steps,
        List<PlanStep> plan,
        boolean plain,
        Criteria criteria,
        List<StepSecurity> known) {
    private static final Duration HOUR = Duration.ofHours(1);

    /** Every step of the study, from the forecast. */
    public static NetworkRequest of(Study study) {
        return new NetworkRequest(study, study.steps(), List.of(), false, Criteria.NORMAL, List.of());
    }

    public NetworkRequest withSteps(List<Period> others) {
        return new NetworkRequest(study, others, plan, plain, criteria, known);
    }

    public NetworkRequest withPlan(List<PlanStep> other) {
        return new NetworkRequest(study, steps, other, plain, criteria, known);
    }

    public NetworkRequest withPlain(boolean other) {
        return new NetworkRequest(study, steps, plan, other, criteria, known);
    }

    public NetworkRequest withCriteria(Criteria other) {
        return new NetworkRequest(study, steps, plan, plain, other, known);
    }

    public NetworkRequest withKnown(List<StepSecurity> others) {
        return new NetworkRequest(study, steps, plan, plain, criteria, others);
    }

    public NetworkRequest withStudy(Study other) {
        return new NetworkRequest(other, steps, plan, plain, criteria, known);
    }

    /** The steps, with a long one cut into its hours, since its mean load would hide its peak. */
    public List<Period> periods() {
        return steps.stream()
                .flatMap(step -> step.steps(HOUR).stream().map(step::within))
                .toList();
    }

    /**
     * It may read the network, so keep it off the FX thread.
     *
     * @throws UserException if the study holds no network
     */
    public StepCase stepCase(Period period) {
        StepState state = StepState.of(study, period);
        Optional<Dispatch> planned = plan.stream()
                .filter(step -> new Period(step.start(), step.end()).contains(period.start()))
                .findFirst()
                .map(this::dispatch);
        return StepCase.of(state, planned, planned.isPresent() ? DispatchBasis.PLAN : DispatchBasis.FORECAST, plain);
    }

    /** At the dispatch behind a reserve's margin, as {@code margins} gave it; empty if there is none. */
    public Optional<StepCase> stepCase(ReserveRequest margins, StepReserves solved, String reserve) {
        StepState step = margins.state(new Period(solved.start(), solved.end()));
        return solved.margin(reserve)
                .flatMap(margin -> Optional.ofNullable(margin.figures()).map(figures -> {
                    StepState judged = step.atHour(margin.hour()).forReserve(study.reserve(reserve));
                    return StepCase.of(judged, Optional.of(figures.dispatch()), DispatchBasis.RESERVE, plain);
                }));
    }

    /** After a stop it gives only the periods that were finished. */
    public List<StepSecurity> analyse(BatchRunner runner, Runnable onStep) {
        Iterator<StepCase> cases = periods().stream().map(this::stepCase).iterator();
        return new ContingencyAnalysis(study, criteria, known).run(cases, runner, onStep);
    }

    private Dispatch dispatch(PlanStep step) {
        Map<String, Double> unitMw = new HashMap<>();
        step.running().forEach((unit, output) -> unitMw.put(unit, output.mw()));
        Map<String, Double> resourceMw = new HashMap<>(step.resourceMw());
        resourceMw.putAll(step.batteryMw());
        study.pumps()
                .forEach((id, pump) ->
                        resourceMw.put(id, -pump.mwPerM3s() * step.pumpM3s().getOrDefault(id, 0.0)));
        return new Dispatch(unitMw, resourceMw, step.flowMw(), 0);
    }
}
