package headroom.engineering.fit;

import java.util.Arrays;
import java.util.List;

/**
 * One simulation's result.
 *
 * @param row in its file
 * @param values of the parameters; nobody changes them
 * @param scenario its contingency and whatever else names its case; a limit must hold for every one
 */
public record Simulation(int row, double[] values, double transferMw, boolean stable, List<String> scenario) {
    /** The values, in a form that can be compared. */
    List<Double> place() {
        return Arrays.stream(values).boxed().toList();
    }
}
