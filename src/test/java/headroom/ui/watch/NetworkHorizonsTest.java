package headroom.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.network.SmallGrid;
import headroom.result.Alarm;
import headroom.store.sqlite.StudyFile;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.widget.TileRows;
import headroom.ui.workspace.ViewModelTestBase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Once the other path is lost, a line of 250 MVA carries the whole load, which is 280 MW from 02:00 to 03:00. */
class NetworkHorizonsTest extends ViewModelTestBase {
    @Test
    void aHorizonOfContingenciesShowsItsFindingsAndWordsItsAlarms() {
        Sketch sketch = SmallGrid.triangle(100, 100, 250)
                .sketch(folder)
                .add("series", "time,demand", "@0,200", "@1,200", "@2,280", "@3,200", "@4,200", "@5,200")
                .set("zones", ".*", "load_mw", "demand")
                .add(
                        "horizons",
                        "id,kind,from_hours,to_hours,refresh_seconds,contingencies",
                        "early,rolling,0,0.5,600,yes",
                        "peak,rolling,1,2.5,600,yes",
                        "late,rolling,4,9,600,yes");
        Path file = folder.resolve("grid.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        WatchViewModel model =
                new WatchViewModel(study, cursor, workspace.navigator, workspace.watch, picker, workspace.workers);
        model.speed.set(1);
        model.start();
        pump(() -> model.watch.alarms().get().stream().anyMatch(alarm -> alarm.cause() == Alarm.Cause.OVERLOAD)
                && model.watch.state().get().stream()
                        .anyMatch(state -> state.horizons().stream()
                                .allMatch(each -> each.result().isPresent())));
        model.chooseHorizon("peak");
        model.refreshAlarms();
        pump(workspace::isIdle);

        assertThat(model.horizons.items.get())
                .extracting(TileRows.Tile::figure)
                .containsExactly("Secure", "Insecure", "Partly judged");
        assertThat(model.horizons.get().notes().get(0)).startsWith("B1_B3_1 at 112.");
        assertThat(model.findings.get().orElseThrow().findings().lines())
                .singleElement()
                .satisfies(line -> assertThat(line.cells()).contains("B2_B3_1", "18 Jan 02:00"));
        assertThat(model.alarms.get().sheet().lines())
                .extracting(line -> line.cells().get(1))
                .contains("B1_B3_1 would be overloaded");
        List<Alarm> ofTheGrid = model.watch.alarms().get().stream()
                .filter(alarm -> !alarm.cause().isFault())
                .toList();
        assertThat(WatchSheets.banner(ofTheGrid, study.snapshot()))
                .endsWith("In the network, from Mon 18 Jan 02:00: B1_B3_1 would be overloaded.");
    }
}
