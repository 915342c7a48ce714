package headroom.network.flow;

import headroom.result.Finding;
import headroom.result.Finding.FindingKind;
import headroom.result.PowerFlow;
import headroom.study.BusBranchModel;
import headroom.study.step.StepState;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What branches may carry and buses may stand at. What is not listed has no limit.
 *
 * @param shortfallMw how much the slack bus may give, or take, beyond the running units
 */
public record OperatingLimits(
        NavigableMap<String, Double> mva,
        NavigableMap<String, Double> minPu,
        NavigableMap<String, Double> maxPu,
        double shortfallMw)
        implements Serializable {
    /** Less than this past a limit is the power flow's own tolerance. */
    private static final double TOLERANCE_MVA = 0.005;

    private static final double TOLERANCE_PU = 1e-4;

    /** What is past its limit before a contingency is found again only if the contingency adds this much. */
    private static final double WORSE_SHARE_OF_RATING = 0.01;

    private static final double WORSE_PU = 0.005;
    private static final double WORSE_MW = 10;

    public static OperatingLimits of(StepState state, boolean emergency) {
        OperatingLimits limits = new OperatingLimits(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), 0);
        BusBranchModel network = state.study().network();
        network.branches()
                .forEach(branch ->
                        limits.mva.put(branch.id(), state.of(emergency ? branch.emergencyMva() : branch.normalMva())));
        limits.mva.values().removeIf(rating -> rating == 0 || Double.isInfinite(rating));
        for (BusBranchModel.Bus bus : network.buses()) {
            limits.minPu.put(bus.id(), bus.voltagePu().low());
            limits.maxPu.put(bus.id(), bus.voltagePu().high());
        }
        return limits;
    }

    public double mva(String branch) {
        return mva.getOrDefault(branch, Double.POSITIVE_INFINITY);
    }

    public double minPu(String bus) {
        return minPu.getOrDefault(bus, 0.0);
    }

    public double maxPu(String bus) {
        return maxPu.getOrDefault(bus, Double.POSITIVE_INFINITY);
    }

    /** These limits, eased where a flow is past them already, so that one fault is not found under every contingency. */
    public OperatingLimits beyond(PowerFlow before) {
        double easedMw = before.shortfallMw() == 0 ? 0 : Math.abs(before.shortfallMw()) + WORSE_MW;
        OperatingLimits eased =
                new OperatingLimits(new TreeMap<>(mva), new TreeMap<>(minPu), new TreeMap<>(maxPu), easedMw);
        for (Finding found : findings("", before, this)) {
            if (found.kind() == FindingKind.OVERLOAD) {
                eased.mva.put(found.element(), found.value() + WORSE_SHARE_OF_RATING * found.limit());
            } else if (found.kind() == FindingKind.VOLTAGE) {
                boolean low = found.value() < found.limit();
                (low ? eased.minPu : eased.maxPu).put(found.element(), found.value() + (low ? -WORSE_PU : WORSE_PU));
            }
        }
        return eased;
    }

    /** @param threshold what a value must pass to be found: these limits, or eased ones */
    public List<Finding> findings(String contingency, PowerFlow flow, OperatingLimits threshold) {
        List<Finding> findings = new ArrayList<>(island(contingency, flow.island()));
        if (!flow.converged() || Math.abs(flow.shortfallMw()) > threshold.shortfallMw) {
            findings.add(new Finding(contingency, "", FindingKind.DIVERGED, rounded(flow.shortfallMw()), 0));
        }
        threshold.mva.forEach((id, most) -> {
            PowerFlow.BranchFlow branch = flow.branches().get(id);
            if (branch != null && branch.mva() > most + TOLERANCE_MVA) {
                findings.add(new Finding(contingency, id, FindingKind.OVERLOAD, rounded(branch.mva()), mva(id)));
            }
        });
        threshold.minPu.forEach((id, least) -> {
            PowerFlow.BusVoltage bus = flow.buses().get(id);
            if (bus != null && (bus.pu() < least - TOLERANCE_PU || bus.pu() > threshold.maxPu(id) + TOLERANCE_PU)) {
                findings.add(new Finding(
                        contingency,
                        id,
                        FindingKind.VOLTAGE,
                        rounded(bus.pu()),
                        bus.pu() < least ? minPu(id) : maxPu(id)));
            }
        });
        return findings;
    }

    /** An outage that only takes stopped units off the grid is no finding. */
    public static List<Finding> island(String contingency, PowerFlow.Island island) {
        boolean idle = contingency.isEmpty() && island.loadMw() == 0 && island.generationMw() == 0;
        return island.buses().isEmpty() || idle
                ? List.of()
                : List.of(new Finding(contingency, "", FindingKind.ISLAND, rounded(island.loadMw()), 0));
    }

    /** Further digits are noise, and would differ from one machine to the next. */
    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
