package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.study.WatchHorizon;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.LaneFigure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

/** On three-zones, whose 10NS margin is 5,700 MW less the demand. */
class WatchWindowTest extends WindowTestBase {
    @Test
    void aReplayTakesFilesAndItsAlarmsStandUntilAcknowledged() throws IOException {
        open(Sample.THREE_ZONES);
        Path drops = picker.answer(Files.createDirectory(folder.resolve("drops")));
        click("#view-watch", "#watch-folder");
        assertThat(text("#watch-events")).contains(drops.toString());
        onFx(() -> lookup("#watch-clock").<Integer>queryComboBox().setValue(1));
        click("#watch-start");
        until(() -> workspace()
                .watch
                .state()
                .get()
                .filter(state ->
                        state.horizons().stream().allMatch(each -> each.result().isPresent()))
                .isPresent());
        click("#horizon-hours_16_49");
        assertThat(((LaneFigure) figure("#horizon-margins")).lane("10NS").cells())
                .extracting(cell -> Math.rint(cell.value()))
                .startsWith(400.0, 50.0, -50.0)
                .endsWith(Double.NaN);
        assertThat(text("#horizon-days_2_10")).contains("2–10 d", "No data");

        click("#view-data");
        assertThat(text("#alarm-banner"))
                .contains("not acknowledged", "most urgent: 10NS", "may miss a deficit", "no data");
        click("#show-alarms");
        onFx(() -> lookup("#alarms .table-view")
                .queryTableView()
                .getSelectionModel()
                .selectFirst());
        click("#acknowledge");
        assertThat(ask(() -> stage.getScene().getFocusOwner())).isInstanceOf(TableView.class);
        click("#acknowledge-all");
        assertThat(text("#alarm-banner")).isEmpty();

        Files.writeString(drops.resolve("bad.csv"), "time,demand\n2027-01-18T00:00,lots\n");
        until(() -> lookup("#watch-trouble").query().isVisible());
        assertThat(text("#watch-trouble")).contains("bad.csv", "row 2", "lots");
        Files.writeString(drops.resolve("good.csv"), "time,demand\n2027-01-18T00:00,5800\n");
        until(() -> !lookup("#watch-trouble").query().isVisible());
        click("#watch-refresh", "#horizon-real_time");
        until(() -> ((LaneFigure) lookup("#horizon-margins")
                                .queryAs(ChartPane.class)
                                .figure())
                        .lane("10NS")
                        .cells()
                        .get(0)
                        .value()
                < 0);
        assertThat(((LaneFigure) figure("#horizon-margins"))
                        .lane("10NS")
                        .cells()
                        .get(0)
                        .value())
                .isCloseTo(-100, within(0.01));

        Path file = workspace().study.path();
        quit();
        try (StudySession session = StudySession.open(file)) {
            assertThat(session.alarms())
                    .filteredOn(alarm -> alarm.reserve().equals("10NS")
                            && !alarm.horizon().equals("hours_0_4")
                            && !alarm.horizon().equals("this_year"))
                    .extracting(alarm -> alarm.horizon() + " " + alarm.stands())
                    .containsExactly("hours_16_49 false", "real_time true");
        }
    }

    @Test
    void theHorizonsTableStartsAsThePapersAndAnEditReachesTheWatch() {
        open(Sample.THREE_ZONES);
        click("#view-watch", "#watch-start", "#edit-horizons");
        assertThat(snapshot().tables().get("horizons").rows()).hasSize(8);
        assertThat(snapshot().study().orElseThrow().planning().horizons()).isEqualTo(WatchHorizon.DEFAULTS);
        long key = snapshot().tables().get("horizons").rows().get(1).key();
        onFx(() -> workspace()
                .study
                .apply(Batch.of(Message.of("watch.addHorizons"), new Edit.SetCell("horizons", key, "to_hours", "3"))));
        click("#view-watch");
        until(() -> lookup("0–3 h").tryQuery().isPresent());
        click("#watch-stop");
        assertThat(ask(() -> workspace().watch.state().get())).isEmpty();
    }
}
