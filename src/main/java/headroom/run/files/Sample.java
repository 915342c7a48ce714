package headroom.run.files;

import headroom.message.Message;
import headroom.store.csv.CsvReading;
import headroom.store.sqlite.StudyFile;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The studies that come inside the program. Any thread. */
public enum Sample {
    /** Has a scenario that takes a line out, ready to compare with the base. */
    WINTER("quebec-winter"),
    /** Has outage requests, weather years and forced-outage rates. */
    YEAR("quebec-year"),
    THREE_ZONES("three-zones"),
    /** Has curves, river rules, a pump, a battery and dispatched resources. */
    PUMPED_STORAGE("pumped-storage"),
    /** Has an imported network, whose cheapest plan overloads a line at the peak if its twin trips. */
    TWIN_RIVERS("twin-rivers");

    private final String id;

    Sample(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    /** The user's own copy in their data folder. */
    public Path workingCopy() {
        return workingCopy(StudyFiles.dataFolder());
    }

    /** Made on first use. One that is there already is left as the user has edited it. */
    public Path workingCopy(Path folder) {
        Path file = folder.resolve(id + StudyFiles.EXTENSION);
        if (!Files.exists(file)) {
            StudyFile.create(file, layers());
        }
        return file;
    }

    /** The sample as it is shipped. */
    public Layers layers() {
        Stream<Table> tables = Schema.TABLE_NAMES.stream()
                .flatMap(name -> table(name, "/sample-studies/" + id + "/" + name + ".csv").stream());
        Layers layers = Layers.of(Tables.of(tables.toList()));
        return table("outages", "/sample-scenarios/" + id + "-line-outage.csv")
                .map(outages -> withScenario(layers, outages))
                .orElse(layers);
    }

    private static Layers withScenario(Layers layers, Table added) {
        Message name = Message.of("edit.sampleScenario");
        long highestKey = layers.highestKey();
        List<Edit> edits = added.rows().stream()
                .<Edit>map(row -> new Edit.InsertRow(added.name(), new Row(highestKey + row.key(), row.cells())))
                .toList();
        return layers.create(name.text(), Scenario.BASE).apply(name.text(), new Batch(name, edits));
    }

    private static Optional<Table> table(String name, String resource) {
        try (InputStream stream = Sample.class.getResourceAsStream(resource)) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(CsvReading.read(name, stream.readAllBytes(), new ArrayList<>()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
