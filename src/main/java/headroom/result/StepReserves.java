package headroom.result;

import headroom.message.Message;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration.RestorationStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    /** Whether the validator accepted an answer for every reserve, and for any restoration. */
    public boolean isVerified() {
        return (restoration == null || restoration.status() != RestorationStatus.UNKNOWN)
                && Stream.concat(
                                margins.stream(),
                                restoration == null ? Stream.empty() : restoration.marginsAfter().stream())
                        .noneMatch(margin -> margin.status() == MarginStatus.UNKNOWN);
    }

    /** The step's warnings, then the notes of the margins that have a figure. */
    public List<Message> doubts() {
        Stream<Message> notes = margins.stream()
                .filter(margin -> margin.figures() != null)
                .flatMap(margin ->
                        margin.notes().stream().map(note -> Message.of("cli.ofReserves", margin.reserve(), note)));
        return Stream.concat(warnings.stream(), notes).toList();
    }

    /** The lowest margin, or one that there is not. Of margins that differ only by rounding, the first. */
    public Optional<Margin> lowest(Predicate<String> reserves) {
        return margins.stream()
                .filter(margin -> reserves.test(margin.reserve()))
                .reduce((low, next) -> next.isBelow(low) ? next : low);
    }

    /** A small part of the size, for keeping thousands. */
    public StepReserves withoutDispatches() {
        return new StepReserves(
                start,
                end,
                inputHash,
                margins.stream().map(Margin::withoutDispatch).toList(),
                restoration == null
                        ? null
                        : new Restoration(
                                restoration.status(),
                                restoration.actions(),
                                restoration.totalPriority(),
                                restoration.marginsAfter().stream()
                                        .map(Margin::withoutDispatch)
                                        .toList(),
                                restoration.notes()),
                warnings);
    }
}
