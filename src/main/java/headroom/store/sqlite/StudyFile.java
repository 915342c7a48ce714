package headroom.store.sqlite;

import headroom.message.UserException;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import headroom.store.disk.StudyLock;
import headroom.store.text.ScenarioTables;
import headroom.table.InvalidStudyException;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open {@code .headroom} file. Each write is one transaction. One thread at a time. */
public final class StudyFile implements AutoCloseable {
    private final Database database;
    private final SqlTables tables;
    private final @Nullable Path scratchCopy;
    private @Nullable StudyLock lock;
    private @Nullable StudyLock runLock;
    private boolean closed;
    private long seenDataVersion;

    private StudyFile(Database database, @Nullable Path scratchCopy) {
        this.database = database;
        this.tables = new SqlTables(database);
        this.scratchCopy = scratchCopy;
    }

    /** Opens a file to change it. One of an earlier version is migrated, after a backup has been put beside it. */
    public static StudyFile open(Path path) {
        return open(path, true, FileFormat.CURRENT, StoredLimits.STATED);
    }

    /** Opens a file that stays exactly as it is. */
    public static StudyFile openToRead(Path path) {
        return open(path, false, FileFormat.CURRENT, StoredLimits.STATED);
    }

    static StudyFile open(Path path, boolean toChange, FileFormat format, StoredLimits limits) {
        if (!Files.isRegularFile(path)) {
            throw new UserException(Files.exists(path) ? "store.notAStudy" : "store.missing", path);
        }
        limits.checkSize(path, path.toFile().length());
        Database database = new Database(path, path, false, limits);
        try {
            int version = format.versionOf(database);
            if (version < format.version()) {
                if (!toChange || database.isReadOnly()) {
                    return migratedCopy(database, version, format);
                }
                whileLocked(path, () -> {
                    copy(database, backupOf(path, version));
                    format.migrate(database, version);
                });
            }
            if (!toChange) {
                database.execute("PRAGMA query_only = 1");
            }
            return new StudyFile(database, null);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Writes a new file. It replaces a study that is there, but no other kind of file. */
    public static void create(Path path, Layers layers) {
        replace(path, draft -> {
            try (Database database = new Database(draft, path, true, StoredLimits.STATED)) {
                SqlTables tables = new SqlTables(database);
                database.execute("PRAGMA auto_vacuum = FULL");
                database.write(() -> {
                    FileFormat.CURRENT.stamp(database);
                    Tables stored = ScenarioTables.flatten(layers);
                    Stream.concat(Schema.TABLE_NAMES.stream(), stored.byName().keySet().stream())
                            .distinct()
                            .forEach(name -> tables.create(stored.get(name)));
                    tables.reserveKeys(layers.highestKey());
                    tables.requireWithinLimits();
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
                throw new UserException("store.changedElsewhere", database.name());
            }
            tables.write(ScenarioTables.flatten(before), ScenarioTables.flatten(after));
            tables.reserveKeys(Math.max(before.highestKey(), after.highestKey()));
            tables.requireWithinLimits();
            resultMoves.forEach(results()::move);
        });
    }

    /** Finds out, before any long work, whether the file can be written. It changes nothing. */
    public void requireWritable() {
        database.rehearse("PRAGMA user_version = " + database.number("PRAGMA user_version"));
    }

    public boolean isReadOnly() {
        return scratchCopy != null || database.isReadOnly();
    }

    /**
     * Keeps other Headrooms from editing or replacing the file until this is closed. It may be called again.
     *
     * @throws UserException if another has done so
     */
    public void lockForEditing() {
        if (lock == null && !closed && !isReadOnly()) {
            lock = StudyLock.forEditing(database.path());
        }
    }

    /** Keeps other Headrooms from replacing the file until this is closed. They may still edit it. */
    public void lockForStoringRuns() {
        if (runLock == null && !isReadOnly()) {
            runLock = StudyLock.forStoringRuns(database.path());
        }
    }

    public AlarmTable alarms() {
        return new AlarmTable(database);
    }

    public ResultTables results() {
        return new ResultTables(database);
    }

    /** Copies everything, results included. It replaces a study that is there, but no other kind of file. */
    public void copyTo(Path target) {
        database.execute("PRAGMA query_only = 0");
        replace(target, draft -> database.copyInto(draft, target));
    }

    @Override
    public void close() {
        closed = true;
        try {
            database.close();
        } finally {
            Stream.of(lock, runLock).filter(Objects::nonNull).forEach(StudyLock::close);
            lock = null;
            runLock = null;
        }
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

    private static void replace(Path path, Consumer<Path> make) {
        if (Files.exists(path) && !(Files.isRegularFile(path) && path.toFile().length() == 0)) {
            try (StudyFile existing = open(path)) {
                existing.requireWritable();
            }
            // Runs are looked for last, since one may start while the draft is being made.
            whileLocked(path, () -> AtomicFiles.replace(path, make.andThen(draft -> StudyLock.requireNoRuns(path))));
            return;
        }
        // SQLite would play a journal left by a study that has since been removed into the new one, and ruin it.
        try {
            for (String suffix : List.of("-journal", "-wal")) {
                Files.deleteIfExists(path.resolveSibling(path.getFileName() + suffix));
            }
        } catch (IOException e) {
            throw Failures.writing(path, e);
        }
        AtomicFiles.replace(path, make);
    }

    private static void whileLocked(Path path, Runnable work) {
        StudyLock lock = StudyLock.forEditing(path);
        try (lock) {
            work.run();
        }
    }

    private static void copy(Database database, Path target) {
        AtomicFiles.replace(target, draft -> database.copyInto(draft, target));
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
            StudyFile file = new StudyFile(new Database(scratch, original.name(), false, original.limits()), scratch);
            try {
                format.migrate(file.database, version);
                file.database.execute("PRAGMA query_only = 1");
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
