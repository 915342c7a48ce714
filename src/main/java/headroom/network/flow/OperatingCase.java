package headroom.network.flow;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.NavigableSet;

/**
 * How a network stands at one moment. What it does not name stays as the network's file has it.
 *
 * @param running by generator
 * @param loadFactors by zone: what multiplies the active and reactive power of its loads
 * @param injectionsMw by bus: supply that is no generator of the network
 * @param hvdcMw by line, from its first side to its second
 * @param closed branches that the file has open
 * @param out buses, branches, HVDC lines, and the generators that are stopped
 */
public record OperatingCase(
        NavigableMap<String, GeneratorOutput> running,
        NavigableMap<String, Double> loadFactors,
        NavigableMap<String, Double> injectionsMw,
        NavigableMap<String, Double> hvdcMw,
        NavigableSet<String> closed,
        NavigableSet<String> out,
        Balancing balancing)
        implements Serializable {
    /** @param maxMw how far it may rise to make up losses or a lost unit */
    public record GeneratorOutput(double mw, double maxMw) implements Serializable {}

    /** What makes up the difference between supply and demand, and which controls act. */
    public enum Balancing {
        /** The file's slack bus does. There are no reactive limits, and taps and shunts stay as they are. */
        PLAIN,
        /** The running units do, in proportion to their size and within their limits. */
        UNITS,
        /** The loads do, for a dispatch that has no room left. */
        LOADS
    }
}
