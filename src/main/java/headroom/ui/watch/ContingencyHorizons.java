package headroom.ui.watch;

import static headroom.message.Messages.text;

import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import headroom.ui.chart.LaneFigure;
import headroom.ui.figure.SecurityFigures;
import headroom.ui.figure.SecurityFigures.PeriodVerdict;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.watch.HorizonResult;
import headroom.watch.WatchState;
import headroom.watch.WatchState.HorizonStatus;
import java.util.List;
import java.util.Optional;

/** The tile and the findings of a horizon that analyses contingencies. Any thread. */
final class ContingencyHorizons {
    record HorizonFindings(LaneFigure strip, Period span, Sheet findings, StatusMessage warnings) {}

    private ContingencyHorizons() {}

    /** It says "secure" only if every step was judged, from inputs that still hold. */
    static Tile tile(HorizonStatus status, WatchState state) {
        boolean stale = status.isStale(state.now());
        List<Period> periods = status.result().map(HorizonResult::periods).orElse(List.of());
        SecurityFigures figures = new SecurityFigures(periods, security(status.result()), period -> false);
        long unjudged = figures.count(PeriodVerdict.UNJUDGED);
        Optional<TimedFinding> worst = figures.worst();
        String figure;
        if (status.result().isEmpty() || unjudged == periods.size()) {
            figure = status.result().isEmpty() ? "–" : text("margins.status.NO_DATA");
        } else if (worst.isPresent()) {
            figure = text("flows.verdict.INSECURE");
        } else {
            figure = text(
                    stale || status.behind()
                            ? "chart.outdated"
                            : unjudged > 0 ? "flows.partlyJudged" : "flows.verdict.SECURE");
        }
        Formats formats = new Formats(state.source().study().timeZone());
        String gaps = unjudged == 0 || unjudged == periods.size() ? "" : text("watch.tile.gaps", unjudged);
        List<String> notes = List.of(
                worst.map(found -> SecurityFigures.brief(found.finding())).orElse(gaps),
                worst.map(found -> text("flows.tileWhen", formats.shortTime(found.start()), figures.insecure()))
                        .orElse(basis(figures.judged())),
                WatchSheets.age(status, state.now()));
        Tone tone = stale ? Tone.OUTDATED : worst.isPresent() ? Tone.DANGER : Tone.QUIET;
        boolean doubtful = unjudged > 0 || !figures.warnings().isEmpty();
        Tone mark = tone == Tone.QUIET && doubtful ? Tone.WARNING : tone;
        WatchHorizon horizon = status.horizon();
        return new Tile(
                horizon.id(), WatchSheets.name(horizon), figure, tone, mark, notes, stale ? Tone.WARNING : Tone.QUIET);
    }

    static HorizonFindings findings(
            WatchHorizon horizon,
            List<Period> periods,
            Optional<HorizonResult> result,
            boolean outdated,
            Formats formats) {
        SecurityFigures figures = new SecurityFigures(periods, security(result), period -> outdated);
        Period span = Period.span(periods);
        String title = text("flows.horizonFindings", WatchSheets.name(horizon));
        String basis = basis(figures.judged());
        return new HorizonFindings(
                figures.strip(basis.isEmpty() ? text("flows.security") : basis),
                span,
                figures.findings(title, span, figures.listed(span), formats),
                figures.fewWarnings());
    }

    private static List<StepSecurity> security(Optional<HorizonResult> result) {
        return result.map(HorizonResult::security).orElse(List.of());
    }

    private static String basis(List<StepSecurity> steps) {
        long planned = steps.stream()
                .filter(step -> step.basis() == StepSecurity.DispatchBasis.PLAN)
                .count();
        String key = planned == 0
                ? "flows.fromForecast"
                : planned < steps.size() ? "watch.tile.MIXED" : "watch.tile.SCHEDULE";
        return steps.isEmpty() ? "" : text(key);
    }
}
