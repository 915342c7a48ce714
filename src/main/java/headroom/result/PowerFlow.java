package headroom.result;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The state of the network in one case. What is out or cut off has no entry, and nothing has one unless it converged.
 *
 * @param shortfallMw what the running units could not make up, so that the slack bus gave it; negative for a surplus
 */
public record PowerFlow(
        boolean converged,
        Map<String, BusVoltage> buses,
        Map<String, BranchFlow> branches,
        Island island,
        double shortfallMw) {
    public record BusVoltage(double pu, double angleDeg) {}

    /** What enters the branch at each end. */
    public record BranchFlow(double fromMw, double fromMvar, double toMw, double toMvar) {
        /** At the end that carries more. */
        public double mva() {
            return Math.sqrt(Math.max(fromMw * fromMw + fromMvar * fromMvar, toMw * toMw + toMvar * toMvar));
        }

        public double lossMw() {
            return fromMw + toMw;
        }
    }

    /** The buses that have lost their path to the rest, with what they had. */
    public record Island(List<String> buses, double loadMw, double generationMw) implements Serializable {
        public static final Island NONE = new Island(List.of(), 0, 0);
    }

    public static PowerFlow diverged(Island island) {
        return new PowerFlow(false, Map.of(), Map.of(), island, 0);
    }

    public double lossMw() {
        return branches.values().stream().mapToDouble(BranchFlow::lossMw).sum();
    }
}
