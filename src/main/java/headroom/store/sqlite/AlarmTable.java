package headroom.store.sqlite;

import headroom.result.Alarm;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The log of the watch's alarms in a study file, as plain rows for SQL. One thread at a time. */
public final class AlarmTable {
    private static final String NAME = "result_alarms";
    private static final String COLUMNS =
            "id, scenario, raised_at, horizon, reserve, start, end, margin_mw, replay, acknowledged_at, acknowledged_by,"
                    + " cause";

    private final Database database;

    AlarmTable(Database database) {
        this.database = database;
    }

    /** In the order in which they were logged. */
    public List<Alarm> read() {
        return database.select(NAME, COLUMNS, "ORDER BY rowid", AlarmTable::alarm);
    }

    /** Adds those that are new, and the first acknowledgement of the others. */
    public void log(List<Alarm> alarms) {
        database.write(() -> {
            database.execute("CREATE TABLE IF NOT EXISTS " + NAME + " (" + COLUMNS + ", UNIQUE (id))");
            database.addMissingColumns(NAME, "cause");
            database.updateEach(
                    "INSERT INTO " + NAME + " (" + COLUMNS
                            + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE"
                            + " SET acknowledged_at = excluded.acknowledged_at, acknowledged_by = excluded.acknowledged_by"
                            + " WHERE acknowledged_at IS NULL",
                    alarms.stream().map(AlarmTable::row).toList());
            database.update(
                    "DELETE FROM " + NAME + " WHERE rowid IN (SELECT rowid FROM " + NAME
                            + " ORDER BY acknowledged_at IS NULL DESC,"
                            + " acknowledged_at IS NULL AND reserve <> '' DESC, rowid DESC LIMIT -1 OFFSET ?)",
                    Alarm.MOST_KEPT);
        });
    }

    private static List<@Nullable Object> row(Alarm alarm) {
        Alarm.Acknowledgement given = alarm.acknowledged();
        return Arrays.asList(
                alarm.id(),
                alarm.scenario(),
                alarm.raisedAt().toString(),
                alarm.horizon(),
                alarm.reserve(),
                alarm.start().toString(),
                alarm.end().toString(),
                alarm.marginMw(),
                alarm.replay() ? 1 : 0,
                given == null ? null : given.time().toString(),
                given == null ? null : given.user(),
                alarm.cause().name().toLowerCase(Locale.ROOT));
    }

    /** Version 0.1.0 raised alarms for deficits alone, and logged no cause. */
    private static Alarm.Cause cause(@Nullable String word) {
        return word == null ? Alarm.Cause.DEFICIT : Alarm.Cause.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static Alarm alarm(ResultSet row) throws SQLException {
        String acknowledgedAt = row.getString("acknowledged_at");
        return new Alarm(
                row.getString("id"),
                row.getString("scenario"),
                Instant.parse(row.getString("raised_at")),
                cause(row.getString("cause")),
                row.getString("horizon"),
                row.getString("reserve"),
                Instant.parse(row.getString("start")),
                Instant.parse(row.getString("end")),
                row.getObject("margin_mw") == null ? null : row.getDouble("margin_mw"),
                row.getBoolean("replay"),
                acknowledgedAt == null
                        ? null
                        : new Alarm.Acknowledgement(Instant.parse(acknowledgedAt), row.getString("acknowledged_by")));
    }
}
