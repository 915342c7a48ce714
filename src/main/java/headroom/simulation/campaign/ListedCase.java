package headroom.simulation.campaign;

import headroom.simulation.prepare.PreparedCase;
import java.util.Set;
import java.util.TreeSet;

/**
 * A case, and what the list asks of it.
 *
 * @param searched whether its highest stable transfer is sought
 * @param transfersMw those that it is simulated at in any event
 */
public record ListedCase(PreparedCase prepared, boolean searched, Set<Double> transfersMw) {
    ListedCase and(ListedCase other) {
        Set<Double> both = new TreeSet<>(transfersMw);
        both.addAll(other.transfersMw);
        return new ListedCase(prepared, searched || other.searched, both);
    }
}
