package headroom.run.files;

import headroom.engineering.curve.CurveFile;
import headroom.engineering.draft.DataFile;
import headroom.engineering.fit.Simulations;
import headroom.engineering.lookup.LookupTable;
import headroom.message.UserException;
import headroom.store.DataSheets;
import headroom.store.csv.CsvWriting;
import headroom.store.disk.AtomicFiles;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads look-up tables and simulation results, however they were saved, and writes lists of cases. Any thread. */
public final class EngineerFiles {
    private EngineerFiles() {}

    /** @throws UserException with the row, column and cause of each fault */
    public static LookupTable lookupTable(Path file) {
        return LookupTable.read(read(file, LookupTable.LIMIT_COLUMN));
    }

    /** @throws UserException with the row, column and cause of each fault */
    public static Simulations simulations(Path file) {
        return Simulations.read(read(file, Simulations.TRANSFER_COLUMN));
    }

    /** @throws UserException with the row, column and cause of each fault */
    public static CurveFile curves(Path file) {
        return CurveFile.read(read(file, CurveFile.FLOW_COLUMN));
    }

    /** @param rows the header first */
    public static String csv(List<List<String>> rows) {
        return CsvWriting.text(rows);
    }

    /**
     * Writes a list of cases whole or not at all.
     *
     * @throws UserException if the file holds results, which may have taken days to simulate
     */
    public static void writeCases(List<List<String>> rows, Path file) {
        StudyFiles.refuseWorkbook(file);
        if (StudyFiles.isStudyFile(file)) {
            throw new UserException("fit.notCsv", file);
        }
        Overwrites.refuseStudy(file);
        if (Files.isRegularFile(file) && holdsResults(file)) {
            throw new UserException("fit.holdsResults", file);
        }
        AtomicFiles.write(file, csv(rows).getBytes(StandardCharsets.UTF_8));
    }

    private static boolean holdsResults(Path file) {
        DataFile data = read(file, Simulations.TRANSFER_COLUMN);
        Stream<String> outcomes =
                data.column(Simulations.STABLE_COLUMN).stream().flatMap(data.table()::cells);
        return outcomes.anyMatch(cell -> !cell.isEmpty());
    }

    private static DataFile read(Path file, String keyColumn) {
        StudyFiles.refuseOtherWorkbook(file);
        List<Problem> problems = new ArrayList<>();
        Table table = DataSheets.numbers(file, header -> DataFile.plain(header).equals(keyColumn), problems);
        DataFile data = new DataFile(table, problems);
        // What is wrong with the file itself would make every other fault misleading.
        data.check();
        return data;
    }
}
