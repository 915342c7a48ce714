package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.risk.Estimate;
import headroom.risk.RiskResult;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.chart.Trace.Style;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The margins and the risk of a season of outages. Any thread. */
public record OutageFigures(Study study) {
    /**
     * @param reserve empty for the lowest of the restored ones
     * @param withOne the lowest restored margins with one outage, whatever its status, which the label names
     * @param placement the lowest restored margins of a season that was just placed; or none
     */
    public TimeFigure margins(
            ReserveResults results,
            String reserve,
            String label,
            List<StepReserves> withOne,
            List<StepMargin> placement) {
        Predicate<String> reserves = reserve.isEmpty() ? study::isRestored : reserve::equals;
        ToDoubleFunction<Period> countedMw =
                lowestMw(List.copyOf(results.solved().values()), reserves);
        String counted = text(study.settings().countPlaced() ? "queue.asPlaced" : "outages.asApproved");
        List<Trace> traces =
                new ArrayList<>(List.of(Trace.of(counted, Style.MARGIN, ChartColour.QUIET, study.steps(), countedMw)));
        Trace with = Trace.of(
                text("outages.with", label),
                Style.LINE,
                ChartColour.ACCENT,
                study.steps(),
                lowestMw(withOne, reserves));
        if (reserve.isEmpty() && !placement.isEmpty()) {
            traces.add(SeasonFigures.trace(placement, Style.DASHED));
        }
        if (reserve.isEmpty() && with.hasValues()) {
            traces.add(with);
        }
        return new TimeFigure(text("outages.margins"), "MW", traces, results.outdated());
    }

    /** Each day's chance of a deficit, and the top of its confidence interval. */
    public static TimeFigure risk(RiskResult result, boolean outdated) {
        List<Period> periods =
                result.days().stream().map(RiskResult.Day::period).toList();
        Function<ToDoubleFunction<Estimate>, double[]> percent = part -> result.days().stream()
                .mapToDouble(day -> 100 * part.applyAsDouble(day.with().deficitChance()))
                .toArray();
        List<Trace> traces = List.of(
                new Trace(
                        text("queue.fromSamples", result.samples()),
                        Style.LINE,
                        ChartColour.WARNING,
                        periods,
                        percent.apply(Estimate::value)),
                new Trace(
                        text("outages.atMost"),
                        Style.DASHED,
                        ChartColour.WARNING,
                        periods,
                        percent.apply(Estimate::high)));
        return new TimeFigure(text("outages.chance"), "%", traces, outdated ? periods : List.of());
    }

    /** The riskiest day of samples with and without one outage, in one sentence. */
    public static StatusMessage riskVerdict(RiskResult result, Formats formats) {
        RiskResult.Day worst = result.riskiest();
        Estimate chance = worst.with().deficitChance();
        String words = text(
                "queue.riskiest",
                formats.day(worst.period().start()),
                100 * chance.value(),
                100 * chance.high(),
                100 * worst.without().deficitChance().value(),
                result.samples());
        boolean doubtful = !result.caveats().isEmpty();
        return new StatusMessage(
                chance.value() > 0 || doubtful ? Tone.WARNING : Tone.QUIET,
                words + (doubtful ? " " + text("queue.riskCaveats") : ""));
    }

    /** The lowest margin of some reserves. It has a gap wherever one of them has none. */
    static ToDoubleFunction<Period> lowestMw(List<StepReserves> solved, Predicate<String> reserves) {
        ReserveResults results = ReserveResults.of(solved, false);
        return step -> results.at(step)
                .flatMap(found -> found.lowest(reserves))
                .map(Margin::marginOrLeastMw)
                .orElse(Double.NaN);
    }
}
