package headroom.ui.figure;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.outage.OutageAssessment;
import headroom.result.Margin;
import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.workspace.ReserveResults;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's outages, and its margins on the same time axis. Any thread. */
public final class OutageFigures {
    private static final Map<OutageStatus, Fill> FILLS = Map.of(
            OutageStatus.REQUESTED, new Fill(ChartColour.ACCENT, 0.85, true),
            OutageStatus.APPROVED, new Fill(ChartColour.QUIET, 0.7, false),
            OutageStatus.REJECTED, new Fill(ChartColour.QUIET, 0.2, false));

    private final Study study;
    private final Period shown;

    public OutageFigures(Study study, Period shown) {
        this.study = study;
        this.shown = shown;
    }

    /** Requests first, as they were made, so that one does not change its place when it is moved. The rest by start. */
    public static List<Outage> inOrder(List<Outage> outages) {
        return outages.stream()
                .sorted(Comparator.comparing(outage -> outage.status() == OutageStatus.REQUESTED
                        ? Instant.MIN
                        : outage.period().start()))
                .toList();
    }

    public static String laneId(Outage outage) {
        return Long.toString(outage.place().rowKey());
    }

    /** @param search a part of an outage's id, equipment, plant or status */
    public LaneFigure gantt(String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        List<LaneFigure.Lane> lanes = inOrder(study.planning().outages()).stream()
                .filter(outage -> outage.period().overlaps(shown))
                .filter(outage -> (outage.label() + " " + detail(outage))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .map(outage -> new LaneFigure.Lane(
                        laneId(outage),
                        outage.label(),
                        List.of(new LaneFigure.Bar(
                                outage.period(),
                                requireNonNull(FILLS.get(outage.status())),
                                outage.kind() == OutageKind.OUT
                                        ? text("outages.status." + outage.status())
                                        : kind(outage),
                                Double.NaN,
                                detail(outage)))))
                .toList();
        return new LaneFigure(
                text("outages.gantt", lanes.size(), study.planning().outages().size()),
                "",
                lanes,
                Stream.of(OutageStatus.REQUESTED, OutageStatus.APPROVED, OutageStatus.REJECTED)
                        .map(status ->
                                new LaneFigure.Key(text("outages.status." + status), requireNonNull(FILLS.get(status))))
                        .toList(),
                List.of(),
                namePixels());
    }

    /** @param reserve empty for the lowest of the restored ones */
    public TimeFigure margins(ReserveResults results, String reserve, Optional<OutageAssessment> assessment) {
        Predicate<String> reserves = reserve.isEmpty() ? study::isRestored : reserve::equals;
        List<Trace> traces = new ArrayList<>(List.of(trace(
                text("outages.asApproved"), Trace.Style.MARGIN, ChartColour.QUIET, study.steps(), results, reserves)));
        assessment.ifPresent(found -> {
            boolean approved = found.outage().isApproved();
            traces.add(trace(
                    text(
                            approved ? "outages.without" : "outages.with",
                            found.outage().label()),
                    Trace.Style.LINE,
                    ChartColour.ACCENT,
                    found.steps(),
                    ReserveResults.of(approved ? found.without() : found.with(), false),
                    reserves));
        });
        return new TimeFigure(text("outages.margins"), "MW", traces, results.outdated(), namePixels());
    }

    /** The lowest margin of some reserves. It has a gap wherever one of them has none. */
    static Trace trace(
            String name,
            Trace.Style style,
            ChartColour colour,
            List<Period> steps,
            ReserveResults results,
            Predicate<String> reserves) {
        return Trace.of(
                name,
                style,
                colour,
                steps,
                step -> results.at(step)
                        .flatMap(found -> found.lowest(reserves))
                        .map(Margin::marginOrLeastMw)
                        .orElse(Double.NaN));
    }

    private double namePixels() {
        return LaneFigure.roomFor(study.planning().outages().stream().map(Outage::label));
    }

    private String detail(Outage outage) {
        Unit unit = study.units().get(outage.equipment());
        return Stream.of(
                        text("outages.status." + outage.status()),
                        kind(outage),
                        unit == null ? "" : study.plant(unit.plant()).name())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String kind(Outage outage) {
        return text("data.state." + outage.kind().name().toLowerCase(Locale.ROOT));
    }
}
