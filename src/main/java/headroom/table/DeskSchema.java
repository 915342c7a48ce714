package headroom.table;

import static headroom.table.ColumnType.CHOICE;
import static headroom.table.ColumnType.INTEGER;
import static headroom.table.ColumnType.NUMBER;
import static headroom.table.ColumnType.TEXT;
import static headroom.table.ColumnType.TIME;

import java.util.List;

/** The tables that Headroom keeps for the outage desk. No model reads them. */
final class DeskSchema {
    static final TableSchema DECISIONS = new TableSchema(
            "decisions",
            false,
            List.of(
                    Column.of("entry", INTEGER),
                    Column.of("time", TIME),
                    Column.of("by", TEXT),
                    Column.of("event", TEXT),
                    Column.of("scenario", TEXT),
                    Column.of("outage", TEXT),
                    Column.of("ticket", TEXT),
                    Column.of("old_status", TEXT),
                    Column.of("new_status", TEXT),
                    Column.of("reason", TEXT),
                    Column.of("work", TEXT),
                    Column.of("assessment", TEXT),
                    Column.of("reserve", TEXT),
                    Column.of("margin_mw", NUMBER),
                    Column.of("margin_time", TIME),
                    Column.of("without_mw", NUMBER),
                    Column.of("findings", TEXT),
                    Column.of("hash_with", TEXT),
                    Column.of("hash_without", TEXT),
                    Column.of("old_name", TEXT)));

    static final TableSchema IMPORT_NAMES = new TableSchema(
            "import_names",
            false,
            List.of(
                    Column.of("kind", CHOICE, "column", "equipment").mandatory(),
                    Column.of("written", TEXT).mandatory(),
                    Column.of("meaning", TEXT)));

    private DeskSchema() {}
}
