package headroom.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Alarm;
import headroom.run.files.Sample;
import headroom.study.WatchHorizon;
import headroom.table.Place;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.ViewModelTestBase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In three-zones, the 10NS margin is 5,700 MW less the demand. */
class WatchViewModelTest extends ViewModelTestBase {
    private WatchViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        model = new WatchViewModel(study, cursor, workspace.navigator, workspace.watch, picker, workspace.workers);
    }

    @Test
    void cancellingTheChoiceOfAFolderKeepsTheOneBefore() {
        model.refresh();
        assertThat(model.running.get()).isFalse();
        assertThat(model.folderName.get()).isEqualTo("Data folder…");

        Path drops = picker.answer(folder.resolve("drops"));
        model.chooseFolder();
        model.chooseFolder();
        assertThat(model.folderName.get()).isEqualTo("drops");
        assertThat(model.events.get().whenEmpty()).contains(drops.toString());
    }

    @Test
    void theDefaultHorizonsAreWrittenOutOnce() {
        model.editHorizons();
        model.editHorizons();
        settle();
        assertThat(study.snapshot().study().orElseThrow().planning().horizons()).isEqualTo(WatchHorizon.DEFAULTS);
        assertThat(study.snapshot().tables().get("horizons").rows()).hasSize(8);
        assertThat(visited).contains(new Target.StudyCell(Place.of("horizons")));
    }

    @Test
    void aReplayStartsAtTheCursorAndItsAlarmsAreAcknowledgedOneByOneOrAllAtOnce() {
        cursor.moveTo(18);
        model.speed.set(1);
        model.start();
        pump(() -> model.watch
                .state()
                .get()
                .filter(state ->
                        state.horizons().stream().allMatch(each -> each.result().isPresent()))
                .isPresent());
        model.refresh();
        assertThat(model.clock.get()).startsWith("Mon 18 Jan 2027 18:0");
        assertThat(model.horizons.get().name()).isEqualTo("0–4 h");

        model.chooseHorizon("real_time");
        pump(workspace::isIdle);
        assertThat(model.horizons.get().tone()).isEqualTo(Tone.DANGER);
        assertThat(model.margins
                        .get()
                        .orElseThrow()
                        .heatMap()
                        .lane("10NS")
                        .cells()
                        .get(0)
                        .value())
                .isCloseTo(-50, within(0.01));

        pump(() -> model.watch.alarms().get().size() > 1);
        listAlarms();
        assertThat(model.canAcknowledge.get()).isFalse();
        model.selectedAlarm.set(1);
        assertThat(model.canAcknowledge.get()).isTrue();
        String second = model.alarms.get().alarms().get(1).id();
        model.acknowledge();
        listAlarms();
        assertThat(model.alarms.get().alarms())
                .filteredOn(alarm -> !alarm.stands())
                .extracting(Alarm::id)
                .containsExactly(second);

        List<String> standing =
                model.alarms.get().standing().stream().map(Alarm::id).toList();
        model.acknowledgeAll();
        listAlarms();
        assertThat(model.alarms.get().standing()).extracting(Alarm::id).doesNotContainAnyElementsOf(standing);
    }

    private void listAlarms() {
        settle();
        model.refreshAlarms();
        settle();
    }
}
