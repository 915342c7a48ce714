package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Language;
import headroom.message.Message;
import headroom.result.StepMargin;
import headroom.season.Season;
import headroom.season.Season.PlacedRequest;
import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A placement of the season: its verdict, its margins, and each request's reason. Any thread.
 *
 * @param language tells the figures of one language from those of the other
 */
public record SeasonFigures(Season season, Formats formats, boolean outdated, Language language) {
    /** @param scenario that holds it; empty for none */
    public StatusMessage verdict(String scenario) {
        StepMargin lowest = season.lowest();
        int all = season.requests().size();
        long flagged = season.requests().stream()
                .filter(each -> !each.unstudied().isEmpty())
                .count();
        List<String> words = new ArrayList<>();
        words.add(text(
                "season.placed",
                all - season.leftOut().size(),
                all,
                season.requests().stream().filter(PlacedRequest::isMoved).count()));
        words.add(text(
                "queue.seasonLowest",
                ReserveForecast.words(lowest.margin()),
                lowest.margin().reserve(),
                formats.step(step(lowest), lowest.margin().hour())));
        words.add(season.proven() ? text("season.proven") : "");
        words.add(flagged > 0 ? text("queue.seasonUnstudied", flagged) : "");
        words.add(
                season.warnings().isEmpty()
                        ? ""
                        : text("queue.seasonWarnings", season.warnings().size()));
        words.add(scenario.isEmpty() ? "" : text("season.stored", scenario));
        String said = words.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
        if (outdated) {
            return new StatusMessage(Tone.OUTDATED, text("outages.beforeEdit", said));
        }
        Tone tone = ReserveForecast.tone(lowest.margin());
        boolean doubtful =
                flagged > 0 || !season.leftOut().isEmpty() || !season.warnings().isEmpty();
        return new StatusMessage(tone == Tone.QUIET && doubtful ? Tone.WARNING : tone, said);
    }

    public TimeFigure margins() {
        Trace trace = trace(season.margins(), Trace.Style.MARGIN);
        return new TimeFigure(
                text("outages.lowestRestored"), "MW", List.of(trace), outdated ? trace.steps() : List.of());
    }

    /** Those left out first, then those that are flagged, then those that were moved. */
    public Sheet requests() {
        ToIntFunction<PlacedRequest> rank =
                each -> each.period().isEmpty() ? 0 : !each.unstudied().isEmpty() ? 1 : each.isMoved() ? 2 : 3;
        return new SheetColumns<PlacedRequest>()
                .words(
                        "queue.column.request",
                        1.3,
                        each -> each.request().id() + " "
                                + String.join(", ", each.request().equipment()))
                .words(
                        "queue.column.start",
                        1.1,
                        each -> each.period().<Object>map(Period::start).orElse(text("queue.leftOut")))
                .margin(
                        "margins.lowestMw",
                        1,
                        each -> each.lowest()
                                .map(low -> AssessmentFigures.cell(low.margin()))
                                .orElse(""))
                .words(
                        "queue.why",
                        5,
                        each -> Stream.concat(each.reasons().stream(), each.unstudied().stream())
                                .map(formats::readable)
                                .collect(Collectors.joining(" ")))
                .marked((line, each) -> line.in(
                        each.period().isEmpty() ? Tone.DANGER : each.unstudied().isEmpty() ? Tone.QUIET : Tone.WARNING))
                .sheet(
                        text("queue.placements"),
                        season.requests().stream()
                                .sorted(Comparator.comparingInt(rank))
                                .toList(),
                        text("season.noRequests"))
                .outdatedIf(outdated);
    }

    /** The warnings, and the proposals to take work together. */
    public Sheet notes() {
        return new SheetColumns<Message>()
                .words("margins.what", 1, formats::readable)
                .marked((line, note) -> line.in(season.warnings().contains(note) ? Tone.WARNING : Tone.QUIET))
                .sheet(
                        text("queue.notes"),
                        Stream.concat(season.warnings().stream(), season.together().stream())
                                .toList(),
                        text("queue.noNotes"))
                .outdatedIf(outdated);
    }

    static Trace trace(List<StepMargin> margins, Trace.Style style) {
        double[] mw = margins.stream()
                .mapToDouble(step -> step.margin().marginMw().orElse(Double.NaN))
                .toArray();
        return new Trace(
                text("queue.placement"),
                style,
                ChartColour.PURPLE,
                margins.stream().map(SeasonFigures::step).toList(),
                mw);
    }

    private static Period step(StepMargin found) {
        return new Period(found.time(), found.end());
    }
}
