package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.risk.Estimate;
import headroom.risk.RiskResult;
import headroom.risk.RiskResult.Day;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A risk study's charts and table. Any thread. */
public record RiskFigures(RiskResult result, Formats formats, boolean outdated) {
    public StatusMessage verdict() {
        Day worst = result.riskiest();
        Estimate chance = worst.with().deficitChance();
        String day = formats.day(worst.period().start());
        List<String> words = new ArrayList<>();
        result.findings().forEach(finding -> words.add(finding.text()));
        words.add(text("risk.worst", day, 100 * chance.value(), 100 * chance.low(), 100 * chance.high()));
        double percentWithout = 100 * worst.without().deficitChance().value();
        Optional<OutageWork> outage = result.riskCase().outage();
        outage.ifPresent(found -> words.add(text("outages.riskWithout", found.label(), percentWithout)));
        words.add(StatusMessages.sentences(result.caveats()));
        Tone tone = chance.value() > 0 || !result.caveats().isEmpty() ? Tone.WARNING : Tone.QUIET;
        return new StatusMessage(tone, String.join(" ", words).strip());
    }

    public AdequacySheets adequacy() {
        return new AdequacySheets(result, formats, outdated);
    }

    public TimeFigure chance() {
        Traces<Day> traces = byDay();

        if (result.isPaired()) {
            ToDoubleFunction<Day> without =
                    day -> 100 * day.without().deficitChance().value();
            traces.line(text("outages.withoutIt"), ChartColour.QUIET, without);
        }
        String name = text(result.isPaired() ? "outages.withIt" : "outages.chance");
        traces.margin(name, ChartColour.ACCENT, percent(Estimate::value));
        traces.dashed(text("outages.atLeast"), ChartColour.ACCENT, percent(Estimate::low));
        traces.dashed(text("outages.atMost"), ChartColour.ACCENT, percent(Estimate::high));
        return figure("outages.chance", "%", traces);
    }

    public TimeFigure percentiles() {
        Traces<Day> traces = byDay();
        int count = RiskResult.PERCENTILES.size();
        for (int at : IntStream.range(0, count).toArray()) {
            ToDoubleFunction<Day> mw = day -> day.with().marginMw().get(at).value();
            traces.line(percentile(at), ChartColour.series(at), mw);
        }
        for (int at : IntStream.range(0, result.isPaired() ? count : 0).toArray()) {
            String name = text("outages.percentileWithout", percentile(at));
            ToDoubleFunction<Day> mw = day -> day.without().marginMw().get(at).value();
            traces.dashed(name, ChartColour.series(at), mw);
        }
        return figure("outages.lowestRestored", "MW", traces);
    }

    public Sheet days() {
        SheetColumns<Day> columns = new SheetColumns<Day>()
                .words("outages.day", 0.8, day -> formats.day(day.period().start()))
                .number("outages.chancePercent", 1, day -> words(day.with().deficitChance(), 100));
        if (result.isPaired()) {
            columns.number("outages.changePoints", 1, day -> words(day.change(), 100));
        }
        for (int at : IntStream.range(0, RiskResult.PERCENTILES.size()).toArray()) {
            Heading heading = new Heading(text("chart.heading", percentile(at), "MW"), Heading.HeadingType.NUMBER, 1.3);
            columns.column(heading, day -> words(day.with().marginMw().get(at), 1));
        }
        String title = text(result.isPaired() ? "outages.daysWith" : "outages.days", result.samples());
        return columns.sheet(title, result.days(), "").outdatedIf(outdated);
    }

    private static ToDoubleFunction<Day> percent(ToDoubleFunction<Estimate> part) {
        return day -> 100 * part.applyAsDouble(day.with().deficitChance());
    }

    private Traces<Day> byDay() {
        Map<Period, Day> days = result.days().stream().collect(Collectors.toMap(Day::period, day -> day));
        return Traces.over(result.riskCase().days()).from(day -> Optional.ofNullable(days.get(day)));
    }

    private TimeFigure figure(String titleKey, String unit, Traces<Day> traces) {
        List<Period> hatched = outdated ? result.riskCase().days() : List.of();
        return new TimeFigure(text(titleKey), unit, traces.toList(), hatched);
    }

    private static String percentile(int index) {
        return "P" + RiskResult.PERCENTILES.get(index);
    }

    private static String words(Estimate estimate, double scale) {
        DoubleFunction<String> number =
                value -> Double.isFinite(value) ? Formats.number(scale * value) : value < 0 ? "−∞" : "∞";
        DoubleStream values = DoubleStream.of(estimate.value(), estimate.low(), estimate.high());
        return text("outages.estimate", values.mapToObj(number).toArray());
    }
}
