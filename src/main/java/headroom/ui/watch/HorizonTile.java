package headroom.ui.watch;

import static headroom.message.Messages.text;

import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.watch.HorizonResult;
import headroom.watch.WatchState;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** One horizon's lowest restored margin and its age. FX thread. */
final class HorizonTile extends VBox {
    private final Label name = Widgets.label("", "strong");
    private final FontIcon icon = new FontIcon();
    private final Label margin = Widgets.label("", "figure");
    private final Label where = Widgets.label("", "note");
    private final Label basis = Widgets.label("", "note");
    private final Label age = Widgets.label("", "note");

    HorizonTile(WatchHorizon horizon, Runnable onChoose) {
        setId("horizon-" + horizon.id());
        getStyleClass().add("reserve-tile");
        name.setText(WatchSheets.name(horizon));
        name.setGraphic(icon);
        name.setContentDisplay(ContentDisplay.RIGHT);
        getChildren().addAll(name, margin, where, basis, age);
        Widgets.actAsButton(this, onChoose);
    }

    void show(WatchState.HorizonStatus standing, WatchState state, boolean chosen) {
        Study study = state.source().study();
        Formats formats = new Formats(study.settings().timeZone());
        List<StepReserves> steps = standing.result().map(HorizonResult::steps).orElse(List.of());
        Optional<StepMargin> lowest =
                StepMargin.lowest(steps, study::isRestored).or(() -> StepMargin.lowest(steps, any -> true));
        boolean stale = standing.isStale(state.now());
        boolean doubtful = steps.stream().anyMatch(step -> !step.warnings().isEmpty())
                || standing.result()
                        .filter(result -> result.count(HorizonResult.Source.NO_DATA) > 0)
                        .isPresent();
        Tone worst = ReserveForecast.tone(lowest.map(StepMargin::margin));
        Tone tone = stale ? Tone.OUTDATED : worst;
        Tone mark = tone == Tone.QUIET && doubtful ? Tone.WARNING : tone;
        tone.applyTo(this);
        tone.applyTo(margin);
        mark.applyTo(name);
        icon.setIconCode(mark.icon());
        icon.setVisible(mark != Tone.QUIET);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
        margin.setText(
                lowest.isPresent()
                        ? ReserveForecast.words(lowest.map(StepMargin::margin))
                        : steps.isEmpty() ? "–" : text("margins.status.NO_DATA"));
        where.setText(lowest.map(found -> text(
                        "watch.where",
                        found.margin().reserve(),
                        standing.horizon().isDaily() ? formats.day(found.time()) : formats.shortTime(found.time())))
                .orElse(""));
        basis.setText(standing.result().map(HorizonTile::basis).orElse(""));
        age.setText(age(standing, state.now()));
        (stale ? Tone.WARNING : Tone.QUIET).applyTo(age);
        setAccessibleText(
                Stream.of(name, margin, where, basis, age).map(Label::getText).collect(Collectors.joining(", ")));
    }

    private static String basis(HorizonResult result) {
        Set<HorizonResult.Source> bases = EnumSet.copyOf(result.bases());
        return bases.equals(Set.of(HorizonResult.Source.NO_DATA))
                ? ""
                : bases.contains(HorizonResult.Source.NO_DATA)
                        ? text("watch.tile.gaps", result.count(HorizonResult.Source.NO_DATA))
                        : text(
                                bases.size() > 1
                                        ? "watch.tile.MIXED"
                                        : "watch.tile." + result.bases().get(0));
    }

    private static String age(WatchState.HorizonStatus standing, Instant now) {
        return standing.result()
                .map(result -> text(
                        standing.isStale(now) ? "watch.stale" : standing.behind() ? "watch.behind" : "watch.age",
                        WatchSheets.duration(Duration.between(
                                result.hasOldMeasurements(now)
                                        ? result.measuredAt().orElseThrow()
                                        : result.asOf(),
                                now))))
                .orElseGet(() -> standing.failure().isPresent()
                        ? text("watch.failed")
                        : text("watch.solving", standing.stepsDone().orElse(0)));
    }
}
