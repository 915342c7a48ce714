package headroom.table;

import static headroom.table.ColumnType.CHOICE;
import static headroom.table.ColumnType.CHOICES;
import static headroom.table.ColumnType.EXPRESSION;
import static headroom.table.ColumnType.HYDROGRAPH;
import static headroom.table.ColumnType.ID;
import static headroom.table.ColumnType.INTEGER;
import static headroom.table.ColumnType.NUMBER;
import static headroom.table.ColumnType.RANGES;
import static headroom.table.ColumnType.REFERENCE;
import static headroom.table.ColumnType.REFERENCES;
import static headroom.table.ColumnType.TEXT;
import static headroom.table.ColumnType.TIME;
import static headroom.table.ColumnType.VALUE;
import static headroom.table.ColumnType.YES_NO;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every table of the study format, described once. */
public final class Schema {
    /** The tables whose ids share one name space, because an outage can name any of them. */
    public static final List<String> EQUIPMENT_TABLES = List.of(
            "plants",
            "units",
            "resources",
            "links",
            "spillways",
            "pumps",
            "batteries",
            "actions",
            "equipment",
            "buses",
            "lines",
            "transformers");

    /** The tables where several rows may have one id, each with its own {@code when}. */
    public static final List<String> CONDITIONAL_TABLES = List.of("limits", "topology", "contingencies");

    /** The keys of the {@code study} table, each with the type of its value. */
    public static final TableSchema SETTINGS = required(
            "study",
            Column.of("name", TEXT),
            Column.of("time_zone", TEXT),
            reference("load_centre", "zones"),
            value("sfc_up_mw"),
            value("sfc_down_mw"),
            value("sfc_total_mw"),
            value("yield_cost"),
            expression("pfc_mw"),
            expression("worst_limit_mw"),
            Column.of(
                    "ignored_costs",
                    CHOICES,
                    "maneuver",
                    "change",
                    "setpoint",
                    "yield",
                    "spill",
                    "level",
                    "water",
                    "resources"),
            Column.of("count_placed", YES_NO));

    /** A file of measured unit states, for the watch. It is no table of a study. */
    public static final TableSchema UNIT_STATES = optional(
            "unit_states",
            Column.of("time", TIME),
            reference("unit", "units").mandatory(),
            Column.of("online", YES_NO),
            number("mw"),
            number("m3s"));

    private static final Column OWN_ID = Column.of("id", ID).mandatory();
    private static final Column START = Column.of("start", TIME).mandatory();
    private static final Column END = Column.of("end", TIME).mandatory();
    private static final Column ZONE = reference("zone", "zones").mandatory();
    private static final Column WHEN = new Column("when", REFERENCES, false, EQUIPMENT_TABLES);
    private static final Column RESERVES = references("reserves", "reserves");
    private static final Column UNITS = references("units", "units");
    private static final Column PLANT = reference("plant", "plants").mandatory();
    private static final Column RESERVOIR = reference("reservoir", "reservoirs").mandatory();
    /** The table that holds an imported network, as text that only an import writes. */
    public static final String NETWORK = "network";

    private static final Column BUS = reference("bus", "buses");
    private static final Column OUTAGE_RATE = number("forced_outage_rate");
    private static final Column REPAIR_HOURS = number("repair_hours");
    private static final Column RIVER = reference("river", "rivers");
    private static final Column ACTION = reference("action", "actions").mandatory();

    public static final List<TableSchema> TABLES = List.of(
            required("study", Column.of("key", TEXT).mandatory(), Column.of("value", TEXT)),
            required("steps", START, number("minutes").mandatory(), Column.of("count", INTEGER)),
            optional("series", Column.of("time", TIME).mandatory()),
            required("zones", OWN_ID, value("load_mw"), value("fixed_mw"), number("x"), number("y")),
            optional(
                    "links",
                    OWN_ID,
                    reference("from", "zones").mandatory(),
                    reference("to", "zones").mandatory(),
                    Column.of("kind", CHOICE, "ac", "dc"),
                    value("loss"),
                    value("min_mw"),
                    value("max_mw"),
                    OUTAGE_RATE,
                    REPAIR_HOURS),
            optional("equipment", OWN_ID, reference("link", "links"), OUTAGE_RATE, REPAIR_HOURS),
            optional(
                    "buses",
                    OWN_ID,
                    Column.of("grid", YES_NO),
                    Column.of("contingency", YES_NO),
                    reference("zone", "zones"),
                    number("min_pu"),
                    number("max_pu")),
            branches("lines"),
            branches("transformers"),
            optional(
                    NETWORK,
                    Column.of("part", INTEGER).mandatory(),
                    Column.of("data", TEXT).mandatory()),
            required(
                    "plants",
                    OWN_ID,
                    Column.of("name", TEXT),
                    ZONE,
                    Column.of("kind", CHOICE, "controllable", "run_of_river").mandatory(),
                    value("min_mw"),
                    value("max_mw"),
                    value("min_units"),
                    value("max_units"),
                    value("min_m3s"),
                    value("max_m3s"),
                    value("scheduled_mw"),
                    reference("reservoir", "reservoirs"),
                    RIVER,
                    number("tailwater_m"),
                    number("head_loss"),
                    number("rated_head_m"),
                    value("change_cost")),
            required(
                    "units",
                    OWN_ID,
                    PLANT,
                    number("order"),
                    BUS,
                    value("min_mw"),
                    value("opt_mw"),
                    value("max_mw").mandatory(),
                    value("stab_mw"),
                    number("min_m3s"),
                    number("opt_m3s"),
                    number("max_m3s"),
                    value("start_minutes"),
                    Column.of("sfc", YES_NO),
                    value("maneuver_cost"),
                    value("setpoint_cost"),
                    number("initial_mw"),
                    Column.of("initial_running", YES_NO),
                    number("initial_minutes"),
                    number("min_up_minutes"),
                    number("min_down_minutes"),
                    number("ramp_mw_per_minute"),
                    OUTAGE_RATE,
                    REPAIR_HOURS,
                    Column.of("forbidden_mw", RANGES),
                    Column.of("generator", TEXT)),
            optional(
                    "resources",
                    OWN_ID,
                    ZONE,
                    Column.of("kind", CHOICE, "gas", "tie", "interruptible").mandatory(),
                    value("scheduled_mw"),
                    value("min_mw"),
                    value("max_mw"),
                    value("minutes"),
                    Column.of("firm", YES_NO),
                    value("price"),
                    Column.of("dispatch", YES_NO),
                    BUS,
                    OUTAGE_RATE,
                    REPAIR_HOURS),
            optional(
                    "reservoirs",
                    OWN_ID,
                    number("min_level_m").mandatory(),
                    number("max_level_m").mandatory(),
                    number("volume_hm3"),
                    value("level_m").mandatory(),
                    value("inflow_m3s"),
                    value("soft_min_m"),
                    value("soft_max_m"),
                    value("end_min_m"),
                    value("end_max_m"),
                    value("level_cost"),
                    number("water_value"),
                    number("initial_level_m")),
            optional(
                    "level_curves",
                    RESERVOIR,
                    number("level_m").mandatory(),
                    number("hm3").mandatory()),
            optional(
                    "tailwater_curves",
                    PLANT,
                    number("m3s").mandatory(),
                    number("level_m").mandatory()),
            optional(
                    "rivers",
                    OWN_ID,
                    reference("to", "reservoirs"),
                    Column.of("hydrograph", HYDROGRAPH),
                    number("past_m3s"),
                    value("min_m3s"),
                    value("max_m3s"),
                    value("ramp_m3s_per_hour")),
            optional("spillways", OWN_ID, RESERVOIR, RIVER, value("min_m3s"), value("max_m3s"), value("cost")),
            optional(
                    "pumps",
                    OWN_ID,
                    ZONE,
                    reference("from", "reservoirs"),
                    reference("to", "reservoirs"),
                    value("min_m3s"),
                    value("max_m3s"),
                    number("mw_per_m3s").mandatory(),
                    reference("plant", "plants"),
                    value("maneuver_cost"),
                    number("initial_m3s"),
                    BUS,
                    OUTAGE_RATE,
                    REPAIR_HOURS),
            optional(
                    "batteries",
                    OWN_ID,
                    ZONE,
                    value("max_mw").mandatory(),
                    number("mwh").mandatory(),
                    number("initial_mwh"),
                    number("end_mwh"),
                    number("efficiency"),
                    BUS,
                    OUTAGE_RATE,
                    REPAIR_HOURS),
            optional(
                    "limits",
                    OWN_ID,
                    expression("quantity").mandatory(),
                    Column.of("sense", CHOICE, "<=", ">=").mandatory(),
                    expression("expression").mandatory(),
                    WHEN,
                    RESERVES),
            optional("topology", OWN_ID, UNITS.mandatory(), expression("limit").mandatory(), WHEN, RESERVES),
            optional(
                    "contingencies",
                    OWN_ID,
                    references("units", "units", "links", "resources"),
                    WHEN,
                    RESERVES,
                    references("elements", "lines", "transformers", "buses")),
            optional(
                    "stability_zones",
                    OWN_ID,
                    references("plants", "plants").mandatory(),
                    value("abs_mw").mandatory(),
                    value("rate").mandatory()),
            optional(
                    "reserves",
                    OWN_ID,
                    Column.of("direction", CHOICE, "up", "down").mandatory(),
                    Column.of("yield", CHOICE, "opt", "max", "stab").mandatory(),
                    value("minutes"),
                    Column.of("uses", CHOICES, "gas", "tie", "interruptible"),
                    Column.of("firm_only", YES_NO),
                    value("max_price"),
                    expression("requirement"),
                    Column.of("restore", YES_NO),
                    value("sustain_minutes")),
            optional("actions", OWN_ID, Column.of("name", TEXT), value("priority"), references("requires", "actions")),
            optional(
                    "effects",
                    ACTION,
                    Column.of("effect", CHOICE, "load", "load_share", "curtail", "limit", "waive")
                            .mandatory(),
                    reference("target", "zones", "resources", "limits", "topology", "reserves")
                            .mandatory(),
                    value("amount")),
            optional(
                    "outages",
                    Column.of("id", ID),
                    new Column("equipment", REFERENCE, true, EQUIPMENT_TABLES),
                    Column.of("kind", CHOICE, "out", "forced_on", "restricted").mandatory(),
                    START,
                    END,
                    number("min_mw"),
                    number("max_mw"),
                    Column.of("status", CHOICE, "approved", "requested", "rejected")),
            optional(
                    "requests",
                    OWN_ID,
                    new Column("equipment", REFERENCES, true, EQUIPMENT_TABLES),
                    number("hours").mandatory(),
                    Column.of("earliest", TIME),
                    Column.of("latest", TIME),
                    Column.of("crew", TEXT),
                    references("after", "requests"),
                    number("priority"),
                    Column.of("ticket", TEXT),
                    Column.of("requester", TEXT),
                    Column.of("reason", TEXT),
                    number("derated_mw"),
                    Column.of("preferred", TIME),
                    number("recall_hours"),
                    Column.of("pattern", CHOICE, "continuous", "daily"),
                    number("from_hour"),
                    number("to_hour"),
                    Column.of("occurrences", INTEGER),
                    Column.of("every_days", INTEGER),
                    Column.of("start", TIME),
                    Column.of("locked", YES_NO),
                    Column.of(
                            "status",
                            CHOICE,
                            "requested",
                            "studied",
                            "approved",
                            "rejected",
                            "started",
                            "ended",
                            "cancelled"),
                    Column.of("actual_start", TIME),
                    Column.of("actual_end", TIME)),
            optional("holidays", Column.of("day", TIME).mandatory(), Column.of("name", TEXT)),
            DeskSchema.DECISIONS,
            DeskSchema.IMPORT_NAMES,
            optional(
                    "horizons",
                    OWN_ID,
                    Column.of("kind", CHOICE, "rolling", "instant", "this_year", "next_year"),
                    number("from_hours"),
                    number("to_hours"),
                    number("minutes"),
                    number("refresh_seconds").mandatory(),
                    Column.of("on_schedule", YES_NO),
                    Column.of("contingencies", YES_NO)),
            optional(
                    "weather",
                    Column.of("year", TEXT).mandatory(),
                    reference("series", "series").mandatory(),
                    value("value").mandatory()),
            optional("overrides", PLANT, START, END, UNITS),
            optional("past_flows", RIVER.mandatory(), START, END, number("m3s").mandatory()),
            optional("guideline", PLANT, START, END, UNITS),
            optional("programmed_actions", ACTION, START, END),
            StabilitySchema.TRANSFERS,
            StabilitySchema.DISTURBANCES,
            StabilitySchema.CRITERIA,
            StabilitySchema.GENERATION_CONFIGS,
            StabilitySchema.SIMULATORS);

    public static final List<String> TABLE_NAMES =
            TABLES.stream().map(TableSchema::name).toList();

    /** With the other tables that are read as a study's are. */
    private static final Map<String, TableSchema> BY_NAME = Stream.of(
                    TABLES.stream(), Stream.of(UNIT_STATES), PlanSchema.tables())
            .flatMap(tables -> tables)
            .collect(Collectors.toUnmodifiableMap(TableSchema::name, table -> table));

    private Schema() {}

    public static Optional<TableSchema> table(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /**
     * What one cell may hold. It is its column's type, except for a setting's value, which follows its key, and an
     * effect's target, which follows its effect.
     */
    public static Optional<Column> cell(TableSchema table, Row row, String column) {
        if (table.name().equals("study") && column.equals("value")) {
            return SETTINGS.column(row.get("key").toLowerCase(Locale.ROOT));
        }
        if (table.name().equals("effects") && column.equals("target")) {
            Column target = switch (row.get("effect").toLowerCase(Locale.ROOT)) {
                case "load", "load_share" -> reference(column, "zones");
                case "curtail" -> reference(column, "resources");
                case "limit" -> reference(column, "limits", "topology");
                case "waive" -> reference(column, "reserves");
                default -> table.column(column).orElseThrow();
            };
            return Optional.of(target.mandatory());
        }
        return table.column(column);
    }

    /** The tables whose ids may stand in an expression's term, such as {@code P(x)}; empty for any other word. */
    public static List<String> tablesOfTerm(String function) {
        return switch (function) {
            case "P" -> List.of("plants", "units", "resources", "pumps", "batteries");
            case "N", "Noff" -> List.of("plants");
            case "flow", "delivered" -> List.of("links");
            case "dc_in", "dc_out", "load" -> List.of("zones");
            case "series" -> List.of("series");
            case "out" -> EQUIPMENT_TABLES;
            case "action" -> List.of("actions");
            default -> List.of();
        };
    }

    private static TableSchema required(String name, Column... columns) {
        return new TableSchema(name, true, List.of(columns));
    }

    private static TableSchema optional(String name, Column... columns) {
        return new TableSchema(name, false, List.of(columns));
    }

    private static TableSchema branches(String name) {
        return optional(
                name,
                OWN_ID,
                reference("from", "buses").mandatory(),
                reference("to", "buses").mandatory(),
                value("rating_mw"),
                Column.of("contingency", YES_NO),
                reference("link", "links"),
                value("normal_mva"),
                value("emergency_mva"),
                Column.of("in_service", YES_NO),
                OUTAGE_RATE,
                REPAIR_HOURS);
    }

    private static Column value(String name) {
        return Column.of(name, VALUE);
    }

    private static Column number(String name) {
        return Column.of(name, NUMBER);
    }

    private static Column expression(String name) {
        return Column.of(name, EXPRESSION);
    }

    private static Column reference(String name, String... tables) {
        return Column.of(name, REFERENCE, tables);
    }

    private static Column references(String name, String... tables) {
        return Column.of(name, REFERENCES, tables);
    }
}
