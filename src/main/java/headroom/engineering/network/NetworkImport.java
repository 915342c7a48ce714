package headroom.engineering.network;

import headroom.message.Message;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A network's files as one edit, and the study as it would be after it. */
public record NetworkImport(Batch batch, Study study, List<Problem> warnings) {
    /** Each is a file of that name. Of {@code units}, only {@code id} and {@code bus} are read. */
    public static final List<String> TABLES = List.of("buses", "lines", "transformers", "units");

    /**
     * A file replaces its table, and a table with no file stays. A row keeps its key while it keeps its id, so that
     * scenarios still find it.
     *
     * @throws InvalidStudyException with the files' own row numbers, if the study would have errors
     */
    public static NetworkImport of(Tables tables, List<Table> files, LongSupplier newKey) {
        List<Edit> edits = new ArrayList<>();
        Tables asRead = tables;
        for (Table file : files) {
            if (!file.name().equals("units")) {
                edits.addAll(replace(tables.get(file.name()), file, newKey));
                asRead = asRead.with(file);
            }
        }
        Map<Long, Place> busCells = new HashMap<>();
        List<Edit> buses = files.stream()
                .filter(file -> file.name().equals("units"))
                .flatMap(file -> unitBuses(tables.get("units"), file, busCells).stream())
                .toList();
        edits.addAll(buses);
        Message label = Message.of("network.importLabel");
        StudyReader.ReadResult outcome = StudyReader.read(new Batch(label, buses).applyTo(asRead));
        UnaryOperator<Place> inFile = place -> place.table().equals("units") && isOfNetwork(place)
                ? busCells.getOrDefault(place.rowKey(), place)
                : place;
        List<Problem> problems = outcome.problems().stream()
                .filter(problem -> problem.isError() || isOfNetwork(problem.place()))
                .map(problem -> problem.at(inFile.apply(problem.place())))
                .toList();
        return new NetworkImport(
                new Batch(label, edits), new StudyReader.ReadResult(outcome.study(), problems).orThrow(), problems);
    }

    private static boolean isOfNetwork(Place place) {
        return place.table().equals("units") ? place.column().equals("bus") : TABLES.contains(place.table());
    }

    private static List<Edit> replace(Table table, Table file, LongSupplier newKey) {
        Map<String, Row> old = new LinkedHashMap<>();
        table.rows().forEach(row -> old.put(row.get("id"), row));
        List<Edit> edits = new ArrayList<>();
        for (Row row : file.rows()) {
            Row kept = old.remove(row.get("id"));
            if (kept == null) {
                edits.add(new Edit.InsertRow(table.name(), new Row(newKey.getAsLong(), row.cells())));
            } else {
                Stream.concat(table.columns().stream(), file.columns().stream())
                        .distinct()
                        .filter(column -> !kept.get(column).equals(row.get(column)))
                        .forEach(column ->
                                edits.add(new Edit.SetCell(table.name(), kept.key(), column, row.get(column))));
            }
        }
        old.values().forEach(row -> edits.add(new Edit.DeleteRow(table.name(), row.key())));
        return edits;
    }

    /** @param places takes, for each unit's key, where its bus stands in the file */
    private static List<Edit> unitBuses(Table units, Table file, Map<Long, Place> places) {
        List<Problem> problems = new ArrayList<>();
        Stream.of("id", "bus")
                .filter(column -> !file.columns().contains(column))
                .forEach(column -> problems.add(Problem.error(Place.of("units").at(column), "study.missingColumn")));
        Map<String, Row> byId =
                units.rows().stream().collect(Collectors.toMap(row -> row.get("id"), row -> row, (a, b) -> a));
        List<Edit> edits = new ArrayList<>();
        boolean hasColumns = problems.isEmpty();
        for (int i = 0; hasColumns && i < file.rows().size(); i++) {
            Row row = file.rows().get(i);
            Place place = file.place(i, "bus");
            Row unit = byId.get(row.get("id"));
            if (unit == null || places.putIfAbsent(unit.key(), place) != null) {
                problems.add(Problem.error(
                        place.at("id"), unit == null ? "network.unknownUnit" : "network.repeatedUnit", row.get("id")));
            } else if (!unit.get("bus").equals(row.get("bus"))) {
                edits.add(new Edit.SetCell("units", unit.key(), "bus", row.get("bus")));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidStudyException(problems);
        }
        return edits;
    }
}
