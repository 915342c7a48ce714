package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.study.Period;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What lies ahead for one reserve, from a step on, that step included.
 *
 * @param now absent if the step is not solved
 * @param lowest of the steps that have a margin
 * @param gaps how many steps have none: they are not solved, infeasible or unknown
 */
public record ReserveForecast(
        String reserve,
        Optional<Margin> now,
        Optional<StepValue> lowest,
        Optional<StepValue> nextDeficit,
        int deficits,
        int gaps,
        boolean outdated) {
    /** @param hour the worst, of a step that is longer than one */
    public record StepValue(
            Period step, double marginMw, @Nullable Instant hour) {}

    public static ReserveForecast of(ReserveResults results, List<Period> ahead, String reserve) {
        List<StepValue> points = ahead.stream()
                .map(step -> new StepValue(step, results.marginMw(step, reserve), results.worstHour(step, reserve)))
                .filter(point -> !Double.isNaN(point.marginMw()))
                .toList();
        Predicate<StepValue> lacking = point -> point.marginMw() < Margin.DEFICIT_MW;
        List<StepValue> deficits = points.stream().filter(lacking).toList();
        return new ReserveForecast(
                reserve,
                ahead.stream().findFirst().flatMap(step -> results.margin(step, reserve)),
                // Of margins that differ only by the solver's rounding, the first is the one to name.
                points.stream().reduce((low, next) -> next.marginMw() < low.marginMw() - 1e-3 ? next : low),
                deficits.stream().findFirst(),
                deficits.size(),
                ahead.size() - points.size(),
                ahead.stream().anyMatch(results::isOutdated));
    }

    double lowestMw() {
        return lowest.map(StepValue::marginMw).orElse(Double.NaN);
    }

    /** A number only where there is one. */
    public static String words(Optional<Margin> margin) {
        return margin.map(found -> words(found)).orElse(text("margins.notSolved"));
    }

    public static String words(Margin margin) {
        boolean known = margin.marginMw().isPresent();
        return known ? Formats.mw(margin.marginOrLeastMw()) : text("margins.status." + margin.status());
    }

    public static Tone tone(Margin margin) {
        return switch (margin.status()) {
            case OK -> Tone.QUIET;
            case DEFICIT, INFEASIBLE -> Tone.DANGER;
            case UNKNOWN, NO_DATA -> Tone.WARNING;
        };
    }

    public static Tone tone(Optional<Margin> margin) {
        return margin.map(found -> tone(found)).orElse(Tone.QUIET);
    }
}
