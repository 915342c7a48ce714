package headroom.store;

import headroom.message.UserException;
import java.nio.file.Path;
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
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** A connection to one SQLite file, whose failures are messages for the user. One thread at a time. */
final class Database implements AutoCloseable {
    private static final int BUSY_MILLISECONDS = 2000;

    private final Path path;
    private final Connection connection;

    interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    Database(Path path, boolean create) {
        this.path = path;
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        try {
            connection = config.createConnection("jdbc:sqlite:" + path.toUri().toASCIIString());
        } catch (SQLException e) {
            throw Failures.sqlite(path, e);
        }
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    Path path() {
        return path;
    }

    /** All of the work reaches the file, or none of it. */
    void write(Runnable work) {
        transaction("BEGIN IMMEDIATE", () -> {
            work.run();
            return true;
        });
    }

    /** The work sees the file as it is at one moment. */
    <T> T read(Supplier<T> work) {
        return transaction("BEGIN", work);
    }

    private <T> T transaction(String begin, Supplier<T> work) {
        execute(begin);
        try {
            T result = work.get();
            execute("COMMIT");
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
            throw Failures.sqlite(path, e);
        }
    }

    void update(String sql, @Nullable Object... values) {
        updateEach(sql, List.of(Arrays.asList(values)));
    }

    void updateEach(String sql, List<? extends List<? extends @Nullable Object>> rows) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<? extends @Nullable Object> values : rows) {
                bind(statement, values);
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw Failures.sqlite(path, e);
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
            throw Failures.sqlite(path, e);
        }
    }

    long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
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
            throw Failures.sqlite(path, e);
        }
    }
}
