package headroom.ui.figure;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.outage.OutageAssessment;
import headroom.result.Margin;
import headroom.result.StepReserves;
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
import headroom.ui.chart.Trace.Style;
import headroom.ui.workspace.ReserveResults;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A study's outages, and its margins on the same time axis. Any thread. */
public record OutageFigures(Study study, Period shown) {
    private static final Map<OutageStatus, Fill> FILLS = Map.of(
            OutageStatus.REQUESTED, new Fill(ChartColour.ACCENT, 0.85, true),
            OutageStatus.APPROVED, new Fill(ChartColour.QUIET, 0.7),
            OutageStatus.REJECTED, new Fill(ChartColour.QUIET, 0.2));

    /** Requests first, as they were made, so that one does not change its place when it is moved. The rest by start. */
    public static List<Outage> inOrder(List<Outage> outages) {
        Function<Outage, Instant> requestsFirst = outage -> outage.status() == OutageStatus.REQUESTED
                ? Instant.MIN
                : outage.period().start();
        return outages.stream().sorted(Comparator.comparing(requestsFirst)).toList();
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
                .map(outage -> new LaneFigure.Lane(laneId(outage), outage.label(), List.of(bar(outage))))
                .toList();
        List<LaneFigure.Key> keys = Stream.of(OutageStatus.REQUESTED, OutageStatus.APPROVED, OutageStatus.REJECTED)
                .map(status -> requireNonNull(FILLS.get(status)).key("outages.status." + status))
                .toList();
        String title =
                text("outages.gantt", lanes.size(), study.planning().outages().size());
        return new LaneFigure(title, "", lanes, keys, List.of(), namePixels());
    }

    /** @param reserve empty for the lowest of the restored ones */
    public TimeFigure margins(ReserveResults results, String reserve, Optional<OutageAssessment> assessment) {
        Predicate<String> reserves = reserve.isEmpty() ? study::isRestored : reserve::equals;
        ToDoubleFunction<Period> approvedMw =
                lowestMw(List.copyOf(results.solved().values()), reserves);
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of(text("outages.asApproved"), Style.MARGIN, ChartColour.QUIET, study.steps(), approvedMw));
        assessment.ifPresent(found -> {
            boolean approved = found.outage().isApproved();
            String label = found.outage().label();
            String name = text(approved ? "outages.without" : "outages.with", label);
            ToDoubleFunction<Period> otherMw = lowestMw(approved ? found.without() : found.with(), reserves);
            traces.add(Trace.of(name, Style.LINE, ChartColour.ACCENT, found.steps(), otherMw));
        });
        return new TimeFigure(text("outages.margins"), "MW", traces, results.outdated(), namePixels());
    }

    /** The lowest margin of some reserves. It has a gap wherever one of them has none. */
    static ToDoubleFunction<Period> lowestMw(List<StepReserves> solved, Predicate<String> reserves) {
        ReserveResults results = ReserveResults.of(solved, false);
        return step -> results.at(step)
                .flatMap(found -> found.lowest(reserves))
                .map(Margin::marginOrLeastMw)
                .orElse(Double.NaN);
    }

    static String status(Outage outage) {
        return text("outages.status." + outage.status());
    }

    private LaneFigure.Bar bar(Outage outage) {
        String label = outage.kind() == OutageKind.OUT ? status(outage) : kind(outage);
        Fill fill = requireNonNull(FILLS.get(outage.status()));
        return new LaneFigure.Bar(outage.period(), fill, label, Double.NaN, detail(outage));
    }

    private double namePixels() {
        return LaneFigure.roomFor(study.planning().outages().stream().map(Outage::label));
    }

    private String detail(Outage outage) {
        Unit unit = study.units().get(outage.equipment());
        String plant = unit == null ? "" : study.plant(unit.plant()).name();
        return status(outage) + ", " + kind(outage) + (plant.isEmpty() ? "" : ", " + plant);
    }

    private static String kind(Outage outage) {
        return text("data.state." + outage.kind().name().toLowerCase(Locale.ROOT));
    }
}
