package headroom.network.security;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.flow.CaseBuilder;
import headroom.network.flow.ForecastDispatch;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase.Balancing;
import headroom.network.flow.OperatingLimits;
import headroom.network.flow.Trip;
import headroom.result.Dispatch;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import headroom.result.StepSecurity.DispatchBasis;
import headroom.study.step.StepState;
import headroom.study.warning.SeriesGaps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One step of a study, with a dispatch, on its network. Any thread. */
public record StepCase(
        NetworkModel model, StepState state, Dispatch dispatch, DispatchBasis basis, CaseBuilder builder) {
    /** @param dispatch empty to take one from the forecast */
    public static StepCase of(StepState state, Optional<Dispatch> dispatch, DispatchBasis basis, boolean plain) {
        NetworkModel model = NetworkModel.of(state.study());
        Dispatch taken = dispatch.orElseGet(() -> ForecastDispatch.of(model, state));
        Balancing balancing =
                plain ? Balancing.PLAIN : basis == DispatchBasis.RESERVE ? Balancing.LOADS : Balancing.UNITS;
        return new StepCase(model, state, taken, basis, new CaseBuilder(model, state, taken, balancing));
    }

    /**
     * @param contingency empty for the flow before any
     * @throws UserException unless the step has such a contingency
     */
    public PowerFlow flowAfter(String contingency) {
        Trip trip = trip(contingency);
        return model.solve(
                builder.operatingCase(), solved -> contingency.isEmpty() ? solved.before() : solved.after(trip));
    }

    public List<String> contingencies() {
        return Trips.of(model.contents(), this).stream().map(Trip::id).toList();
    }

    /** Each rated branch's normal rating, in MVA. */
    public Map<String, Double> ratingsMva() {
        return OperatingLimits.of(state, false).mva();
    }

    /** What is wrong in a flow of this case, against the normal ratings, the worst first. */
    public List<Finding> findings(String contingency, PowerFlow flow) {
        OperatingLimits limits = OperatingLimits.of(state, false);
        return limits.findings(contingency, flow, limits).stream()
                .sorted(Finding.WORST_FIRST)
                .toList();
    }

    /** Reasons to doubt its flows. */
    public List<Message> warnings() {
        return Stream.concat(builder.warnings().stream(), SeriesGaps.ofPowerFlow(state).stream())
                .toList();
    }

    /** An empty name is no contingency at all. */
    public Trip trip(String contingency) {
        return contingency.isEmpty()
                ? new Trip("", List.of(), Map.of())
                : Trips.of(model.contents(), this).stream()
                        .filter(trip -> trip.id().equals(contingency))
                        .findFirst()
                        .orElseThrow(() -> new UserException("security.noSuchContingency", contingency));
    }
}
