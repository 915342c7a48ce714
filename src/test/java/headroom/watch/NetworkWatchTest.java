package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import headroom.network.SmallGrid;
import headroom.result.Alarm;
import headroom.result.StepSecurity;
import headroom.study.WatchHorizon;
import headroom.table.Sketch;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NetworkWatchTest extends WatchTestBase {
    private Sketch grid() {
        return SmallGrid.triangle(100, 100, 250)
                .sketch(folder)
                .add("series", "time,demand", "@0,200", "@6,200", "@12,200")
                .set("zones", ".*", "load_mw", "demand");
    }

    @Test
    void aStudyWithANetworkIsWatchedForTheDayAheadAndFor28Days() throws IOException {
        open(grid(), List.of(), Optional.empty());
        assertThat(watch.state().source().horizons())
                .filteredOn(WatchHorizon::contingencies)
                .extracting(WatchHorizon::toHours)
                .containsExactly(48.0, 28 * 24.0);
        assertThat(sketch().replace("horizons", "id").study().planning().horizons())
                .noneMatch(WatchHorizon::contingencies);
    }

    /** After the loss of the other path, the line of 250 MVA carries the whole load. */
    @Test
    void aForecastThatOverloadsALineRaisesOneAlarm() throws IOException {
        open(
                grid().add("horizons", "id,kind,to_hours,refresh_seconds,contingencies", "network,rolling,8,60,yes"),
                List.of(),
                Optional.empty());
        after(0);
        assertThat(result("network").security()).hasSize(8).allMatch(StepSecurity::isSecure);
        assertThat(watch.state().alarms()).isEmpty();

        drop("time,demand\n2027-01-18T04:00,260\n2027-01-18T05:00,280\n");
        after(60);
        assertThat(result("network").solvedAnew()).isEqualTo(2);
        after(60);
        assertThat(watch.state().alarms())
                .extracting(Alarm::cause, Alarm::reserve, Alarm::start, Alarm::end)
                .containsExactly(tuple(Alarm.Cause.OVERLOAD, "B1_B3_1", at(4), at(6)));
    }
}
