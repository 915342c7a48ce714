package headroom.simulation.adapter;

import headroom.engineering.draft.DataFile;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.export.SolvedGrid;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.simulation.DynamicData;
import headroom.simulation.SwingCurves;
import headroom.store.DataSheets;
import headroom.study.Cells;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the curves that a command writes: {@code seconds}, then columns such as {@code angle:101:1}, {@code hz:101:1} and {@code pu:101}. */
final class CurvesFile {
    private static final String TIME_COLUMN = "seconds";
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

    private final DataFile file;
    private final Map<String, String> unread = new LinkedHashMap<>();

    private CurvesFile(DataFile file) {
        this.file = file;
    }

    /** @throws UserException with the row, column and cause of each fault */
    static SwingCurves read(Path path, SolvedGrid grid) {
        List<Problem> problems = new ArrayList<>();
        Table table = DataSheets.numbers(path, header -> DataFile.plain(header).equals(TIME_COLUMN), problems);
        return new CurvesFile(new DataFile(table, problems)).curves(grid);
    }

    private SwingCurves curves(SolvedGrid grid) {
        String time = file.requiredColumn(TIME_COLUMN);
        file.check();
        for (String column : file.table().columns()) {
            unread.put(column.replace(" ", "").toUpperCase(Locale.ROOT), column);
        }
        unread.values().remove(time);
        SwingCurves curves = new SwingCurves(numbers(time), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        for (SolvedMachine machine : grid.machines()) {
            // A simulator may well list a stopped machine, whose angle means nothing.
            take("ANGLE:" + DynamicData.key(machine))
                    .filter(any -> machine.running())
                    .ifPresent(column -> curves.anglesDeg().put(machine.id(), numbers(column)));
            take("HZ:" + DynamicData.key(machine))
                    .filter(any -> machine.running())
                    .ifPresent(column -> curves.frequenciesHz().put(machine.id(), numbers(column)));
        }
        for (SolvedBus bus : grid.buses()) {
            take("PU:" + bus.number()).ifPresent(column -> curves.voltagesPu().put(bus.id(), numbers(column)));
        }
        unread.forEach((name, column) -> {
            if (!name.matches("PU:\\d+")) {
                file.error(column, Message.of("simulation.unknownCurve"));
            }
        });
        file.check();
        return curves;
    }

    private Optional<String> take(String name) {
        return Optional.ofNullable(unread.remove(name));
    }

    private double[] numbers(String column) {
        Function<String, Double> number = text -> NOT_FINITE.matcher(text).matches() ? Double.NaN : Cells.number(text);
        return IntStream.range(0, file.table().rows().size())
                .mapToDouble(row -> file.cell(row, column, number, Double.NaN))
                .toArray();
    }
}
