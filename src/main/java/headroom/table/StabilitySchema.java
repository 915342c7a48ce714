package headroom.table;

import static headroom.table.ColumnType.CHOICE;
import static headroom.table.ColumnType.ID;
import static headroom.table.ColumnType.INTEGER;
import static headroom.table.ColumnType.NUMBER;
import static headroom.table.ColumnType.REFERENCE;
import static headroom.table.ColumnType.REFERENCES;
import static headroom.table.ColumnType.TEXT;

import java.util.List;
import java.util.stream.Stream;

/** The tables of a study that only stability simulations read. */
public final class StabilitySchema {
    private static final Column OWN_ID = Column.of("id", ID).mandatory();

    static final TableSchema TRANSFERS = table(
            "transfers",
            OWN_ID,
            Column.of("forward", REFERENCES, "links", "lines", "transformers"),
            Column.of("backward", REFERENCES, "links", "lines", "transformers"),
            Column.of("source", REFERENCES, "plants", "units").mandatory(),
            Column.of("sink", REFERENCES, "plants", "units"),
            Column.of("sink_zones", REFERENCES, "zones"),
            number("min_mw"),
            number("max_mw").mandatory(),
            number("tolerance_mw"));
    static final TableSchema DISTURBANCES = table(
            "disturbances",
            Column.of("contingency", TEXT).mandatory(),
            Column.of("event", CHOICE, "fault", "trip").mandatory(),
            Column.of("element", REFERENCE, "buses", "lines", "transformers", "units")
                    .mandatory(),
            number("start_seconds").mandatory(),
            number("end_seconds"),
            number("reactance_pu"));
    static final TableSchema CRITERIA = table(
            "criteria",
            OWN_ID,
            number("seconds"),
            number("step_seconds"),
            number("max_angle_deg"),
            number("min_pu"),
            number("max_pu"),
            number("recovery_seconds"),
            number("min_hz"),
            number("max_hz"),
            number("nominal_hz"));
    static final TableSchema GENERATION_CONFIGS = table(
            "generation_configs",
            Column.of("config", TEXT).mandatory(),
            Column.of("equipment", REFERENCE, "plants", "units").mandatory(),
            Column.of("running_units", INTEGER),
            number("mw"));
    static final TableSchema SIMULATORS = table(
            "simulators",
            OWN_ID,
            Column.of("kind", CHOICE, "andes", "command").mandatory(),
            Column.of("program", TEXT),
            Column.of("arguments", TEXT),
            number("timeout_seconds"));

    public static final List<String> TABLE_NAMES = Stream.of(
                    TRANSFERS, DISTURBANCES, CRITERIA, GENERATION_CONFIGS, SIMULATORS)
            .map(TableSchema::name)
            .toList();

    private StabilitySchema() {}

    private static TableSchema table(String name, Column... columns) {
        return new TableSchema(name, false, List.of(columns));
    }

    private static Column number(String name) {
        return Column.of(name, NUMBER);
    }
}
