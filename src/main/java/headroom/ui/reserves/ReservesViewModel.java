package headroom.ui.reserves;

import static headroom.message.Messages.text;

import headroom.result.Loss;
import headroom.result.Margin;
import headroom.table.Place;
import headroom.ui.chart.Figure;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The chosen reserve's margins over time, and its figures at the cursor's step. FX thread. */
final class ReservesViewModel {
    /** What the view says while it has no margins, and what its one button does. */
    record NoMargins(String title, String advice, String button, Runnable action) {}

    /** @param note names the contingency, where the figure is one's size */
    record StepFigure(String name, String value, String note) {}

    record MarginAtStep(String title, StatusMessage margin, List<StepFigure> figures, String notes) {}

    /** The first reserve is shown while the study has none with this id. */
    final StringProperty reserve = new SimpleStringProperty("");

    final BooleanProperty againstSchedule = new SimpleBooleanProperty();
    final ObjectProperty<Optional<NoMargins>> noMargins = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<StatusMessage> outdatedSchedule = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<MarginAtStep> atStep = new SimpleObjectProperty<>();
    final ObjectProperty<Sheet> dispatch = new SimpleObjectProperty<>();
    final ObservableValue<String> caveat =
            againstSchedule.map(against -> text(against ? "margins.planCaveat" : "margins.caveat"));
    final ObjectProperty<Figure> chart = new SimpleObjectProperty<>();
    final TimeCursor cursor;
    private final RunQueue runs;
    private final Navigator navigator;
    private final LatestTask chartTask;

    ReservesViewModel(TimeCursor cursor, RunQueue runs, Navigator navigator, Workers workers) {
        this.cursor = cursor;
        this.runs = runs;
        this.navigator = navigator;
        chartTask = workers.latestTask();
    }

    /** Brings up to date all that does not depend on the cursor. */
    void refresh(Snapshot snapshot) {
        ReserveStep at = selection(snapshot);
        noMargins.set(at.results().isEmpty() || at.reserve().isEmpty() ? Optional.of(whyEmpty(at)) : Optional.empty());
        outdatedSchedule.set(StatusMessages.staleBasis(snapshot, at.againstSchedule()));
        chartTask.compute(() -> new ReserveFigures(snapshot, at.againstSchedule()).margin(at.reserve()), chart::set);
    }

    /** Its reserve is empty if the study has none. */
    ReserveStep selection(Snapshot snapshot) {
        Set<String> ids = snapshot.sound().reserves().keySet();
        String first = ids.stream().findFirst().orElse("");
        String id = ids.contains(reserve.get()) ? reserve.get() : first;
        return new ReserveStep(snapshot, snapshot.steps().get(cursor.step()), id, againstSchedule.get());
    }

    void show(ReserveStep at) {
        atStep.set(margin(at));
        dispatch.set(new ReserveFigures(at.snapshot(), at.againstSchedule()).dispatch(at.step(), at.reserve()));
    }

    void followAdvice() {
        noMargins.get().ifPresent(empty -> empty.action().run());
    }

    MarginAtStep margin(ReserveStep at) {
        Optional<Margin> margin = at.results().margin(at.step(), at.reserve());
        StatusMessage now = ReserveStep.worded(margin);
        Instant hour = at.results().worstHour(at.step(), at.reserve());
        String when = at.snapshot().formats().step(at.step(), hour);
        String title = text(hour == null ? "margins.stepTitle" : "margins.hourTitle", at.reserve(), when);
        return new MarginAtStep(
                at.isOutdated() ? text("margins.outdatedTitle", title) : title,
                new StatusMessage(at.isOutdated() ? Tone.OUTDATED : now.tone(), now.text()),
                margin.map(Margin::figures).map(figures -> figures(at, figures)).orElse(List.of()),
                StatusMessages.sentences(margin.map(Margin::notes).orElse(List.of())));
    }

    private static List<StepFigure> figures(ReserveStep at, Margin.Figures figures) {
        boolean up = at.study().reserve(at.reserve()).up();
        String load = Formats.mw((up ? 1 : -1) * figures.dispatch().extraLoadMw());
        String loadCentre = at.study().settings().loadCentre();
        return List.of(
                new StepFigure(text("margins.requirement"), Formats.mw(figures.requiredMw()), ""),
                new StepFigure(text(up ? "margins.extraLoad" : "margins.lostLoad", loadCentre), load, ""),
                contingency("margins.worst", figures.worst()),
                contingency("margins.second", figures.second()));
    }

    private static StepFigure contingency(String key, Loss loss) {
        String size = loss.contingency().isEmpty() ? text("margins.none") : Formats.mw(loss.mw());
        return new StepFigure(text(key), size, loss.contingency());
    }

    private NoMargins whyEmpty(ReserveStep at) {
        if (at.reserve().isEmpty()) {
            Runnable define = () -> navigator.navigate(new Target.StudyCell(Place.of("reserves")));
            String advice = text("margins.noReservesAdvice");
            return new NoMargins(text("margins.noReserves"), advice, text("margins.defineReserves"), define);
        }
        boolean against = at.againstSchedule();
        String title = text(against ? "window.runPlanReserves" : "margins.emptyTitle");
        String advice = text(against ? "margins.emptyPlanAdvice" : "margins.emptyAdvice");
        return new NoMargins(title, advice, text("margins.run"), () -> {
            if (against && at.snapshot().results().schedule().isEmpty()) {
                runs.start(RunKind.SCHEDULE);
            }
            runs.start(against ? RunKind.PLAN_RESERVES : RunKind.RESERVES);
        });
    }
}
