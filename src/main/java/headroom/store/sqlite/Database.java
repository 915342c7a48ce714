package headroom.store.sqlite;

import headroom.message.UserException;
import headroom.store.disk.Failures;
import headroom.system.NativeFolder;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** A connection to one SQLite file, whose failures are messages for the user. One thread at a time. */
final class Database implements AutoCloseable {
    private static final int LEAST_WAIT_MILLISECONDS = 5000;

    /** 5 MB a second, as over a poor network. */
    private static final int SLOW_SCAN_BYTES_A_MILLISECOND = 5000;

    private final Path path;
    private final Path name;
    private final StoredLimits limits;
    private final Connection connection;

    interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** @param name what messages call the file: a draft goes by the name that it will get */
    Database(Path path, Path name, boolean create, StoredLimits limits) {
        this.path = path;
        this.name = name;
        this.limits = limits;
        NativeFolder.prepare();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(waitMilliseconds());
        // A commit ends by removing the journal, and only this setting makes that outlast a power cut.
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        try {
            connection = config.createConnection("jdbc:sqlite:" + uri(path));
        } catch (SQLException e) {
            throw Failures.sqlite(name, e);
        }
        // On macOS a plain fsync leaves the data in the drive's cache. The driver's own setting misspells this pragma.
        execute("PRAGMA fullfsync = 1");
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    Path path() {
        return path;
    }

    Path name() {
        return name;
    }

    StoredLimits limits() {
        return limits;
    }

    /** A file marked read-only counts as that even for an administrator, whom the system would let write. */
    boolean isReadOnly() {
        try {
            boolean posix = Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
            String mode = posix ? PosixFilePermissions.toString(Files.getPosixFilePermissions(path)) : "w";
            return !Files.isWritable(path) || !mode.contains("w");
        } catch (IOException gone) {
            return true;
        }
    }

    /** All of the work reaches the file, or none of it. */
    void write(Runnable work) {
        requireNotReadOnly();
        transaction("BEGIN IMMEDIATE", "COMMIT", () -> {
            work.run();
            limits.checkSize(
                    name, (number("PRAGMA page_count") - number("PRAGMA freelist_count")) * number("PRAGMA page_size"));
            return true;
        });
    }

    /** Makes a change and takes it back. It needs a journal, so it fails where the folder or the disk takes none. */
    void rehearse(String sql) {
        requireNotReadOnly();
        transaction("BEGIN IMMEDIATE", "ROLLBACK", () -> {
            execute(sql);
            return true;
        });
    }

    /** The work sees the file as it is at one moment. */
    <T> T read(Supplier<T> work) {
        return transaction("BEGIN", "COMMIT", work);
    }

    private void requireNotReadOnly() {
        if (isReadOnly()) {
            throw new UserException("store.readOnly", name);
        }
    }

    /** Opening or copying a study reads all of it under one lock, so the wait for a lock grows with the file. */
    private int waitMilliseconds() {
        return LEAST_WAIT_MILLISECONDS + (int) (path.toFile().length() / SLOW_SCAN_BYTES_A_MILLISECOND);
    }

    private <T> T transaction(String begin, String end, Supplier<T> work) {
        execute("PRAGMA busy_timeout = " + waitMilliseconds());
        execute(begin);
        try {
            T result = work.get();
            execute(end);
            return result;
        } catch (RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (UserException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    void execute(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw Failures.sqlite(name, e);
        }
    }

    void update(String sql, @Nullable Object... values) {
        updateEach(sql, List.of(Arrays.asList(values)));
    }

    /** @param copyName what messages call the copy */
    void copyInto(Path copy, Path copyName) {
        try (PreparedStatement statement = connection.prepareStatement("VACUUM INTO ?")) {
            statement.setString(1, uri(copy));
            statement.execute();
        } catch (SQLException e) {
            throw Failures.sqlite(Failures.isOfSource(e) ? name : copyName, e);
        }
    }

    void updateEach(String sql, List<? extends List<? extends @Nullable Object>> rows) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<? extends @Nullable Object> values : rows) {
                bind(statement, values);
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw Failures.sqlite(name, e);
        }
    }

    /** @param columns their names, separated by commas */
    void insertEach(String table, String columns, List<? extends List<? extends @Nullable Object>> rows) {
        if (!rows.isEmpty()) {
            String marks = String.join(", ", Collections.nCopies(rows.get(0).size(), "?"));
            updateEach("INSERT INTO " + quoted(table) + " (" + columns + ") VALUES (" + marks + ")", rows);
        }
    }

    <T> List<T> query(String sql, RowMapper<T> mapper, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, List.of(values));
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(mapper.map(rows));
                }
            }
            return found;
        } catch (SQLException e) {
            throw Failures.sqlite(name, e);
        }
    }

    long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    /** @param definitions as in {@code CREATE TABLE}, such as {@code "kind TEXT, steps INTEGER"} */
    void addMissingColumns(String table, String definitions) {
        List<String> present = columns(table);
        Stream.of(definitions.split(", ", -1))
                .filter(definition -> !present.contains(namesOf(definition)))
                .forEach(definition -> execute("ALTER TABLE " + table + " ADD COLUMN " + definition));
    }

    /** Of a table that an older file may lack, or have without its later columns, which then read as null. */
    <T> List<T> select(String table, String definitions, String condition, RowMapper<T> mapper, Object... values) {
        List<String> present = columns(table);
        String columns = Stream.of(namesOf(definitions).split(", ", -1))
                .map(column -> present.contains(column) ? column : "NULL AS " + column)
                .collect(Collectors.joining(", "));
        return present.isEmpty()
                ? List.of()
                : query("SELECT " + columns + " FROM " + table + " " + condition, mapper, values);
    }

    /** Definitions of columns, without their types. */
    static String namesOf(String definitions) {
        return definitions.replaceAll(" [A-Z]+", "");
    }

    /** Empty if there is no such table. */
    List<String> columns(String table) {
        return query("SELECT name FROM pragma_table_info(?)", row -> row.getString(1), table);
    }

    private static void bind(PreparedStatement statement, List<? extends @Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw Failures.sqlite(name, e);
        }
    }

    private static String uri(Path path) {
        return File.separatorChar == '\\'
                ? windowsUri(path.toAbsolutePath().toString())
                : path.toUri().toASCIIString();
    }

    /** Java would make a share's server the URI's authority, which SQLite refuses. It takes the server in the path. */
    static String windowsUri(String absolutePath) {
        String path = URLEncoder.encode(absolutePath, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":")
                .replace("%5C", "/");
        return (path.startsWith("//") ? "file://" : "file:///") + path;
    }
}
