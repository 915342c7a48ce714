package headroom.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Alarm;
import headroom.run.session.StudySession;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlarmTableTest {
    @Test
    void aLogWithNoCausesHoldsDeficitsAndTakesFaults(@TempDir Path folder) throws SQLException {
        Path file = folder.resolve("log.headroom");
        StudySession.create(file, "Log").close();
        // The table as version 0.1.0 made it.
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE TABLE result_alarms (id, scenario, raised_at, horizon, reserve, start, end, margin_mw,"
                    + " replay, acknowledged_at, acknowledged_by, UNIQUE (id))");
            sql.execute("INSERT INTO result_alarms VALUES ('old', '', '2027-01-18T05:00:00Z', 'far', 'R',"
                    + " '2027-01-18T09:00:00Z', '2027-01-18T10:00:00Z', -30, 0, NULL, NULL)");
        }
        Instant now = Instant.parse("2027-01-18T06:00:00Z");

        try (StudySession session = StudySession.open(file)) {
            assertThat(session.alarms()).map(Alarm::cause).containsExactly(Alarm.Cause.DEFICIT);
            session.logAlarms(
                    List.of(new Alarm("new", "", now, Alarm.Cause.STALE, "far", "", now, now, null, false, null)));
            assertThat(session.alarms()).map(Alarm::cause).containsExactly(Alarm.Cause.DEFICIT, Alarm.Cause.STALE);
        }
    }
}
