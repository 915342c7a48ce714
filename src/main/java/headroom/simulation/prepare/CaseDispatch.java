package headroom.simulation.prepare;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingCase.GeneratorOutput;
import java.io.Serializable;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the network stands in a case, and what moves to change its transfer.
 *
 * @param sinkLoadsMw by zone, what the network's file has; empty unless loads are the sink
 * @param impossible why the case cannot be set up; null if it can
 */
public record CaseDispatch(
        OperatingCase operating,
        UnitGroup source,
        UnitGroup sink,
        NavigableMap<String, Double> sinkLoadsMw,
        @Nullable Message impossible)
        implements Serializable {
    /** What the sink supplies, which is below 0 for loads. */
    double sinkMw() {
        return sink.mwIn(operating.running())
                - sinkLoadsMw.entrySet().stream()
                        .mapToDouble(zone -> zone.getValue() * factor(zone.getKey()))
                        .sum();
    }

    Interval sinkRangeMw() {
        return sinkLoadsMw.isEmpty() ? sink.rangeMw() : new Interval(Double.NEGATIVE_INFINITY, 0);
    }

    OperatingCase with(double sourceMw, double sinkMw) {
        NavigableMap<String, GeneratorOutput> running = new TreeMap<>(operating.running());
        source.share(sourceMw, running);
        sink.share(sinkMw, running);
        NavigableMap<String, Double> factors = new TreeMap<>(operating.loadFactors());
        sinkLoadsMw.keySet().forEach(zone -> factors.put(zone, factor(zone) * sinkMw / sinkMw()));
        return new OperatingCase(
                running,
                factors,
                operating.injectionsMw(),
                operating.hvdcMw(),
                operating.closed(),
                operating.out(),
                operating.balancing());
    }

    private double factor(String zone) {
        return operating.loadFactors().getOrDefault(zone, 1.0);
    }
}
