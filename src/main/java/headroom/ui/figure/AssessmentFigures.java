package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.outage.OutageAssessment;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One outage's assessment, for the window and its report. Any thread. */
public final class AssessmentFigures {
    private final Study study;
    private final OutageAssessment found;
    private final Formats formats;

    public AssessmentFigures(Study study, OutageAssessment found) {
        this.study = study;
        this.found = found;
        formats = new Formats(study.settings().timeZone());
    }

    /** For an assessment that may still be on its way. */
    public static StatusMessage verdict(BackgroundSolve.SolveState<OutageAssessment> state, boolean chosen) {
        return !state.failure().isEmpty()
                ? new StatusMessage(Tone.WARNING, state.failure())
                : state.answer()
                        .map(answer -> new AssessmentFigures(answer.from(), answer.value()).verdict())
                        .orElse(new StatusMessage(
                                Tone.INFO, text(chosen ? "outages.assessing" : "outages.chooseAdvice")));
    }

    /** It is quiet only if every restored reserve holds throughout, on limits that were studied. */
    public StatusMessage verdict() {
        StepMargin with = StepMargin.lowest(found.with(), study::isRestored).orElseThrow();
        StepMargin without =
                StepMargin.lowest(found.without(), study::isRestored).orElseThrow();
        List<String> words = new ArrayList<>(List.of(text(
                "outages.verdict",
                found.outage().label(),
                words(with),
                with.margin().reserve(),
                formats.step(step(with)),
                words(without))));
        if (!found.forced().isEmpty()) {
            words.add(text("outages.forces", found.forced().size(), found.with().size()));
        }
        words.add(text("outages.clashes", found.clashes().size()));
        if (!found.warnings().isEmpty()) {
            words.add(text("outages.unstudied"));
        }
        if (found.unjudgedHours() > 0) {
            words.add(text("planning.unjudged", found.unjudgedHours()));
        }
        Tone tone = ReserveForecast.tone(Optional.of(with.margin()));
        boolean doubtful = !found.clashes().isEmpty() || !found.warnings().isEmpty() || found.unjudgedHours() > 0;
        return new StatusMessage(
                tone == Tone.QUIET && doubtful ? Tone.WARNING : tone,
                String.join(" ", words),
                Optional.of(with.time()));
    }

    public StatusMessage warnings() {
        return new StatusMessage(Tone.WARNING, StatusMessages.sentences(found.warnings()));
    }

    /** @param reserve empty for the lowest of the restored ones */
    public TimeFigure margins(String reserve) {
        Predicate<String> reserves = reserve.isEmpty() ? study::isRestored : reserve::equals;
        return new TimeFigure(
                reserve.isEmpty() ? text("outages.lowestRestored") : reserve,
                "MW",
                List.of(
                        OutageFigures.trace(
                                text("outages.withIt"),
                                Trace.Style.MARGIN,
                                ChartColour.ACCENT,
                                found.steps(),
                                ReserveResults.of(found.with(), false),
                                reserves),
                        OutageFigures.trace(
                                text("outages.withoutIt"),
                                Trace.Style.DASHED,
                                ChartColour.TEXT,
                                found.steps(),
                                ReserveResults.of(found.without(), false),
                                reserves)));
    }

    public Sheet lowest() {
        List<Line> lines = study.reserves().keySet().stream()
                .map(reserve -> {
                    StepMargin with =
                            StepMargin.lowest(found.with(), reserve::equals).orElseThrow();
                    StepMargin without =
                            StepMargin.lowest(found.without(), reserve::equals).orElseThrow();
                    return Line.of(
                                    reserve,
                                    cell(without.margin()),
                                    cell(with.margin()),
                                    with.margin().marginOrLeastMw()
                                            - without.margin().marginOrLeastMw(),
                                    step(with))
                            .at(with.time());
                })
                .toList();
        return new Sheet(
                text("outages.lowest"),
                List.of(
                        Heading.words("margins.reserve", 1),
                        Heading.margin(text("outages.withoutIt"), 1.2),
                        Heading.margin(text("outages.withIt"), 1),
                        Heading.number("outages.change", 1),
                        Heading.words("margins.when", 1.8)),
                lines,
                text("margins.noReserves"));
    }

    public Sheet forced() {
        return new Sheet(
                text("outages.forced"),
                List.of(Heading.words("margins.when", 1), Heading.words("margins.what", 2.4)),
                found.forced().stream()
                        .map(forced -> Line.of(
                                        forced.step(),
                                        forced.actions().isEmpty()
                                                ? text("margins.restoration." + forced.status())
                                                : forced.actions().stream()
                                                        .map(id -> StatusMessages.actionName(study, id))
                                                        .collect(Collectors.joining("; ")))
                                .in(forced.actions().isEmpty() ? Tone.DANGER : Tone.QUIET)
                                .at(forced.step().start()))
                        .toList(),
                text("outages.noneForced"));
    }

    public Sheet neighbours() {
        return new Sheet(
                text("outages.neighbours"),
                List.of(
                        Heading.words("outages.outage", 1.9),
                        Heading.words("outages.statusName", 1.1),
                        Heading.words("outages.clash", 2),
                        Heading.margin(text("outages.together"), 1.4),
                        Heading.number("outages.cost", 1.4)),
                found.neighbours().stream()
                        .map(other -> Line.of(
                                        other.outage().label(),
                                        text("outages.status." + other.outage().status()),
                                        other.clashes().stream()
                                                .map(clash -> text("outages.clash." + clash))
                                                .collect(Collectors.joining("; ")),
                                        cell(other.together()),
                                        other.costMw())
                                .in(other.clashes().isEmpty() ? Tone.QUIET : Tone.DANGER)
                                .at(other.time()))
                        .toList(),
                text("outages.noNeighbours"));
    }

    /** Its MW, or why it has none. */
    public static Object cell(Margin margin) {
        return margin.marginMw().isPresent()
                ? (Object) margin.marginOrLeastMw()
                : ReserveForecast.words(Optional.of(margin));
    }

    private static String words(StepMargin found) {
        return ReserveForecast.words(Optional.of(found.margin()));
    }

    private static Period step(StepMargin found) {
        return new Period(found.time(), found.end());
    }
}
