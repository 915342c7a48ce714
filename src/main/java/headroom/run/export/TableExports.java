package headroom.run.export;

import headroom.run.files.Overwrites;
import headroom.store.csv.CsvWriting;
import headroom.store.disk.AtomicFiles;
import headroom.store.xlsx.WorkbookWriting;
import headroom.table.Table;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Any table of text as the bytes of a file. No text in it can run as a formula. Any thread. */
public final class TableExports {
    private TableExports() {}

    /** UTF-8 with a byte-order mark, which spreadsheets need. */
    public static byte[] csv(List<List<String>> rows) {
        return marked(CsvWriting.text(rows)).getBytes(StandardCharsets.UTF_8);
    }

    /** The text of a CSV file behind a byte-order mark. */
    public static String marked(String csv) {
        return '\uFEFF' + csv;
    }

    /** @param zone of the times in it */
    public static byte[] workbook(List<List<String>> rows, ZoneId zone) {
        return WorkbookWriting.bytes(Map.of("data", rows), zone);
    }

    /** @param sheets by name, each with its header first */
    public static byte[] workbook(Map<String, List<List<String>>> sheets, ZoneId zone) {
        return WorkbookWriting.bytes(sheets, zone);
    }

    /** Replaces the file whole, or leaves it as it was. It never replaces a study, or one of its tables. */
    public static void write(Path file, byte[] content) {
        Overwrites.refuseStudy(file);
        AtomicFiles.write(file, content);
    }

    /** One of a study's tables, as a folder holds it. It may join a study that lacks it. */
    public static void writeCsv(Table table, Path file) {
        if (Files.exists(file) || !file.endsWith(table.name() + ".csv")) {
            Overwrites.refuseStudy(file);
        }
        AtomicFiles.write(file, CsvWriting.text(table).getBytes(StandardCharsets.UTF_8));
    }
}
