package headroom.store.csv;

import headroom.message.UserException;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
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
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study as a folder with a CSV file for each table. Any thread. */
public final class CsvFolder {
    private static final String EXTENSION = ".csv";
    private static final String FIRST_TABLE = "study";
    /** One of these stands beside results, several of which have the names of a study's tables. */
    private static final Set<String> RUN_RECORDS = Set.of("summary.json", "run.json");

    private static final Pattern NO_FILE_NAME = Pattern.compile("^\\.|[/\\\\:*?\"<>|\\p{Cntrl}]");

    private CsvFolder() {}

    /** @param problems takes what is wrong with the files as CSV; after an error the study is not whole */
    public static Layers read(Path folder, @Nullable Charset encoding, List<Problem> problems) {
        Map<String, Table> tables = new LinkedHashMap<>();
        AtomicFiles.requireWhole(folder, FIRST_TABLE + EXTENSION);
        List<Path> files = files(folder);
        if (!holdsStudy(folder) && files.stream().map(CsvFolder::nameOf).anyMatch(RUN_RECORDS::contains)) {
            throw new UserException("store.onlyResults", folder);
        }
        if (files.stream().noneMatch(CsvFolder::isStudyTable)) {
            throw new UserException("store.noTables", folder);
        }
        FileLimits limits = new FileLimits();
        for (Path file : files.stream().filter(CsvFolder::isCsv).toList()) {
            String name = tableOf(file);
            RawTable raw = CsvReading.split(name, limits.read(file), encoding, limits, problems);
            if (tables.putIfAbsent(name, new TableShaping(raw, !isStudyTable(file), problems).table()) != null) {
                problems.add(Problem.error(Place.of(name), "store.twoFiles", file.getFileName()));
            }
        }
        for (Path file : files) {
            String stem = Columns.tableName(nameOf(file).replaceFirst("\\..*", ""));
            boolean lacking = Schema.table(stem).isPresent() && !tables.containsKey(stem) && !stem.equals(FIRST_TABLE);
            if (lacking && !isCsv(file)) {
                problems.add(Problem.warning(Place.of(stem), "store.notCsv", file.getFileName()));
            }
        }
        return CsvKeys.restore(ScenarioTables.layers(new Tables(tables), problems), problems);
    }

    /** Replaces the study in the folder, if it holds one, and leaves its other files alone. */
    public static void write(Layers layers, Path folder) {
        AtomicFiles.requireWritable(folder);
        Tables tables = ScenarioTables.flatten(layers);
        FileLimits.require(tables);
        Set<String> keyed = CsvKeys.editedTables(layers);
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(FIRST_TABLE + EXTENSION, CsvWriting.text(tables.get(FIRST_TABLE)));
        for (Table table : tables.byName().values()) {
            if (NO_FILE_NAME.matcher(table.name()).find()) {
                throw new UserException("store.noFileName", table.name());
            }
            Table written = keyed.contains(table.name()) ? CsvKeys.withKeyColumn(table) : table;
            texts.put(table.name() + EXTENSION, CsvWriting.text(written));
        }
        List<Path> present = Files.exists(folder) ? files(folder) : List.of();
        Predicate<Path> own = file -> isStudyTable(file) || texts.containsKey(nameOf(file));
        List<String> outdated =
                present.stream().filter(own).map(CsvFolder::nameOf).toList();
        if (!outdated.isEmpty() && !holdsStudy(folder)) {
            throw new UserException("store.foreignFolder", folder, outdated.get(0));
        }
        AtomicFiles.replaceIn(folder, texts, outdated);
    }

    public static boolean holdsStudy(Path folder) {
        return Files.isDirectory(folder)
                && files(folder).stream()
                        .anyMatch(file -> isCsv(file) && tableOf(file).equals(FIRST_TABLE));
    }

    /** Whether a file of this name would replace a table of the study beside it, or be read as a new one. */
    public static boolean isTableOfStudy(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return folder != null && isCsv(file) && (isStudyTable(file) || Files.exists(file)) && holdsStudy(folder);
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            // Hidden files, and the lock files of spreadsheets, are no tables.
            Predicate<Path> hidden =
                    file -> Files.isDirectory(file) || nameOf(file).matches("(\\.|~\\$).*");
            return entries.filter(hidden.negate()).sorted().toList();
        } catch (IOException e) {
            throw Failures.reading(folder, e);
        }
    }

    private static boolean isStudyTable(Path file) {
        return isCsv(file) && !Columns.known(tableOf(file)).isEmpty();
    }

    private static boolean isCsv(Path file) {
        return nameOf(file).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    private static String tableOf(Path file) {
        String name = nameOf(file);
        return Columns.tableName(name.substring(0, name.length() - EXTENSION.length()));
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString();
    }
}
