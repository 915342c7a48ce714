package headroom.ui.figure;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.risk.Estimate;
import headroom.risk.RiskResult;
import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A risk study's charts and table. Any thread. */
public record RiskFigures(RiskResult result, Formats formats, boolean outdated) {
    public StatusMessage verdict() {
        RiskResult.Day worst = result.riskiest();
        Estimate chance = worst.with().deficitChance();
        List<String> words = new ArrayList<>(List.of(text(
                "risk.worst",
                formats.day(worst.period().start()),
                100 * chance.value(),
                100 * chance.low(),
                100 * chance.high())));
        result.riskCase()
                .outage()
                .ifPresent(outage -> words.add(text(
                        "outages.riskWithout",
                        outage.label(),
                        100 * worst.without().deficitChance().value())));
        words.add(StatusMessages.sentences(result.caveats()));
        return new StatusMessage(
                chance.value() > 0 || !result.caveats().isEmpty() ? Tone.WARNING : Tone.QUIET,
                String.join(" ", words).strip());
    }

    public TimeFigure chance() {
        List<Trace> traces = new ArrayList<>(List.of(
                trace(
                        text(isPaired() ? "outages.withIt" : "outages.chance"),
                        Trace.Style.MARGIN,
                        ChartColour.ACCENT,
                        day -> 100 * day.with().deficitChance().value()),
                trace(
                        text("outages.atLeast"),
                        Trace.Style.DASHED,
                        ChartColour.ACCENT,
                        day -> 100 * day.with().deficitChance().low()),
                trace(
                        text("outages.atMost"),
                        Trace.Style.DASHED,
                        ChartColour.ACCENT,
                        day -> 100 * day.with().deficitChance().high())));
        if (isPaired()) {
            traces.add(
                    0,
                    trace(
                            text("outages.withoutIt"),
                            Trace.Style.LINE,
                            ChartColour.QUIET,
                            day -> 100 * day.without().deficitChance().value()));
        }
        return new TimeFigure(
                text("outages.chance"),
                "%",
                traces,
                outdated ? result.riskCase().days() : List.of());
    }

    public TimeFigure percentiles() {
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < RiskResult.PERCENTILES.size(); index++) {
            int at = index;
            traces.add(trace(
                    percentile(at),
                    Trace.Style.LINE,
                    ChartColour.series(at),
                    day -> day.with().marginMw().get(at).value()));
        }
        if (isPaired()) {
            for (int index = 0; index < RiskResult.PERCENTILES.size(); index++) {
                int at = index;
                traces.add(trace(
                        text("outages.percentileWithout", percentile(at)),
                        Trace.Style.DASHED,
                        ChartColour.series(at),
                        day -> day.without().marginMw().get(at).value()));
            }
        }
        return new TimeFigure(
                text("outages.lowestRestored"),
                "MW",
                traces,
                outdated ? result.riskCase().days() : List.of());
    }

    public Sheet days() {
        List<Heading> headings =
                new ArrayList<>(List.of(Heading.words("outages.day", 0.8), Heading.number("outages.chancePercent", 1)));
        if (isPaired()) {
            headings.add(Heading.number("outages.changePoints", 1));
        }
        IntStream.range(0, RiskResult.PERCENTILES.size())
                .forEach(at -> headings.add(
                        new Heading(text("chart.heading", percentile(at), "MW"), Heading.HeadingType.NUMBER, 1.3)));
        List<Line> lines = result.days().stream()
                .map(day -> Line.of(Stream.of(
                                Stream.of(
                                        formats.day(day.period().start()),
                                        words(day.with().deficitChance(), 100)),
                                Stream.of(words(day.change(), 100)).filter(any -> isPaired()),
                                day.with().marginMw().stream().map(margin -> words(margin, 1)))
                        .flatMap(Function.identity())
                        .toArray()))
                .toList();
        return new Sheet(text(isPaired() ? "outages.daysWith" : "outages.days", result.samples()), headings, lines, "")
                .outdatedIf(outdated);
    }

    private boolean isPaired() {
        return result.riskCase().outage().isPresent();
    }

    private Trace trace(String name, Trace.Style style, ChartColour colour, ToDoubleFunction<RiskResult.Day> value) {
        Map<Period, RiskResult.Day> days =
                result.days().stream().collect(Collectors.toMap(RiskResult.Day::period, day -> day));
        return Trace.of(
                name,
                style,
                colour,
                result.riskCase().days(),
                day -> value.applyAsDouble(requireNonNull(days.get(day))));
    }

    private static String percentile(int index) {
        return "P" + RiskResult.PERCENTILES.get(index);
    }

    private static String words(Estimate estimate, double scale) {
        DoubleFunction<String> number =
                value -> Double.isFinite(value) ? Formats.number(scale * value) : value < 0 ? "−∞" : "∞";
        return text(
                "outages.estimate",
                number.apply(estimate.value()),
                number.apply(estimate.low()),
                number.apply(estimate.high()));
    }
}
