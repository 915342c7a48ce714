package headroom.engineering.fit;

import headroom.engineering.draft.DataFile;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of simulation results. Any thread.
 *
 * @param scenarioColumns the columns of {@link Simulation#scenario}
 * @param byTopology by the equipment that is out, sorted; the normal topology comes first
 */
public record Simulations(
        List<String> parameters,
        List<String> scenarioColumns,
        Map<List<String>, List<Simulation>> byTopology,
        List<Message> warnings) {
    public static final String TRANSFER_COLUMN = "transfer_mw";
    public static final String STABLE_COLUMN = "stable";
    static final String WHEN_COLUMN = "when";
    static final String CASE_COLUMN = "case";
    static final List<String> SCENARIO_COLUMNS = List.of("contingency", "study_type", "generation_config");

    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d");

    /** @throws UserException with the row, column and cause of each fault */
    public static Simulations read(DataFile file) {
        Table table = file.table();
        String transfer = file.requiredColumn(TRANSFER_COLUMN);
        String stable = file.requiredColumn(STABLE_COLUMN);
        Optional<String> when = file.column(WHEN_COLUMN);
        List<String> scenario = SCENARIO_COLUMNS.stream()
                .flatMap(name -> file.column(name).stream())
                .toList();
        List<String> others = new ArrayList<>(table.columns());
        others.removeAll(scenario);
        others.removeIf(column -> Set.of(TRANSFER_COLUMN, STABLE_COLUMN, WHEN_COLUMN, CASE_COLUMN, "id")
                .contains(DataFile.plain(column)));
        file.requireRows();
        file.check();
        List<String> parameters = new ArrayList<>();
        for (String column : others) {
            if (table.cells(column).map(NUMERIC::matcher).anyMatch(Matcher::lookingAt)) {
                parameters.add(column);
            } else {
                file.warn(column, Message.of("fit.noNumbers"));
            }
        }
        Map<List<String>, List<Simulation>> byTopology = new TreeMap<>(
                Comparator.<List<String>>comparingInt(List::size).thenComparing(ids -> String.join(" ", ids)));
        for (int i = 0; i < table.rows().size(); i++) {
            int index = i;
            Row row = table.rows().get(index);
            double[] values = parameters.stream()
                    .mapToDouble(column -> file.number(index, column) + 0.0)
                    .toArray();
            double transferMw = file.number(index, transfer);
            boolean isStable = file.cell(index, stable, Cells::yesNo, false);
            List<String> names = scenario.stream().map(row::get).toList();
            byTopology
                    .computeIfAbsent(topology(when.map(row::get).orElse("")), ids -> new ArrayList<>())
                    .add(new Simulation(table.rowNumber(index), values, transferMw, isStable, names));
        }
        file.check();
        if (byTopology.values().stream().flatMap(List::stream).noneMatch(Simulation::stable)) {
            file.error(stable, Message.of("fit.noneStable"));
        }
        return new Simulations(
                List.copyOf(parameters), scenario, Collections.unmodifiableMap(byTopology), file.check());
    }

    /** The equipment that a {@code when} lists, sorted. */
    public static List<String> topology(String when) {
        return Cells.words(when).stream().sorted().toList();
    }

    public static Message name(List<String> topology) {
        return topology.isEmpty() ? Message.of("fit.normal") : Message.of("fit.when", String.join(" ", topology));
    }
}
