package headroom.network.flow;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One contingency, in the network's own terms.
 *
 * @param elements the buses, branches, generators and HVDC lines that go
 * @param lostMw by bus: the part of {@link OperatingCase#injectionsMw} that goes
 */
public record Trip(String id, List<String> elements, Map<String, Double> lostMw) implements Serializable {
    public static Trip of(String element) {
        return new Trip(element, List.of(element), Map.of());
    }
}
