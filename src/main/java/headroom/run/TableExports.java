package headroom.run;

import headroom.store.AtomicFiles;
import headroom.store.CsvWriting;
import headroom.store.WorkbookWriting;
import headroom.table.Table;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Any table of text as the bytes of a file. No text in it can run as a formula. Any thread. */
public final class TableExports {
    private TableExports() {}

    /** UTF-8 with a byte-order mark, which spreadsheets need. */
    public static byte[] csv(List<List<String>> rows) {
        return ('\uFEFF' + CsvWriting.text(rows)).getBytes(StandardCharsets.UTF_8);
    }

    /** @param zone of the times in it */
    public static byte[] workbook(List<List<String>> rows, ZoneId zone) {
        return WorkbookWriting.bytes(Map.of("data", rows), zone);
    }

    /** Replaces the file whole, or leaves it as it was. */
    public static void write(Path file, byte[] content) {
        AtomicFiles.write(file, content);
    }

    /** One of a study's tables, as a folder holds it. */
    public static void writeCsv(Table table, Path file) {
        write(file, CsvWriting.text(table).getBytes(StandardCharsets.UTF_8));
    }
}
