package headroom.store.sqlite;

import headroom.message.UserException;
import headroom.store.disk.FileLimits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The most that a study file may hold. They are checked by SQLite, before any row is loaded and before any write is
 * committed, so that Headroom never writes a file that it would refuse.
 *
 * @param rows of one table
 * @param columns of one table
 * @param cells of all tables but the results, empty ones included
 * @param characters in those cells
 * @param megabytes of the file, with its results
 */
record StoredLimits(int rows, int columns, int cells, int characters, int megabytes) {
    static final StoredLimits STATED = new StoredLimits(FileLimits.ROWS, 1_990, FileLimits.CELLS, 40_000_000, 1_000);

    void checkSize(Path file, long bytes) {
        if (bytes > megabytes * 1_000_000L) {
            throw new UserException("safety.tooLarge", file, megabytes);
        }
    }

    void checkColumns(Path file, String table, int count) {
        if (count > columns) {
            throw new UserException("safety.tooManyColumns", file, table, count, columns);
        }
    }

    /** @param columnsByTable the user's own tables and columns */
    void checkTables(Database database, Map<String, List<String>> columnsByTable) {
        long allCells = 0;
        long allCharacters = 0;
        for (Map.Entry<String, List<String>> table : columnsByTable.entrySet()) {
            String name = Database.quoted(table.getKey());
            List<String> names = table.getValue();
            checkColumns(database.name(), table.getKey(), names.size());
            long count = database.number("SELECT count(*) FROM " + name);
            if (count > rows) {
                throw new UserException("safety.tooManyRows", database.name(), table.getKey(), count, rows);
            }
            allCells += count * names.size();
            if (allCells > cells) {
                throw new UserException("safety.tooManyCells", database.name(), cells);
            }
            allCharacters += names.isEmpty() ? 0 : characters(database, name, names);
            if (allCharacters > characters) {
                throw new UserException("safety.tooMuchText", database.name(), characters);
            }
        }
    }

    private static long characters(Database database, String table, List<String> names) {
        String sums = names.stream()
                .map(column -> "total(length(" + Database.quoted(column) + "))")
                .collect(Collectors.joining(", "));
        return database.query("SELECT " + sums + " FROM " + table, row -> {
                    long sum = 0;
                    for (int i = 1; i <= names.size(); i++) {
                        sum += row.getLong(i);
                    }
                    return sum;
                })
                .get(0);
    }
}
