package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The contingency analysis of one step, or of one hour of a longer step.
 *
 * @param inputHash the same for any step that has the same case
 * @param contingencies how many were judged; none where the case before them has no solution
 * @param solved how many of them had a full power flow. The screen passed the rest.
 * @param findings the worst first
 */
public record StepSecurity(
        Instant start,
        Instant end,
        String inputHash,
        DispatchBasis basis,
        int contingencies,
        int solved,
        List<Finding> findings,
        List<Message> warnings) {
    /** Where the units' output came from. */
    public enum DispatchBasis {
        /** The network file's dispatch, moved to meet the forecast. */
        FORECAST,
        PLAN,
        RESERVE
    }

    public boolean isSecure() {
        return worst().isEmpty();
    }

    public Optional<Finding> worst() {
        return findings.stream().filter(Finding::isViolation).findFirst();
    }

    /** Whether the case before any contingency converged. */
    public boolean isSolved() {
        return findings.stream()
                .noneMatch(each -> each.kind() == Finding.FindingKind.DIVERGED
                        && each.contingency().isEmpty()
                        && each.value() == 0);
    }
}
