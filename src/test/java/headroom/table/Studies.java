package headroom.table;

import headroom.message.Message;
import headroom.run.files.StudyFiles;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.SetCell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The three-zones sample, and short ways to edit it. */
public final class Studies {
    public static final Path THREE_ZONES = Path.of("sample-studies", "three-zones");

    public static final Path PUMPED_STORAGE = Path.of("sample-studies", "pumped-storage");

    private Studies() {}

    public static Tables pumpedStorage() {
        return withoutSourceRows(StudyFiles.read(PUMPED_STORAGE).layers().base());
    }

    public static Tables threeZones() {
        return withoutSourceRows(StudyFiles.read(THREE_ZONES).layers().base());
    }

    public static Tables withoutSourceRows(Tables tables) {
        return Tables.of(tables.byName().values().stream()
                .map(table -> new Table(
                        table.name(),
                        table.columns(),
                        table.rows().stream()
                                .map(row -> new Row(row.key(), row.cells()))
                                .toList()))
                .toList());
    }

    public static Batch batch(Edit... edits) {
        return Batch.of(Message.of("study.plain", "edit"), edits);
    }

    public static Tables edited(Tables tables, Edit... edits) {
        return batch(edits).applyTo(tables);
    }

    public static Edit set(String table, long key, String column, String text) {
        return new SetCell(table, key, column, text);
    }

    /** @param cells columns and their texts in turn */
    public static Edit insert(String table, long key, String... cells) {
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            row.put(cells[i], cells[i + 1]);
        }
        return new InsertRow(table, new Row(key, row));
    }

    public static List<String> column(Tables tables, String table, String column) {
        return tables.get(table).rows().stream()
                .map(row -> row.cells().getOrDefault(column, ""))
                .toList();
    }

    /** Any kind of edit that fits the table. */
    public static Edit randomEdit(Table table, long newKey, Random random) {
        long key = table.rows().get(random.nextInt(table.rows().size())).key();
        long otherKey = table.rows().get(random.nextInt(table.rows().size())).key();
        String column = table.columns().get(random.nextInt(table.columns().size()));
        return switch (random.nextInt(table.rows().size() > 5 && table.columns().size() > 5 ? 9 : 7)) {
            case 0, 1 -> new InsertRow(table.name(), new Row(newKey, Map.of(column, "new")), key);
            case 2 -> new Edit.MoveRow(table.name(), key, otherKey);
            case 3 -> new Edit.AddColumn(table.name(), "c" + newKey, column);
            case 4 -> new Edit.RenameColumn(table.name(), column, "c" + newKey);
            case 5, 6 ->
                set(table.name(), key, column, List.of("", "1.50", "text").get(random.nextInt(3)));
            case 7 -> new Edit.DeleteRow(table.name(), key);
            default -> new Edit.RemoveColumn(table.name(), column);
        };
    }

    /** A copy of the sample's folder that a test may change. */
    public static Path copyIn(Path parent) throws IOException {
        return copyIn(parent, THREE_ZONES);
    }

    public static Path copyIn(Path parent, Path sample) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("study"));
        try (Stream<Path> files = Files.list(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder;
    }

    public static void convert(Path from, Path to) {
        StudyFiles.convert(StudyFiles.read(from).layers(), from, to);
    }
}
