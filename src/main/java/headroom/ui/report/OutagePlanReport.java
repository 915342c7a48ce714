package headroom.ui.report;

import static headroom.message.Messages.text;

import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.chart.ChartStyle;
import headroom.ui.figure.OutageFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.ReviewFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.util.List;

/** The plan of outages, to print: its margins, its Gantt chart and its list. Any thread. */
public final class OutagePlanReport {
    private OutagePlanReport() {}

    /**
     * @param listed the entries to print, of all that the queue has
     * @param shown the period of its charts
     */
    public static byte[] of(Snapshot snapshot, List<QueueEntry> listed, int all, Period shown) {
        Study study = snapshot.sound();
        ChartStyle style = ChartStyle.of(Theme.LIGHT, snapshot).over(shown);
        Html page = Reports.page(text("queue.planTitle", study.settings().name()), style);
        page.note(text("queue.planAbout", Formats.scenario(snapshot.scenario()), listed.size(), all));
        ReserveResults results = snapshot.results().reserves();
        List<Period> steps = study.steps().stream().filter(shown::overlaps).toList();
        List<StepReserves> current = steps.stream()
                .filter(step -> !results.isOutdated(step))
                .flatMap(step -> results.at(step).stream())
                .toList();
        if (current.size() < steps.size()) {
            page.verdict(new StatusMessage(
                    Tone.WARNING, text("queue.planUnsolved", steps.size() - current.size(), steps.size())));
        } else {
            StepMargin.lowest(current, study::isRestored)
                    .ifPresent(low -> page.verdict(new StatusMessage(
                            ReserveForecast.tone(low.margin()),
                            text(
                                    study.settings().countPlaced() ? "queue.planLowestPlaced" : "queue.planLowest",
                                    ReviewFigures.words(low, snapshot.formats())))));
        }
        if (!results.isEmpty()) {
            page.verdict(StatusMessages.warnings(snapshot, results, 0, Integer.MAX_VALUE));
            page.note(text("margins.caveat"));
            page.wide(new OutageFigures(study).margins(results, "", "", List.of(), List.of()));
        }
        QueueFigures figures = new QueueFigures(listed, snapshot.formats());
        figures.gantts(shown).forEach(page::wide);
        page.sheet(figures.sheet());
        return page.bytes();
    }
}
