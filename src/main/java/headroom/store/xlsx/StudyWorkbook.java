package headroom.store.xlsx;

import headroom.message.UserException;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.FileLimits;
import headroom.store.text.Columns;
import headroom.store.text.CsvKeys;
import headroom.store.text.RawTable;
import headroom.store.text.ScenarioTables;
import headroom.store.text.TableShaping;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.spelling.TimeZones;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A study as a workbook with a sheet for each table. Any thread. */
public final class StudyWorkbook {
    public static final String EXTENSION = ".xlsx";

    private static final Pattern REAL_DATE = Pattern.compile("^\\d{4}-\\d\\d-(0\\d|1[012])T");
    private static final Pattern TYPED_DATE = Pattern.compile("^\\d\\d?/\\d\\d?/\\d\\d");

    private StudyWorkbook() {}

    /** Whether the name is that of a workbook, with or without macros. */
    public static boolean isWorkbook(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]") && !Files.isDirectory(path);
    }

    /** @param problems takes what is wrong with the sheets; after an error the study is not whole */
    public static Layers read(Path file, @Nullable Charset encoding, List<Problem> problems) {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (RawTable sheet : WorkbookReading.sheets(file)) {
            String name = Columns.tableName(sheet.name());
            RawTable raw = LongCells.joined(sheet.named(name).mended(encoding, problems));
            warnOfMixedDates(raw, problems);
            Table table = new TableShaping(raw, Columns.known(name).isEmpty(), problems).table();
            if (tables.putIfAbsent(name, table) != null) {
                problems.add(Problem.error(Place.of(name), "files.twoSheets", sheet.name()));
            }
        }
        if (!tables.containsKey("study")
                && tables.containsKey("summary")
                && tables.get("summary").columns().equals(List.of("key", "value"))) {
            throw new UserException("store.onlyResults", file);
        }
        if (tables.keySet().stream().allMatch(name -> Columns.known(name).isEmpty())) {
            throw new UserException("files.noSheets", file);
        }
        return CsvKeys.restore(ScenarioTables.layers(new Tables(tables), problems), problems);
    }

    /** Replaces a study that is there, but no other workbook. */
    public static void write(Layers layers, Path file) {
        if (hasContent(file) && !holdsStudy(file)) {
            throw new UserException("files.foreignWorkbook", file);
        }
        Tables tables = ScenarioTables.flatten(layers);
        Set<String> keyed = CsvKeys.editedTables(layers);
        List<String> order = Schema.TABLE_NAMES;
        List<Table> sheets = tables.with(tables.get("study")).byName().values().stream()
                .sorted(Comparator.comparingInt(
                        table -> order.contains(table.name()) ? order.indexOf(table.name()) : order.size()))
                .map(table -> keyed.contains(table.name()) ? CsvKeys.withKeyColumn(table) : table)
                .toList();
        FileLimits.require(Tables.of(sheets));
        ZoneId zone = TimeZones.of(tables.get("study")).orElse(null);
        AtomicFiles.write(file, WorkbookWriting.bytes(sheets, zone));
    }

    /** @throws UserException if there is a file that cannot be read as a workbook, and so may hold one */
    public static boolean holdsStudy(Path file) {
        return hasContent(file)
                && WorkbookReading.sheets(file).stream()
                        .anyMatch(sheet -> Columns.tableName(sheet.name()).equals("study"));
    }

    private static boolean hasContent(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    /** A spreadsheet set to month first takes 03/02/2027 for a date in March, and leaves 13/02/2027 as text. */
    private static void warnOfMixedDates(RawTable raw, List<Problem> problems) {
        Predicate<Pattern> occurs =
                form -> raw.lines().stream().flatMap(RawTable.RawLine::filled).anyMatch(form.asPredicate());
        if (Schema.table(raw.name()).isPresent() && occurs.test(REAL_DATE) && occurs.test(TYPED_DATE)) {
            problems.add(Problem.warning(Place.of(raw.name()), "files.mixedDates"));
        }
    }
}
