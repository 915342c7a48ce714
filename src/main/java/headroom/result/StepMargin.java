package headroom.result;

import headroom.result.Margin.MarginStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A margin, with the start and the end of its step. */
public record StepMargin(Instant time, Instant end, Margin margin) {
    /** When the margin is reached: the worst hour of a long step, or else the step's start. */
    public Instant hour() {
        return margin.hourOr(time);
    }

    /** Of some reserves, over the steps that have data. A step with no margin is lower than any with one. */
    public static Optional<StepMargin> lowest(List<StepReserves> steps, Predicate<String> reserves) {
        return steps.stream()
                .flatMap(step ->
                        step.lowest(reserves).map(margin -> new StepMargin(step.start(), step.end(), margin)).stream())
                .filter(found -> found.margin.status() != MarginStatus.NO_DATA)
                .reduce((low, next) -> next.margin.isBelow(low.margin) ? next : low);
    }
}
