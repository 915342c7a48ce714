package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.message.UserException;
import headroom.network.flow.NetworkContents;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingLimits;
import headroom.network.flow.Trip;
import headroom.network.security.StepCase;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import headroom.study.Period;
import headroom.ui.workspace.Formats;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One period's power flow, before and after one contingency. Any thread.
 *
 * @param trip has no id and no elements for the flow before any contingency
 * @param allowed what holds after the contingency, as {@code normal} does before it
 */
record CaseFlows(
        FlowInputs inputs,
        Period period,
        StepCase step,
        OperatingCase operating,
        List<String> contingencies,
        Trip trip,
        PowerFlow before,
        PowerFlow after,
        OperatingLimits normal,
        OperatingLimits allowed) {
    /**
     * @param contingency one that this period does not have is taken as none
     * @throws UserException if there is no dispatch, or the network cannot be read
     */
    static CaseFlows solve(FlowInputs inputs, Period period, String contingency) {
        StepCase step = inputs.stepCase(period)
                .orElseThrow(() -> new UserException(
                        "security.noDispatch", inputs.dispatch().reserve()));
        List<String> contingencies = step.contingencies();
        Trip trip = step.trip(contingencies.contains(contingency) ? contingency : "");
        OperatingCase operating = step.builder().operatingCase();
        OperatingLimits normal = OperatingLimits.of(step.state(), false);
        OperatingLimits allowed = trip.id().isEmpty() ? normal : OperatingLimits.of(step.state(), inputs.emergency());
        return step.model()
                .solve(
                        operating,
                        solved -> new CaseFlows(
                                inputs,
                                period,
                                step,
                                operating,
                                contingencies,
                                trip,
                                solved.before(),
                                trip.id().isEmpty() ? solved.before() : solved.after(trip),
                                normal,
                                allowed));
    }

    static Optional<PowerFlow.BranchFlow> branch(PowerFlow flow, String id) {
        return Optional.ofNullable(flow.branches().get(id));
    }

    /** At its first end; NaN where it has no flow. */
    static double mw(PowerFlow flow, String id) {
        return branch(flow, id).map(PowerFlow.BranchFlow::fromMw).orElse(Double.NaN);
    }

    /** As a share of its rating; NaN where it has no flow or no rating. */
    static double loading(PowerFlow flow, OperatingLimits limits, String id) {
        return branch(flow, id).map(PowerFlow.BranchFlow::mva).orElse(Double.NaN)
                / limits.mva().getOrDefault(id, Double.NaN);
    }

    /** The same case, before its contingency. */
    CaseFlows intact() {
        return new CaseFlows(
                inputs, period, step, operating, contingencies, step.trip(""), before, before, normal, normal);
    }

    boolean hasContingency() {
        return !trip.id().isEmpty();
    }

    boolean isOutdated() {
        return inputs.isOutdated(period);
    }

    /** After the contingency, the worst first. */
    List<Finding> findings() {
        return allowed.findings(trip.id(), after, allowed).stream()
                .sorted(Finding.WORST_FIRST)
                .toList();
    }

    /** That of an element, or else the worst. */
    Optional<Finding> overload(String element) {
        return findings().stream()
                .filter(found -> found.kind() == Finding.FindingKind.OVERLOAD)
                .min(Comparator.comparing(found -> !found.element().equals(element)));
    }

    /** The buses that a bus, a branch, an HVDC line or a generator stands at. */
    List<String> busesOf(String element) {
        NetworkContents contents = step.model().contents();
        return Optional.ofNullable(contents.hvdcLines().getOrDefault(element, contents.ends(element)))
                .map(ends -> List.of(ends.from(), ends.to()))
                .or(() ->
                        Optional.ofNullable(contents.generators().get(element)).map(each -> List.of(each.bus())))
                .orElse(contents.hasBus(element) ? List.of(element) : List.of());
    }

    /** All of the network's, in service or not. */
    Stream<String> branches() {
        NetworkContents contents = step.model().contents();
        return Stream.concat(contents.branches().keySet().stream(), contents.openBranches().keySet().stream());
    }

    /** Names the time and the dispatch, which is the forecast's where the schedule has ended. */
    String title(Formats formats) {
        String dispatch = new DispatchChoice(step.basis(), inputs.dispatch().reserve()).name();
        Instant time = inputs.margins()
                .margin(period, inputs.dispatch().reserve())
                .map(margin -> margin.hourOr(period.start()))
                .orElse(period.start());
        return hasContingency()
                ? text("flows.titleAfter", formats.shortTime(time), dispatch, trip.id())
                : text("flows.title", formats.shortTime(time), dispatch);
    }
}
