package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Entries of the outage queue in words, as a table and as a Gantt chart to print. Any thread. */
public record QueueFigures(List<QueueEntry> entries, Formats formats) {
    private static final int LANES_A_PAGE = 45;
    private static final Fill WAITING = new Fill(ChartColour.ACCENT, 0.85, true);
    private static final Fill COUNTED = new Fill(ChartColour.QUIET, 0.7);
    private static final Fill DROPPED = new Fill(ChartColour.QUIET, 0.2);

    /** Its dates, its pattern, and who wants it for what. */
    public static String about(QueueEntry entry, Formats formats) {
        List<String> parts = new ArrayList<>();
        entry.span().ifPresent(span -> parts.add(formats.datedPeriod(span)));
        parts.add(work(entry));
        entry.request().ifPresent(asked -> {
            if (Double.isFinite(asked.recallHours())) {
                parts.add(text("queue.recallIn", asked.recallHours()));
            }
            if (!asked.after().isEmpty()) {
                parts.add(text("queue.afterOthers", String.join(" ", asked.after())));
            }
            parts.addAll(List.of(
                    asked.origin().ticket(),
                    asked.origin().requester(),
                    asked.crew(),
                    asked.origin().reason()));
        });
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** Such as {@code 24 h, daily from 08:00 to 16:00, 3 times, every 14 days}. */
    public static String work(QueueEntry entry) {
        List<String> parts = new ArrayList<>(List.of(text("queue.hours", entry.hours())));
        entry.request().map(OutageRequest::pattern).ifPresent(pattern -> {
            if (pattern.daily()) {
                parts.add(text(
                        "queue.dailyFrom",
                        pattern.dayStart().toString(),
                        pattern.dayStart().plus(pattern.dayLength()).toString()));
            }
            if (pattern.occurrences() > 1) {
                parts.add(text("queue.recurs", pattern.occurrences(), pattern.everyDays()));
            }
        });
        Outage first = entry.dated().work().parts().get(0);
        if (first.kind() == OutageKind.RESTRICTED
                && Double.isFinite(first.rangeMw().high())) {
            parts.add(text("queue.deratedTo", Formats.mw(first.rangeMw().high())));
        } else if (first.kind() != OutageKind.OUT) {
            parts.add(text("data.state." + first.kind().name().toLowerCase(Locale.ROOT)));
        }
        return String.join(", ", parts);
    }

    public Sheet sheet() {
        return new SheetColumns<QueueEntry>()
                .words("queue.column.request", 2, entry -> entry.work().label())
                .words(
                        "queue.column.ticket",
                        1,
                        entry -> entry.text(asked -> asked.origin().ticket()))
                .words("outages.statusName", 1, QueueEntry::statusText)
                .words(
                        "margins.when",
                        2,
                        entry -> entry.span().map(formats::datedPeriod).orElse(text("queue.noDates")))
                .words("queue.column.work", 2, QueueFigures::work)
                .words("queue.column.crew", 1, entry -> entry.text(OutageRequest::crew))
                .words(
                        "queue.column.reason",
                        2,
                        entry -> entry.text(asked -> asked.origin().reason()))
                .sheet(text("queue.count", entries.size()), entries, text("queue.empty"));
    }

    /** Of the entries that have work in a period, with as many lanes to each chart as fit a page. */
    public List<LaneFigure> gantts(Period shown) {
        List<LaneFigure.Lane> lanes = entries.stream()
                .filter(entry -> entry.periods().stream().anyMatch(shown::overlaps))
                .map(QueueFigures::lane)
                .toList();
        List<LaneFigure.Key> keys = List.of(
                WAITING.key("queue.shown.WAITING"),
                COUNTED.key("outages.status.APPROVED"),
                DROPPED.key("queue.shown.DROPPED"));
        double namePixels = LaneFigure.roomFor(lanes.stream().map(LaneFigure.Lane::name));
        return IntStream.iterate(0, first -> first < lanes.size(), first -> first + LANES_A_PAGE)
                .mapToObj(first -> lanes.subList(first, Math.min(lanes.size(), first + LANES_A_PAGE)))
                .map(page -> new LaneFigure(text("queue.timeline"), "", page, keys, List.of(), namePixels))
                .toList();
    }

    private static LaneFigure.Lane lane(QueueEntry entry) {
        Fill fill = entry.status().isOpen() ? WAITING : entry.isDropped() ? DROPPED : COUNTED;
        Stream<LaneFigure.Bar> bars = entry.periods().stream()
                .map(period -> new LaneFigure.Bar(period, fill, "", Double.NaN, entry.statusText()));
        return new LaneFigure.Lane(entry.work().id(), entry.label(), bars.toList());
    }
}
