package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every reserve at one step.
 *
 * @param inputHash of all that the step was solved from; the result is outdated once the study gives another
 * @param restoration absent where only monitoring was asked for
 * @param warnings such as an unstudied topology
 */
public record StepReserves(
        Instant start,
        Instant end,
        String inputHash,
        List<Margin> margins,
        @Nullable Restoration restoration,
        List<Message> warnings) {
    public StepReserves {
        margins = List.copyOf(margins);
        warnings = List.copyOf(warnings);
    }

    public Optional<Margin> margin(String reserve) {
        return margins.stream()
                .filter(margin -> margin.reserve().equals(reserve))
                .findFirst();
    }
}
