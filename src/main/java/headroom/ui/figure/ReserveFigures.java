package headroom.ui.figure;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.study.Zone;
import headroom.study.step.StepState;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Bar;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.chart.LaneFigure.Lane;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reserves of a scenario that has no errors. */
public final class ReserveFigures {
    /** A margin under this share of its requirement is thin. */
    private static final double THIN_SHARE = 0.25;

    private static final Fill DEFICIT = new Fill(ChartColour.DANGER, 1, true);
    private static final Fill WATCHED_DEFICIT = new Fill(ChartColour.DANGER, 0.38, true);
    private static final Fill THIN = new Fill(ChartColour.WARNING, 0.55, false);
    private static final Fill NO_DATA = new Fill(ChartColour.SAND, 0.35, false);
    private static final Fill NO_MARGIN = new Fill(ChartColour.TEXT, 0.85, false);

    private final Study study;
    private final ReserveResults results;

    public ReserveFigures(Snapshot snapshot, boolean againstPlan) {
        this(snapshot.study().orElseThrow(), snapshot.results().reserves(againstPlan));
    }

    public ReserveFigures(Study study, ReserveResults results) {
        this.study = study;
        this.results = results;
    }

    public LaneFigure heatMap() {
        List<Lane> lanes = new ArrayList<>(
                study.reserves().keySet().stream().map(this::lane).toList());
        Stream.of(lane("margins.actionsLane", this::actionCell), lane("margins.warningsLane", this::warningCell))
                .filter(lane -> !lane.cells().isEmpty())
                .forEach(lanes::add);
        List<LaneFigure.Key> keys = new ArrayList<>(List.of(
                new LaneFigure.Key(text("margins.ample"), new Fill(ChartColour.QUIET, 0.22, false)),
                new LaneFigure.Key(text("margins.thin"), THIN),
                new LaneFigure.Key(text("margins.deficit"), DEFICIT),
                new LaneFigure.Key(text("margins.watchedDeficit"), WATCHED_DEFICIT)));
        Set<Fill> used = lanes.stream()
                .flatMap(lane -> lane.cells().stream())
                .map(Bar::fill)
                .collect(Collectors.toSet());
        Stream.of(
                        new LaneFigure.Key(text("margins.noMargin"), NO_MARGIN),
                        new LaneFigure.Key(text("margins.status.NO_DATA"), NO_DATA))
                .filter(key -> used.contains(key.fill()))
                .forEach(keys::add);
        return new LaneFigure(
                text("margins.heatMap", study.settings().loadCentre()), "MW", lanes, keys, results.outdated());
    }

    public TimeFigure margin(String reserve) {
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of(
                text("margins.marginTrace"),
                Trace.Style.MARGIN,
                ChartColour.QUIET,
                study.steps(),
                step -> results.marginMw(step, reserve)));
        traces.add(Trace.of(
                text("margins.requirement"),
                Trace.Style.DASHED,
                ChartColour.PURPLE,
                study.steps(),
                step -> results.figures(step, reserve)
                        .map(Margin.Figures::requiredMw)
                        .orElse(Double.NaN)));
        Trace after = Trace.of(
                text("margins.afterActions"),
                Trace.Style.LINE,
                ChartColour.ACCENT,
                study.steps(),
                step -> after(step, reserve)
                        .map(margin -> margin.marginMw().orElse(Double.NaN))
                        .orElse(Double.NaN));
        if (after.hasValues()) {
            traces.add(after);
        }
        return new TimeFigure(text("margins.chart", reserve), "MW", traces, results.outdated());
    }

    /** The margin once the step's restoration actions are taken. */
    public Optional<Margin> after(Period step, String reserve) {
        return results.at(step)
                .map(StepReserves::restoration)
                .flatMap(restoration -> restoration.marginsAfter().stream()
                        .filter(margin -> margin.reserve().equals(reserve))
                        .findFirst());
    }

    public TimeFigure load() {
        Map<Period, StepState> states =
                study.steps().stream().collect(Collectors.toMap(step -> step, step -> StepState.of(study, step)));
        BiFunction<Period, Function<Zone, Value>, Double> total = (step, cell) -> study.zones().values().stream()
                .mapToDouble(zone -> requireNonNull(states.get(step)).of(cell.apply(zone)))
                .sum();
        return new TimeFigure(
                text("margins.load"),
                "MW",
                List.of(
                        Trace.of(
                                text("margins.load"),
                                Trace.Style.LINE,
                                ChartColour.QUIET,
                                study.steps(),
                                step -> total.apply(step, Zone::loadMw)),
                        Trace.of(
                                text("margins.netLoad"),
                                Trace.Style.DASHED,
                                ChartColour.QUIET,
                                study.steps(),
                                step -> total.apply(step, Zone::loadMw) - total.apply(step, Zone::fixedMw))));
    }

    public Sheet lowest() {
        List<Line> lines = study.reserves().keySet().stream()
                .map(reserve -> {
                    ReserveForecast forecast = ReserveForecast.of(results, study.steps(), reserve);
                    long deficits = study.steps().stream()
                            .filter(step -> results.marginMw(step, reserve) < Margin.DEFICIT_MW)
                            .count();
                    return Line.of(
                                    reserve,
                                    forecast.lowest()
                                            .map(ReserveForecast.StepValue::marginMw)
                                            .orElse(Double.NaN),
                                    forecast.lowest()
                                            .<Object>map(ReserveForecast.StepValue::step)
                                            .orElse(""),
                                    forecast.nextDeficit()
                                            .<Object>map(ReserveForecast.StepValue::step)
                                            .orElse(""),
                                    (double) deficits,
                                    (double) forecast.gaps())
                            .in(deficits > 0 ? Tone.DANGER : forecast.gaps() > 0 ? Tone.WARNING : Tone.QUIET);
                })
                .toList();
        return new Sheet(
                        text("margins.lowestTitle", study.settings().loadCentre()),
                        List.of(
                                Heading.words("margins.reserve", 1),
                                Heading.margin(text("margins.lowestMw"), 1),
                                Heading.words("margins.when", 1.5),
                                Heading.words("margins.firstDeficit", 1.5),
                                Heading.number("margins.stepsInDeficit", 1),
                                Heading.number("margins.stepsWithout", 1)),
                        lines,
                        text("margins.noReserves"))
                .outdatedIf(!results.outdated().isEmpty());
    }

    /** Every step that needs an action or has a warning. */
    public Sheet actions() {
        List<Line> lines = new ArrayList<>();
        List<Message> standing = List.of();
        for (Period step : study.steps()) {
            results.at(step)
                    .flatMap(this::actionCell)
                    .ifPresent(cell -> lines.add(Line.of(step, cell.detail().replace("\n", "; "))
                            .in(cell.fill().flagged() ? Tone.WARNING : Tone.QUIET)));
            // A warning has a line where it begins and one where it ends, however many steps lie between.
            List<Message> warnings = results.at(step).map(StepReserves::doubts).orElse(standing);
            for (Message warning : standing) {
                if (!warnings.contains(warning)) {
                    lines.add(Line.of(step, text("margins.noLonger", warning)));
                }
            }
            for (Message warning : warnings) {
                if (!standing.contains(warning)) {
                    lines.add(Line.of(step, text("margins.fromHere", warning)).in(Tone.WARNING));
                }
            }
            standing = warnings;
        }
        return new Sheet(
                        text("margins.actionsTitle"),
                        List.of(Heading.words("margins.when", 1), Heading.words("margins.what", 2.2)),
                        lines,
                        text("margins.noActions"))
                .outdatedIf(!results.outdated().isEmpty());
    }

    /** The plants and resources behind a margin. */
    public Sheet dispatch(Period step, String reserve) {
        List<Line> lines = new ArrayList<>();
        results.figures(step, reserve).map(Margin.Figures::dispatch).ifPresent(dispatch -> {
            for (Plant plant : study.plants().values()) {
                List<Unit> running = plant.units().stream()
                        .filter(unit -> dispatch.unitMw().containsKey(unit.id()))
                        .toList();
                lines.add(Line.of(
                        plant.name(),
                        text("margins.unitsOf", running.size(), plant.units().size()),
                        running.stream()
                                .mapToDouble(unit -> dispatch.unitMw().getOrDefault(unit.id(), 0.0))
                                .sum()));
            }
            study.resources()
                    .keySet()
                    .forEach(id ->
                            lines.add(Line.of(id, "", dispatch.resourceMw().getOrDefault(id, Double.NaN))));
            study.links()
                    .keySet()
                    .forEach(id -> lines.add(
                            Line.of(id, text("margins.link"), dispatch.flowMw().getOrDefault(id, Double.NaN))));
        });
        return new Sheet(
                        text("margins.dispatch"),
                        List.of(
                                Heading.words("margins.source", 2.1),
                                Heading.number("margins.units", 1.1),
                                Heading.number("margins.mw", 1)),
                        lines,
                        text("margins.noDispatch"))
                .outdatedIf(results.isOutdated(step));
    }

    private Lane lane(String reserve) {
        double highestMw = study.steps().stream()
                .mapToDouble(step -> results.marginMw(step, reserve))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return new Lane(
                reserve,
                reserve,
                study.steps().stream()
                        .flatMap(step ->
                                results.margin(step, reserve).map(margin -> cell(step, margin, highestMw)).stream())
                        .toList());
    }

    private Bar cell(Period step, Margin margin, double highestMw) {
        Margin.Figures figures = margin.figures();
        if (margin.status() == MarginStatus.NO_DATA) {
            return new Bar(step, NO_DATA, "", Double.NaN, ReserveForecast.words(Optional.of(margin)));
        }
        if (figures == null) {
            return new Bar(
                    step,
                    NO_MARGIN,
                    margin.status() == MarginStatus.UNKNOWN ? "?" : "×",
                    Double.NaN,
                    ReserveForecast.words(Optional.of(margin)));
        }
        double mw = figures.marginMw();
        Fill fill = margin.status() == MarginStatus.DEFICIT
                ? (study.reserve(margin.reserve()).restore() ? DEFICIT : WATCHED_DEFICIT)
                : mw < THIN_SHARE * figures.requiredMw()
                        ? THIN
                        : new Fill(
                                ChartColour.QUIET, 0.1 + 0.32 * (1 - Math.max(0, mw) / Math.max(1, highestMw)), false);
        return new Bar(
                step,
                fill,
                Formats.number(mw),
                mw,
                text("margins.cell", Formats.mw(mw), Formats.mw(figures.requiredMw())));
    }

    private Lane lane(String nameKey, Function<StepReserves, Optional<Bar>> cell) {
        return new Lane(
                nameKey,
                text(nameKey),
                study.steps().stream()
                        .flatMap(step -> results.at(step).flatMap(cell).stream())
                        .toList());
    }

    private Optional<Bar> actionCell(StepReserves solved) {
        Period step = new Period(solved.start(), solved.end());
        return Optional.ofNullable(solved.restoration())
                .filter(found -> found.status() != RestorationStatus.NOT_NEEDED)
                .map(found -> found.status() == RestorationStatus.RESTORED
                        ? new Bar(
                                step,
                                new Fill(ChartColour.ACCENT, 0.35, false),
                                Integer.toString(found.actions().size()),
                                Double.NaN,
                                found.actions().stream()
                                        .map(id -> StatusMessages.actionName(study, id))
                                        .collect(Collectors.joining("\n")))
                        : new Bar(step, DEFICIT, "×", Double.NaN, text("margins.restoration." + found.status())));
    }

    private Optional<Bar> warningCell(StepReserves solved) {
        return Optional.of(solved.doubts())
                .filter(warnings -> !warnings.isEmpty())
                .map(warnings -> new Bar(
                        new Period(solved.start(), solved.end()),
                        new Fill(ChartColour.WARNING, 1, true),
                        "!",
                        Double.NaN,
                        warnings.stream().map(Message::text).collect(Collectors.joining("\n"))));
    }
}
