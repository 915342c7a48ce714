package headroom.study.read;

import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.GenerationSetting;
import headroom.study.stability.SimulatorSettings;
import headroom.study.stability.StabilityCriteria;
import headroom.study.stability.StabilitySettings;
import headroom.study.stability.Transfer;
import headroom.table.InvalidStudyException;
import headroom.table.Tables;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the tables of stability simulations. */
public final class StabilityTables {
    private static final double MOST_TRANSFERS = 1e6;

    /** The user must be able to see all of a command at once. */
    private static final int MOST_ARGUMENTS = 16;

    private static final int MOST_COMMAND_CHARACTERS = 800;

    /** These could hide part of a command from the user who is asked to allow it. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    /** Up to a space that is outside double quotes. A backslash is no escape, since Windows paths have them. */
    private static final Pattern ARGUMENT = Pattern.compile("(?:[^ \"]++|\"[^\"]*+\")++");

    private StabilityTables() {}

    /** @throws InvalidStudyException if they have errors */
    public static StabilitySettings read(Tables tables) {
        ReadContext reading = new ReadContext(tables);
        StabilitySettings settings = read(reading);
        reading.requireSound();
        return settings;
    }

    static StabilitySettings read(ReadContext reading) {
        Set<List<String>> trips = new HashSet<>();
        for (RowReader row : reading.rows("disturbances")) {
            if (row.raw("event").equalsIgnoreCase("trip")
                    && !trips.add(List.of(row.raw("contingency"), row.raw("element")))) {
                row.error("element", "stability.tripsTwice", row.raw("element"));
            }
        }
        return new StabilitySettings(
                reading.byId("transfers", StabilityTables::transfer),
                grouped(reading, "disturbances", "contingency", row -> event(row, reading)),
                reading.byId("criteria", StabilityTables::criteria),
                grouped(reading, "generation_configs", "config", StabilityTables::generation),
                reading.byId("simulators", StabilityTables::simulator));
    }

    private static <T> Map<String, List<T>> grouped(
            ReadContext reading, String table, String column, Function<RowReader, T> read) {
        return reading.rows(table).stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(column), LinkedHashMap::new, Collectors.mapping(read, Collectors.toList())));
    }

    private static Transfer transfer(RowReader row) {
        double minMw = row.number("min_mw", 0);
        double maxMw = row.number("max_mw", 0);
        Transfer transfer = new Transfer(
                row.text("id"),
                row.references("forward"),
                row.references("backward"),
                row.references("source"),
                row.references("sink"),
                row.references("sink_zones"),
                minMw,
                maxMw,
                positive(row, "tolerance_mw", (maxMw - minMw) / 100));
        if (!row.has("forward") && !row.has("backward")) {
            row.error("forward", "stability.notMeasured");
        }
        if (row.has("sink") == row.has("sink_zones")) {
            row.error("sink", "stability.oneSink");
        }
        requireAbove(row, "max_mw", maxMw, "min_mw", minMw);
        if (row.isSound("min_mw", "max_mw", "tolerance_mw")
                && (maxMw - minMw) / transfer.toleranceMw() > MOST_TRANSFERS) {
            row.error("tolerance_mw", "stability.tooFine");
        }
        return transfer;
    }

    private static DisturbanceEvent event(RowReader row, ReadContext reading) {
        boolean fault = row.choice("event").equals("fault");
        String element = row.reference("element");
        double start = positive(row, "start_seconds", 0);
        double end = row.number("end_seconds", start);
        if (row.isSound("event", "element")
                && fault != reading.names.of("buses").contains(element)) {
            row.error("element", fault ? "stability.faultNeedsBus" : "stability.tripOfBus", element);
        }
        if (row.isSound("event") && fault) {
            requireAbove(row, "end_seconds", end, "start_seconds", start);
        } else if (row.isSound("event")) {
            Stream.of("end_seconds", "reactance_pu")
                    .filter(row::has)
                    .forEach(column -> row.error(column, "stability.onlyFaults"));
        }
        double reactancePu = Math.max(DisturbanceEvent.BOLTED_PU, row.nonNegative("reactance_pu", 0));
        return new DisturbanceEvent(fault, element, start, end, reactancePu);
    }

    private static StabilityCriteria criteria(RowReader row) {
        StabilityCriteria usual = StabilityCriteria.DEFAULT;
        StabilityCriteria criteria = new StabilityCriteria(
                row.text("id"),
                positive(row, "seconds", usual.seconds()),
                positive(row, "step_seconds", usual.stepSeconds()),
                positive(row, "max_angle_deg", usual.maxAngleDeg()),
                positive(row, "min_pu", usual.minPu()),
                positive(row, "max_pu", usual.maxPu()),
                row.nonNegative("recovery_seconds", usual.recoverySeconds()),
                positive(row, "min_hz", usual.minHz()),
                positive(row, "max_hz", usual.maxHz()),
                positive(row, "nominal_hz", usual.nominalHz()));
        requireAbove(row, "seconds", criteria.seconds(), "step_seconds", criteria.stepSeconds());
        requireAbove(row, "max_pu", criteria.maxPu(), "min_pu", criteria.minPu());
        requireAbove(row, "max_hz", criteria.maxHz(), "min_hz", criteria.minHz());
        return criteria;
    }

    private static GenerationSetting generation(RowReader row) {
        double units = row.nonNegative("running_units", 0);
        if (units % 1 != 0) {
            row.error("running_units", "fit.notACount", row.raw("running_units"));
        }
        if (!row.has("running_units") && !row.has("mw")) {
            row.error("running_units", "stability.setsNothing");
        }
        return new GenerationSetting(
                row.reference("equipment"),
                row.has("running_units") ? OptionalDouble.of(units) : OptionalDouble.empty(),
                row.has("mw") ? OptionalDouble.of(row.number("mw", 0)) : OptionalDouble.empty());
    }

    private static SimulatorSettings simulator(RowReader row) {
        boolean andes = row.choice("kind").equals("andes");
        Stream.of("program", "arguments")
                .filter(column -> INVISIBLE.matcher(row.raw(column)).find())
                .forEach(column -> row.error(column, "stability.invisible"));
        if (row.isSound("kind") && andes && row.has("arguments")) {
            row.error("arguments", "stability.andesArguments");
        }
        if (!andes && !row.has("program")) {
            row.error("program", "study.empty");
        }
        if (row.raw("arguments").chars().filter(sign -> sign == '"').count() % 2 != 0) {
            row.error("arguments", "stability.openQuote");
        }
        Stream<String> arguments = ARGUMENT.matcher(row.raw("arguments"))
                .results()
                .map(found -> found.group().replace("\"", ""));
        if (ARGUMENT.matcher(row.raw("arguments")).results().count() > MOST_ARGUMENTS
                || row.raw("program").length() + row.raw("arguments").length() > MOST_COMMAND_CHARACTERS) {
            row.error("arguments", "stability.longCommand", MOST_ARGUMENTS, MOST_COMMAND_CHARACTERS);
        }
        return new SimulatorSettings(
                row.text("id"),
                andes,
                row.raw("program").replaceFirst("^\"(.*)\"$", "$1"),
                arguments.toList(),
                positive(row, "timeout_seconds", SimulatorSettings.DEFAULT.timeoutSeconds()));
    }

    private static double positive(RowReader row, String column, double ifEmpty) {
        double number = row.number(column, ifEmpty);
        if (row.has(column) && row.isSound(column) && number <= 0) {
            row.error(column, "stability.notPositive", number);
        }
        return number;
    }

    private static void requireAbove(RowReader row, String column, double value, String lowerColumn, double lower) {
        if (row.isSound(column, lowerColumn) && value <= lower) {
            row.error(column, "stability.notAbove", lowerColumn, lower);
        }
    }
}
