package headroom.simulation.campaign;

import headroom.simulation.RunOutcome;
import headroom.simulation.RunVerdict;
import headroom.simulation.prepare.SimulationCase;
import java.math.BigDecimal;

/**
 * One case at one transfer, as it is stored.
 *
 * @param inputs a hash of all else that it depends on
 * @param searched whether the case's highest stable transfer was sought
 */
public record SimulationRun(
        String inputs, SimulationCase listed, boolean searched, double transferMw, RunVerdict verdict) {
    public RunOutcome outcome() {
        return verdict.outcome();
    }

    /** That of its files. */
    String name() {
        return inputs.replaceAll("\\W", "-") + "_"
                + BigDecimal.valueOf(transferMw).stripTrailingZeros().toPlainString();
    }
}
