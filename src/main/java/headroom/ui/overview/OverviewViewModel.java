package headroom.ui.overview;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.study.Link;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.edit.Scenario;
import headroom.ui.chart.Figure;
import headroom.ui.chart.XyFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.GridPoint;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.figure.ZoneMap;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Answers whether the grid is safe and for how long. Each refresh takes a snapshot that has no errors. FX thread. */
final class OverviewViewModel {
    /** Among the dispatches that the map can show, which are otherwise named by their reserves. */
    static final String SCHEDULE = "";

    /** @param compare the words of the button that runs and compares two scenarios; empty if there is only one */
    record Welcome(String title, String advice, String compare, boolean running) {}

    /** Empty once there are margins. */
    final ObjectProperty<Optional<Welcome>> welcome = new SimpleObjectProperty<>(Optional.empty());

    final BooleanProperty solved = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> headline = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> plan = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<List<Tile>> tiles = new SimpleObjectProperty<>(List.of());
    final SingleChoice<String> dispatches = new SingleChoice<>();
    final ObjectProperty<Figure> map = new SimpleObjectProperty<>(XyFigure.EMPTY);

    private final OpenStudy open;
    private final TimeCursor cursor;
    private final Navigator navigator;
    private final RunQueue runs;
    private final LatestTask mapWork;
    private final LatestTask linkWork;

    OverviewViewModel(OpenStudy open, TimeCursor cursor, Navigator navigator, RunQueue runs, Workers workers) {
        this.open = open;
        this.cursor = cursor;
        this.navigator = navigator;
        this.runs = runs;
        dispatches.named(id -> id.equals(SCHEDULE) ? text("overview.ofSchedule") : text("overview.ofReserve", id));
        mapWork = workers.latestTask();
        linkWork = workers.latestTask();
    }

    void refreshStep(Snapshot snapshot) {
        ReserveResults results = snapshot.results().reserves();
        Set<String> reserves = snapshot.sound().reserves().keySet();
        solved.set(!results.isEmpty() && !reserves.isEmpty());
        welcome.set(results.isEmpty() ? Optional.of(welcome(snapshot)) : Optional.empty());
        headline.set(results.isEmpty() ? StatusMessage.NONE : StatusMessages.reserves(snapshot, cursor.step()));
        // The map draws the schedule, so a plan that cannot be carried out must not pass for one that can.
        StatusMessage ofPlan = StatusMessages.schedule(snapshot);
        plan.set(ofPlan.tone() == Tone.QUIET ? StatusMessage.NONE : ofPlan);
        List<Period> ahead =
                snapshot.steps().subList(cursor.step(), snapshot.steps().size());
        boolean outdated = results.isOutdated(ahead.get(0));
        Function<String, Tile> tile = id -> tile(ReserveForecast.of(results, ahead, id), outdated, snapshot.formats());
        tiles.set(reserves.stream().map(tile).toList());
    }

    void refreshMap(Snapshot snapshot) {
        Study study = snapshot.sound();
        List<String> offered = new ArrayList<>();
        snapshot.results().schedule().ifPresent(schedule -> offered.add(SCHEDULE));
        if (!snapshot.results().reserves().isEmpty()) {
            offered.addAll(study.reserves().keySet());
        }
        if (offered.contains(SCHEDULE) && !dispatches.items.get().contains(SCHEDULE)) {
            dispatches.set(SCHEDULE);
        }
        dispatches.offer(offered);
        Period step = snapshot.steps().get(cursor.step());
        String reserve = dispatch();
        mapWork.compute(
                () -> ZoneMap.of(StepState.of(study, step), point(snapshot, step, reserve), snapshot.formats()),
                map::set);
    }

    void run() {
        runs.start(RunKind.RESERVES, RunKind.SCHEDULE);
    }

    void runAndCompare() {
        runs.start(pair(open.snapshot()), RunKind.RESERVES, RunKind.SCHEDULE);
        navigator.navigate(new Target.Page("compare"));
    }

    void openSchedule() {
        navigator.navigate(new Target.Page("schedule"));
    }

    /** The heat map has lanes that are no reserve's, and these lead nowhere. */
    void openReserve(String id) {
        if (open.snapshot()
                .study()
                .filter(study -> study.reserves().containsKey(id))
                .isPresent()) {
            navigator.navigate(new Target.ReserveDetail(id));
        }
    }

    /** Leads to the limit that holds a link, or else to the link's row. */
    void openLink(String id) {
        Snapshot snapshot = open.snapshot();
        String reserve = dispatch();
        int step = cursor.step();
        Link link = snapshot.study().map(study -> study.links().get(id)).orElse(null);
        if (link != null) {
            linkWork.compute(
                    () -> point(snapshot, snapshot.steps().get(step), reserve)
                            .flatMap(point -> point.limit(link).setBy().map(point::target))
                            .orElseGet(() -> Target.StudyCell.of(snapshot.tables(), "links", id)),
                    navigator::navigate);
        }
    }

    /** Leads to the step of the headline, and to the reserve that is worst there. Restored reserves come first. */
    void explain() {
        Snapshot snapshot = open.snapshot();
        Optional<Instant> time = headline.get().time();
        if (time.isEmpty() || snapshot.study().isEmpty()) {
            return;
        }
        cursor.moveTo(time.get());
        Study study = snapshot.study().get();
        Period step = study.steps().get(cursor.step());
        study.reserves().keySet().stream()
                .flatMap(id -> snapshot.results().reserves().margin(step, id).stream())
                .filter(margin -> ReserveForecast.tone(margin) == Tone.DANGER)
                .min(Comparator.comparing((Margin margin) -> !study.isRestored(margin.reserve()))
                        .thenComparingDouble(margin -> margin.marginMw().orElse(Double.NEGATIVE_INFINITY)))
                .ifPresent(worst -> openReserve(worst.reserve()));
    }

    private String dispatch() {
        return Objects.requireNonNullElse(dispatches.get(), SCHEDULE);
    }

    private Welcome welcome(Snapshot snapshot) {
        Study study = snapshot.sound();
        String period = snapshot.formats().period(Period.span(study.steps()));
        List<String> pair = pair(snapshot);
        int steps = study.steps().size();
        String advice = text(
                "overview.welcomeAdvice", study.plants().size(), study.zones().size(), steps, period);
        String compare = pair.size() > 1 ? text("overview.compare", pair.get(1)) : "";
        String title = text("overview.welcome", study.settings().name());
        return new Welcome(title, advice, compare, !runs.queue().isEmpty());
    }

    /** The base, and the present scenario or else the first. */
    private static List<String> pair(Snapshot snapshot) {
        return Stream.concat(Stream.of(Scenario.BASE, snapshot.scenario()), snapshot.scenarios().stream())
                .distinct()
                .limit(2)
                .toList();
    }

    private static Optional<GridPoint> point(Snapshot snapshot, Period step, String reserve) {
        return reserve.equals(SCHEDULE)
                ? GridPoint.ofSchedule(snapshot, StepState.of(snapshot.sound(), step))
                : GridPoint.ofReserve(snapshot, step, reserve, false);
    }

    /** A reserve's margin at the cursor, its lowest from there on, and its next deficit. */
    private static Tile tile(ReserveForecast ahead, boolean outdatedNow, Formats formats) {
        Tone tone = outdatedNow ? Tone.OUTDATED : ReserveForecast.tone(ahead.now());
        StatusMessage deficit = nextDeficit(ahead, formats);
        Optional<String> lowest = ahead.lowest().map(low -> text("overview.lowest", Formats.mw(low.marginMw())));
        Optional<String> when = ahead.lowest().map(low -> formats.step(low.step(), low.hour()));
        List<String> notes = List.of(lowest.orElse(""), when.orElse(""), deficit.text());
        String id = ahead.reserve();
        return new Tile(id, id, ReserveForecast.words(ahead.now()), tone, tone, notes, deficit.tone());
    }

    private static StatusMessage nextDeficit(ReserveForecast ahead, Formats formats) {
        if (ahead.outdated()) {
            return new StatusMessage(Tone.WARNING, text("overview.outdated"));
        }
        if (ahead.nextDeficit().isPresent()) {
            boolean now = ahead.now()
                    .filter(margin -> margin.status() == MarginStatus.DEFICIT)
                    .isPresent();
            ReserveForecast.StepValue next = ahead.nextDeficit().get();
            String when = formats.shortStep(next.step(), next.hour());
            return new StatusMessage(Tone.DANGER, text(now ? "overview.inDeficit" : "overview.deficitAt", when));
        }
        return ahead.gaps() > 0
                ? new StatusMessage(Tone.WARNING, text("overview.gaps", ahead.gaps()))
                : new StatusMessage(Tone.QUIET, text("overview.noDeficit"));
    }
}
