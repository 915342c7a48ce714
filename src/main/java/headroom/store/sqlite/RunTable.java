package headroom.store.sqlite;

import headroom.result.RunRecord;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The log of runs in a study file. One thread at a time. */
final class RunTable {
    static final String NAME = "result_runs";
    static final int LOGGED_RUNS = 2000;

    /** Files from before the last three get them with their next run. */
    private static final String COLUMNS =
            "scenario TEXT, kind TEXT, stored_at TEXT, user TEXT, version TEXT, input_hash TEXT,"
                    + " steps INTEGER, start_ms INTEGER, end_ms INTEGER, options TEXT";

    private static final String IN_USE = "(SELECT run FROM result_steps UNION SELECT run FROM result_schedules)";

    private final Database database;

    RunTable(Database database) {
        this.database = database;
    }

    void create() {
        database.execute("CREATE TABLE IF NOT EXISTS " + NAME + " (id INTEGER PRIMARY KEY)");
        database.addMissingColumns(NAME, COLUMNS);
    }

    /** Gives the run's id. Old runs make room, unless a stored result comes from them. */
    long add(RunRecord run) {
        List<@Nullable Object> row = Arrays.asList(
                run.scenario(),
                run.kind(),
                run.storedAt().toString(),
                run.user(),
                run.version(),
                run.inputHash(),
                run.steps(),
                milliseconds(run.start()),
                milliseconds(run.end()),
                run.options());
        database.insertEach(NAME, Database.namesOf(COLUMNS), List.of(row));
        long id = database.number("SELECT last_insert_rowid()");
        database.update("DELETE FROM " + NAME + " WHERE id <= ? AND id NOT IN " + IN_USE, id - LOGGED_RUNS);
        return id;
    }

    /** The newest first. A line that another program has left with no time is skipped. */
    List<RunRecord> read(String scenario, boolean onlyInUse) {
        String condition = "WHERE scenario = ?" + (onlyInUse ? " AND id IN " + IN_USE : "") + " ORDER BY id DESC";
        return database.select(NAME, COLUMNS, condition, RunTable::run, scenario).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<RunRecord> run(ResultSet row) throws SQLException {
        try {
            return Optional.of(new RunRecord(
                    text(row, "scenario"),
                    text(row, "kind"),
                    Instant.parse(text(row, "stored_at")),
                    text(row, "user"),
                    text(row, "version"),
                    text(row, "input_hash"),
                    row.getInt("steps"),
                    time(row, "start_ms"),
                    time(row, "end_ms"),
                    text(row, "options")));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static String text(ResultSet row, String column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
    }

    private static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        return row.getObject(column) instanceof Number ms ? Instant.ofEpochMilli(ms.longValue()) : null;
    }

    private static @Nullable Long milliseconds(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }
}
