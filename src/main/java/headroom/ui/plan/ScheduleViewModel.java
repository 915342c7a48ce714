package headroom.ui.plan;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.result.Schedule;
import headroom.ui.figure.ComparisonGaps;
import headroom.ui.figure.SpillSheets;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the Schedule view says of the schedule as a whole, and the runs that it starts. FX thread. */
final class ScheduleViewModel {
    private static final int MOST_WARNINGS = 2;

    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> warnings = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> costChange = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> violationsTab = new SimpleObjectProperty<>(StatusMessage.NONE);

    /** Whether a schedule is being solved for the study as it is, so that solving again would add nothing. */
    final BooleanProperty solving = new SimpleBooleanProperty();

    /** Whether a schedule of this scenario is being solved or waits its turn. */
    final BooleanProperty queued = new SimpleBooleanProperty();

    final ObservableValue<String> runLabel = queued.map(asked -> text(asked ? "plan.searching" : "plan.run"));
    final BooleanProperty noGuideline = new SimpleBooleanProperty();
    final RunQueue runs;
    private final Navigator navigator;

    ScheduleViewModel(RunQueue runs, Navigator navigator) {
        this.runs = runs;
        this.navigator = navigator;
    }

    void refresh(Snapshot snapshot) {
        Predicate<Run> ofThis = run -> run.kind().isSchedule() && run.scenario().equals(snapshot.scenario());
        boolean running = runs.queue().stream().limit(1).anyMatch(ofThis);
        queued.set(runs.queue().stream().anyMatch(ofThis));
        solving.set(running && !snapshot.results().scheduleOutdated());
        noGuideline.set(snapshot.sound().guideline().isEmpty());
        StatusMessage found = StatusMessages.schedule(snapshot);
        boolean improving = running && !found.text().isEmpty();
        status.set(improving ? new StatusMessage(found.tone(), text("plan.improving", found.text())) : found);
        Optional<Schedule> schedule = snapshot.results().schedule();
        Stream<Message> warned = schedule.stream().flatMap(known -> known.warnings().stream());
        List<Message> all = SpillSheets.summedUp(warned.distinct().toList(), snapshot);
        String first =
                StatusMessages.sentences(all.stream().limit(MOST_WARNINGS).toList());
        String more = all.size() > MOST_WARNINGS ? " " + text("plan.moreWarnings", all.size() - MOST_WARNINGS) : "";
        warnings.set(new StatusMessage(Tone.WARNING, first + more));
        int broken =
                schedule.map(known -> known.assessment().violations().size()).orElse(0);
        violationsTab.set(
                new StatusMessage(broken > 0 ? Tone.DANGER : Tone.QUIET, text("plan.tab.violations", broken)));
    }

    /** Whether the change in cost from the previous schedule means anything, given the gaps of the two. */
    void refreshCost(Snapshot snapshot) {
        Schedule earlier = snapshot.results().earlierSchedule().orElse(null);
        Schedule now = snapshot.results().schedule().orElse(null);
        // With the same inputs, the change is only the search's own progress.
        if (earlier == null || now == null || now.inputHash().equals(earlier.inputHash())) {
            costChange.set(StatusMessage.NONE);
        } else {
            costChange.set(ComparisonGaps.between(earlier, text("compare.earlierPlan"), now, text("compare.thisPlan")));
        }
    }

    /** Leads to why a plant runs at the cursor's step. */
    void explain(String plant) {
        navigator.navigate(new Target.ScheduleTab("prices", plant));
    }

    void solve() {
        runs.start(RunKind.SCHEDULE);
    }

    void repairGuideline() {
        runs.start(RunKind.REPAIR_GUIDELINE);
    }

    void checkGuideline() {
        runs.start(RunKind.CHECK_GUIDELINE);
        navigator.navigate(new Target.ScheduleTab("violations", ""));
    }
}
