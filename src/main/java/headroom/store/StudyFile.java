package headroom.store;

import headroom.table.InvalidStudyException;
import headroom.table.Layers;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.TableSchema;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open {@code .headroom} file. Each write is one transaction. One thread at a time. */
public final class StudyFile implements AutoCloseable {
    private final Database database;
    private final SqlTables tables;
    private final @Nullable Path scratchCopy;
    private long seenDataVersion;

    private StudyFile(Database database, @Nullable Path scratchCopy) {
        this.database = database;
        this.tables = new SqlTables(database);
        this.scratchCopy = scratchCopy;
    }

    /** Opens a file to change it. One of an earlier version is migrated, after a backup has been put beside it. */
    public static StudyFile open(Path path) {
        return open(path, true, FileFormat.CURRENT);
    }

    /** Opens a file that stays exactly as it is. */
    public static StudyFile openToRead(Path path) {
        return open(path, false, FileFormat.CURRENT);
    }

    static StudyFile open(Path path, boolean toChange, FileFormat format) {
        if (!Files.isRegularFile(path)) {
            throw Failures.of(Files.exists(path) ? "store.notAStudy" : "store.missing", path);
        }
        Database database = new Database(path, false);
        try {
            int version = format.versionOf(database);
            if (!toChange) {
                if (version < format.version()) {
                    return migratedCopy(database, version, format);
                }
                database.execute("PRAGMA query_only = 1");
            } else if (version < format.version()) {
                copy(database, backupOf(path, version));
                format.migrate(database, version);
            }
            return new StudyFile(database, null);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Writes a new file. It replaces a study that is there, but no other kind of file. */
    public static void create(Path path, Layers layers) {
        requireReplaceable(path);
        AtomicFiles.replace(path, draft -> {
            try (Database database = new Database(draft, true)) {
                SqlTables tables = new SqlTables(database);
                database.execute("PRAGMA auto_vacuum = FULL");
                database.write(() -> {
                    FileFormat.CURRENT.stamp(database);
                    Tables stored = ScenarioTables.flatten(layers);
                    Stream.concat(Schema.TABLES.stream().map(TableSchema::name), stored.byName().keySet().stream())
                            .distinct()
                            .forEach(name -> tables.create(stored.get(name)));
                    tables.reserveKeys(layers.highestKey());
                    new ResultTables(database).create();
                });
            }
        });
    }

    /** @throws InvalidStudyException if another program has left the scenarios' tables unreadable */
    public Layers read() {
        return database.read(this::readLayers);
    }

    /** Whether another program has written to the file since it was last read. */
    public boolean changedElsewhere() {
        return database.number("PRAGMA data_version") != seenDataVersion;
    }

    /**
     * Takes the file from one text to another.
     *
     * @param resultMoves each scenario name whose results go to another name
     * @throws UserException if the file no longer holds {@code before}, or cannot be written
     */
    public void write(Layers before, Layers after, Map<String, String> resultMoves) {
        database.write(() -> {
            if (changedElsewhere()) {
                throw Failures.of("store.changedElsewhere", database.path());
            }
            tables.write(ScenarioTables.flatten(before), ScenarioTables.flatten(after));
            tables.reserveKeys(Math.max(before.highestKey(), after.highestKey()));
            resultMoves.forEach(results()::move);
        });
    }

    /** Finds out, before any long work, whether the file can be written. It changes nothing. */
    public void requireWritable() {
        if (!Files.isWritable(database.path())) {
            throw Failures.of("store.readOnly", database.path());
        }
        database.write(() -> {});
    }

    public ResultTables results() {
        return new ResultTables(database);
    }

    /** Copies everything, results included. It replaces a study that is there, but no other kind of file. */
    public void copyTo(Path target) {
        requireReplaceable(target);
        database.execute("PRAGMA query_only = 0");
        copy(database, target);
    }

    @Override
    public void close() {
        database.close();
        if (scratchCopy != null) {
            try {
                Files.deleteIfExists(scratchCopy);
            } catch (IOException e) {
                throw Failures.writing(scratchCopy, e);
            }
        }
    }

    private Layers readLayers() {
        List<Problem> problems = new ArrayList<>();
        Layers layers = ScenarioTables.layers(tables.read(), problems);
        if (!problems.isEmpty()) {
            throw new InvalidStudyException(problems);
        }
        seenDataVersion = database.number("PRAGMA data_version");
        return layers;
    }

    private static void requireReplaceable(Path path) {
        if (Files.exists(path) && !(Files.isRegularFile(path) && path.toFile().length() == 0)) {
            try (StudyFile existing = open(path)) {
                existing.requireWritable();
            }
        }
    }

    private static void copy(Database database, Path target) {
        AtomicFiles.replace(
                target, draft -> database.update("VACUUM INTO ?", draft.toUri().toASCIIString()));
    }

    private static Path backupOf(Path path, int version) {
        Path backup = path.resolveSibling(path.getFileName() + ".v" + version + ".bak");
        for (int copy = 2; Files.exists(backup); copy++) {
            backup = path.resolveSibling(path.getFileName() + ".v" + version + "-" + copy + ".bak");
        }
        return backup;
    }

    private static StudyFile migratedCopy(Database original, int version, FileFormat format) {
        try (original) {
            Path scratch = Files.createTempFile("headroom", ".headroom");
            copy(original, scratch);
            StudyFile file = new StudyFile(new Database(scratch, false), scratch);
            try {
                format.migrate(file.database, version);
                return file;
            } catch (RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw Failures.reading(original.path(), e);
        }
    }
}
