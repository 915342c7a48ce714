package headroom.result;

import java.util.Map;

/**
 * One operating point of the grid, behind a margin.
 *
 * @param unitMw the running units alone; a running unit may be at 0 MW
 * @param resourceMw what each resource, battery and pump supplies; a pump's is never above 0
 * @param flowMw each link's flow at its {@code from} end
 * @param extraLoadMw the load added at the load centre; negative where load is lost
 */
public record Dispatch(
        Map<String, Double> unitMw, Map<String, Double> resourceMw, Map<String, Double> flowMw, double extraLoadMw) {
    static final Dispatch NONE = new Dispatch(Map.of(), Map.of(), Map.of(), 0);

    public Dispatch {
        unitMw = Map.copyOf(unitMw);
        resourceMw = Map.copyOf(resourceMw);
        flowMw = Map.copyOf(flowMw);
    }
}
