package headroom.ui.watch;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.result.Alarm;
import headroom.study.Period;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Stands over every view while an alarm is not acknowledged. FX thread. */
public final class AlarmBanner {
    private final Banner banner;

    public AlarmBanner(Workspace workspace) {
        banner = new Banner(
                "alarm-banner",
                Widgets.button(
                        "show-alarms",
                        text("watch.showAlarms"),
                        Feather.BELL,
                        () -> workspace.navigate(new Target.Page("watch")),
                        Styles.SMALL));
        workspace.whileShown(banner, () -> refresh(workspace), workspace.watch().alarms());
    }

    public Node root() {
        return banner;
    }

    private void refresh(Workspace workspace) {
        List<Alarm> standing =
                workspace.watch().alarms().get().stream().filter(Alarm::stands).toList();
        Snapshot snapshot = workspace.snapshot();
        Optional<String> deficit = standing.stream()
                .filter(alarm -> alarm.cause() == Alarm.Cause.DEFICIT)
                .min(byUrgency(snapshot))
                .map(urgent -> text(
                        "watch.urgent",
                        urgent.reserve(),
                        snapshot.formats().step(new Period(urgent.start(), urgent.end()))));
        Optional<String> fault = standing.stream()
                .filter(alarm -> alarm.cause() != Alarm.Cause.DEFICIT)
                .min(Comparator.comparing(Alarm::cause).thenComparing(Alarm::end))
                .map(gravest -> text("watch.cannotSee", WatchSheets.fault(gravest, snapshot)));
        Optional<String> count = standing.stream()
                .findAny()
                .map(any -> text(any.replay() ? "watch.replayBanner" : "watch.banner", standing.size()));
        banner.show(
                Tone.DANGER,
                Stream.of(count, deficit, fault).flatMap(Optional::stream).collect(Collectors.joining(" ")));
    }

    /** A reserve that is restored before one that is only watched, then the soonest, then the deepest. */
    private static Comparator<Alarm> byUrgency(Snapshot snapshot) {
        return Comparator.comparing((Alarm alarm) -> snapshot.study()
                        .filter(study -> study.isRestored(alarm.reserve()))
                        .isEmpty())
                .thenComparing(Alarm::start)
                .thenComparing(alarm -> Objects.requireNonNullElse(alarm.marginMw(), Double.NEGATIVE_INFINITY));
    }
}
