package headroom.schedule;

import headroom.store.csv.CsvFolder;
import headroom.table.edit.Layers;
import java.nio.file.Path;

/** Writes feasible studies as folders, for {@code scripts/feasible-studies}. Its arguments are a folder and a count. */
public final class FeasibleStudyFiles {
    private FeasibleStudyFiles() {}

    public static void main(String[] arguments) {
        for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
            FeasibleStudy study = new FeasibleStudy(seed);
            CsvFolder.write(
                    Layers.of(study.sketch.tables()),
                    Path.of(arguments[0], (study.isSmall() ? "small-" : "larger-") + seed));
        }
    }
}
