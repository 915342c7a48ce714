package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.StudyFiles;
import headroom.store.csv.CsvFolder;
import headroom.study.Outage;
import headroom.table.Sketch;
import headroom.table.Studies;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeasonCommandTest {
    @Test
    void itWritesWhatIsPlacedNamesTheRestAndStoresAScenario(@TempDir Path folder) throws IOException {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(1440, 250, 180)
                .add("reserves", "id,direction,yield,restore", "R,up,max,yes")
                .add("requests", "id,equipment,hours,priority", "X,A1,24,2", "Y,A2,24,1");
        CsvFolder.write(Layers.of(sketch.tables()), folder.resolve("tables"));
        Path study = folder.resolve("study.headroom");
        Studies.convert(folder.resolve("tables"), study);
        Path out = folder.resolve("out");
        Console console = new Console();

        assertThat(console.run("season", study, "--out", out, "--store-as", "Spring"))
                .as(console.err())
                .isEqualTo(3);

        assertThat(Files.readAllLines(out.resolve("placements.csv")))
                .containsExactly("request,start,end", "Y,2027-01-19T00:00-05:00,2027-01-20T00:00-05:00");
        assertThat(console.out()).contains("X is left out", "50 MW short");
        assertThat(Files.readString(out.resolve("summary.json"))).contains("\"request\"", "50 MW short");
        assertThat(StudyFiles.read(study).outcome("Spring").orThrow().outages())
                .extracting(Outage::equipment)
                .containsExactly("A2");
        assertThat(StudyFiles.read(study).outcome(Scenario.BASE).orThrow().outages())
                .isEmpty();
    }
}
