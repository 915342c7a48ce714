package headroom.ui.watch;

import static headroom.message.Messages.text;

import headroom.result.Alarm;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SheetColumns;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.watch.HorizonResult;
import headroom.watch.WatchState;
import headroom.watch.WatchState.HorizonStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The watch's tables, tiles and sentences. Any thread. */
public final class WatchSheets {
    private WatchSheets() {}

    /** From its reach, so that the name stays true when the table is edited. */
    static String name(WatchHorizon horizon) {
        return horizon.contingencies() ? text("flows.horizon", reach(horizon)) : reach(horizon);
    }

    private static String reach(WatchHorizon horizon) {
        if (horizon.kind() != WatchHorizon.Cadence.ROLLING) {
            return text("watch.kind." + horizon.kind());
        }
        boolean days = horizon.toHours() > 72 && horizon.fromHours() % 24 == 0 && horizon.toHours() % 24 == 0;
        int unitHours = days ? 24 : 1;
        return text(
                days ? "watch.days" : "watch.hours", horizon.fromHours() / unitHours, horizon.toHours() / unitHours);
    }

    static String duration(Duration time) {
        long seconds = Math.max(0, time.toSeconds());
        return seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }

    /** Those that stand first, and then the newest. */
    static List<Alarm> inOrder(List<Alarm> alarms) {
        Comparator<Alarm> oldestFirst = Comparator.comparing(Alarm::stands).thenComparing(Alarm::raisedAt);
        return alarms.stream()
                .sorted(oldestFirst.reversed().thenComparing(Alarm::start))
                .toList();
    }

    /** Such as "Real time is stale". */
    static String fault(Alarm alarm, Snapshot snapshot) {
        if (alarm.cause() == Alarm.Cause.DEFICIT) {
            return text("watch.short", alarm.reserve());
        }
        if (!alarm.cause().isFault()) {
            return alarm.violation().text();
        }
        Stream<WatchHorizon> all = snapshot.study().stream().flatMap(study -> study.planning().horizons().stream());
        String horizon = all.filter(each -> each.id().equals(alarm.horizon()))
                .map(WatchSheets::name)
                .findFirst()
                .orElse(alarm.horizon());
        return text("watch.fault." + alarm.cause(), horizon);
    }

    /** What stands over every view while an alarm is not acknowledged; empty while all are. */
    public static String banner(List<Alarm> alarms, Snapshot snapshot) {
        Formats formats = snapshot.formats();
        List<Alarm> standing = alarms.stream().filter(Alarm::stands).toList();
        Optional<String> deficit = standing.stream()
                .filter(alarm -> alarm.cause() == Alarm.Cause.DEFICIT)
                .min(byUrgency(snapshot))
                .map(first ->
                        text("watch.urgent", first.reserve(), formats.step(new Period(first.start(), first.end()))));
        Optional<String> violation = standing.stream()
                .filter(alarm ->
                        alarm.cause() != Alarm.Cause.DEFICIT && !alarm.cause().isFault())
                .min(Comparator.comparing(Alarm::start).thenComparing(Alarm::cause))
                .map(first -> text("flows.firstAlarm", formats.time(first.start()), first.violation()));
        Optional<String> fault = standing.stream()
                .filter(alarm -> alarm.cause().isFault())
                .min(Comparator.comparing(Alarm::cause).thenComparing(Alarm::end))
                .map(gravest -> text("watch.cannotSee", fault(gravest, snapshot)));
        Optional<String> count = standing.stream()
                .findAny()
                .map(any -> text(any.replay() ? "watch.replayBanner" : "watch.banner", standing.size()));
        return Stream.of(count, deficit, violation, fault)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    /** One horizon's lowest restored margin, and its age. */
    static Tile tile(HorizonStatus status, WatchState state) {
        if (status.horizon().contingencies()) {
            return ContingencyHorizons.tile(status, state);
        }
        Study study = state.source().study();
        Formats formats = new Formats(study.settings().timeZone());
        List<StepReserves> steps = status.result().map(HorizonResult::steps).orElse(List.of());
        Optional<StepMargin> lowest =
                StepMargin.lowest(steps, study::isRestored).or(() -> StepMargin.lowest(steps, any -> true));
        boolean stale = status.isStale(state.now());
        boolean doubtful = steps.stream().anyMatch(step -> !step.warnings().isEmpty())
                || status.result()
                        .filter(result -> result.count(HorizonResult.Source.NO_DATA) > 0)
                        .isPresent();
        Tone tone = stale ? Tone.OUTDATED : ReserveForecast.tone(lowest.map(StepMargin::margin));
        String figure = lowest.isPresent()
                ? ReserveForecast.words(lowest.map(StepMargin::margin))
                : steps.isEmpty() ? "–" : text("margins.status.NO_DATA");
        String where = lowest.map(low -> text("watch.where", low.margin().reserve(), formats.shortTime(low.hour())))
                .orElse("");
        List<String> notes =
                List.of(where, status.result().map(WatchSheets::basis).orElse(""), age(status, state.now()));
        Tone mark = tone == Tone.QUIET && doubtful ? Tone.WARNING : tone;
        WatchHorizon horizon = status.horizon();
        return new Tile(horizon.id(), name(horizon), figure, tone, mark, notes, stale ? Tone.WARNING : Tone.QUIET);
    }

    static Sheet alarms(List<Alarm> alarms, Snapshot snapshot) {
        Formats formats = snapshot.formats();
        return new SheetColumns<Alarm>()
                .words("watch.raised", 1.75, Alarm::raisedAt)
                .words("margins.what", 2.1, alarm -> fault(alarm, snapshot))
                .words("margins.when", 2.9, alarm -> period(alarm, formats))
                .margin("margins.lowestMw", 1.65, WatchSheets::margin)
                .words("watch.state", 1.8, alarm -> acknowledgement(alarm, formats))
                .marked((line, alarm) -> line.in(alarm.stands() ? Tone.DANGER : Tone.OUTDATED))
                .sheet(text("watch.alarms"), alarms, text("watch.noAlarms"));
    }

    static Sheet events(List<WatchState.Event> events, Optional<Path> folder) {
        List<WatchState.Event> newestFirst = new ArrayList<>(events);
        newestFirst.sort(Comparator.comparingLong(event -> -event.number()));
        String whenEmpty = folder.map(found -> text("watch.noEvents", found)).orElse(text("watch.noFolderChosen"));
        return new SheetColumns<WatchState.Event>()
                .words("margins.when", 1.4, WatchState.Event::time)
                .words("margins.what", 3, WatchState.Event::line)
                .marked((line, event) -> line.in(event.failure() ? Tone.DANGER : Tone.QUIET))
                .sheet(text("watch.events"), newestFirst, whenEmpty);
    }

    /** Why what is shown may not be the whole truth. */
    static StatusMessage trouble(WatchState state, HorizonStatus chosen, boolean following) {
        if (!following) {
            return new StatusMessage(Tone.DANGER, text("watch.notFollowing"));
        }
        if (chosen.failure().isPresent()) {
            String cause = chosen.failure().get().lines().findFirst().orElse("");
            return new StatusMessage(Tone.DANGER, text("watch.failure", name(chosen.horizon()), cause));
        }
        if (chosen.result()
                .filter(result -> result.hasOldMeasurements(state.now()))
                .isPresent()) {
            return new StatusMessage(Tone.OUTDATED, text("watch.oldStates", duration(HorizonResult.MEASUREMENT_LIFE)));
        }
        Optional<WatchState.Event> last = state.events().stream().reduce((earlier, later) -> later);
        Optional<String> failure = last.filter(WatchState.Event::failure)
                .map(event -> event.line().lines().findFirst().orElse(""));
        return failure.map(line -> new StatusMessage(Tone.WARNING, line)).orElse(StatusMessage.NONE);
    }

    /** A reserve that is restored before one that is only watched, then the soonest, then the deepest. */
    private static Comparator<Alarm> byUrgency(Snapshot snapshot) {
        return Comparator.comparing((Alarm alarm) -> snapshot.study()
                        .filter(study -> study.isRestored(alarm.reserve()))
                        .isEmpty())
                .thenComparing(Alarm::start)
                .thenComparing(alarm -> Objects.requireNonNullElse(alarm.marginMw(), Double.NEGATIVE_INFINITY));
    }

    private static String basis(HorizonResult result) {
        Set<HorizonResult.Source> bases = EnumSet.copyOf(result.bases());
        if (bases.contains(HorizonResult.Source.NO_DATA)) {
            return bases.size() == 1 ? "" : text("watch.tile.gaps", result.count(HorizonResult.Source.NO_DATA));
        }
        return text("watch.tile." + (bases.size() > 1 ? "MIXED" : result.bases().get(0)));
    }

    static String age(HorizonStatus status, Instant now) {
        HorizonResult result = status.result().orElse(null);
        if (result == null) {
            int stepsDone = status.stepsDone().orElse(0);
            return status.failure().isPresent() ? text("watch.failed") : text("watch.solving", stepsDone);
        }
        Instant since = result.hasOldMeasurements(now) ? result.measuredAt().orElseThrow() : result.asOf();
        String key = status.isStale(now) ? "watch.stale" : status.behind() ? "watch.behind" : "watch.age";
        return text(key, duration(Duration.between(since, now)));
    }

    private static Object margin(Alarm alarm) {
        return Objects.<Object>requireNonNullElse(
                alarm.marginMw(), alarm.cause() == Alarm.Cause.DEFICIT ? text("margins.status.INFEASIBLE") : "");
    }

    private static String period(Alarm alarm, Formats formats) {
        return Duration.between(alarm.start(), alarm.end()).toMinutes() == 0
                ? text("watch.kind.INSTANT")
                : formats.datedPeriod(new Period(alarm.start(), alarm.end()));
    }

    private static String acknowledgement(Alarm alarm, Formats formats) {
        return Optional.ofNullable(alarm.acknowledged())
                .map(given -> text("watch.acknowledgedBy", given.user(), formats.shortTime(given.time())))
                .orElse(text("watch.stands"));
    }
}
