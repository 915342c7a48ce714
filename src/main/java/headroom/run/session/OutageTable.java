package headroom.run.session;

import headroom.table.Row;
import headroom.table.edit.Edit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The two tables whose rows are approved, and what an approval of each covers. */
enum OutageTable {
    OUTAGES("outages", "approved", "equipment kind start end min_mw max_mw"),
    REQUESTS(
            "requests",
            "requested",
            "equipment start hours derated_mw pattern from_hour to_hour occurrences every_days");

    static final String STATUS = "status";

    final String table;
    private final String usualStatus;
    private final String assessed;

    OutageTable(String table, String usualStatus, String assessed) {
        this.table = table;
        this.usualStatus = usualStatus;
        this.assessed = assessed;
    }

    static boolean isEditedBy(Edit edit) {
        return edit.table().equals(OUTAGES.table) || edit.table().equals(REQUESTS.table);
    }

    /** The cells that an assessment depends on. A request with no start begins at its preferred one. */
    String work(Row row) {
        Row dated = row.has("start") ? row : row.with("start", row.get("preferred"));
        return Stream.of(assessed.split(" "))
                .filter(dated::has)
                .map(column -> column + " " + dated.get(column))
                .collect(Collectors.joining(", "));
    }

    boolean differ(Row old, Row row) {
        return !old.cells().equals(row.cells()) && !work(old).equals(work(row));
    }

    String status(Row row) {
        return row.has(STATUS) ? row.get(STATUS).toLowerCase(Locale.ROOT) : usualStatus;
    }

    boolean counts(Row row) {
        return List.of("approved", "started", "ended").contains(status(row));
    }
}
