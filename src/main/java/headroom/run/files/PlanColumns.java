package headroom.run.files;

import headroom.message.UserException;
import headroom.store.csv.CsvReading;
import headroom.store.disk.FileLimits;
import headroom.store.text.GarbledText;
import headroom.study.Cells;
import headroom.study.Study;
import headroom.table.Place;
import headroom.table.PlanSchema;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Some columns of numbers from one file of a plan, by time and id. A spreadsheet may have saved the file again. */
final class PlanColumns {
    private final Study study;
    private final PlanTable table;
    private final List<String> names;
    private final NavigableMap<Instant, Map<String, Map<String, Double>>> figures = new TreeMap<>();

    PlanColumns(Study study, PlanTable table, List<String> names) {
        this.study = study;
        this.table = table;
        this.names = names;
    }

    /** @throws UserException at the first fault in the file */
    void read(Path folder) {
        List<Problem> problems = new ArrayList<>();
        byte[] bytes = FileLimits.bytesOf(folder.resolve(table.fileName()));
        Table read = CsvReading.read(PlanSchema.of(table.id()).name(), bytes, problems);
        Stream.concat(table.header().stream().limit(2), names.stream())
                .filter(column -> !read.rows().isEmpty() && !read.columns().contains(column))
                .forEach(column ->
                        problems.add(Problem.error(Place.of(read.name()).at(column), "study.missingColumn")));
        read.rows().forEach(row -> add(row, problems));
        for (Problem problem : problems) {
            // A garbled id would match nothing in the study, and its figures would be lost.
            if (problem.isError() || GarbledText.isWarning(problem.cause())) {
                Place place = new Place(
                        table.fileName(),
                        problem.place().row(),
                        0,
                        problem.place().column());
                throw new UserException(
                        "store.badPlan",
                        folder,
                        Problem.error(place, problem.cause()).text());
            }
        }
    }

    NavigableSet<Instant> times() {
        return figures.navigableKeySet();
    }

    /** By id. */
    Map<String, Double> at(Instant time, String column) {
        return figures.getOrDefault(time, Map.of()).getOrDefault(column, Map.of());
    }

    private void add(Row row, List<Problem> problems) {
        String column = "time";
        try {
            Map<String, Map<String, Double>> byColumn =
                    figures.computeIfAbsent(study.parseTime(row.get(column)), any -> new HashMap<>());
            column = table.header().get(1);
            String id = row.get(column);
            if (id.isEmpty()) {
                throw new UserException("study.empty");
            }
            for (String name : names) {
                column = name;
                double figure = Cells.number(row.get(name));
                Double earlier =
                        byColumn.computeIfAbsent(name, any -> new HashMap<>()).put(id, figure);
                if (earlier != null && earlier != figure) {
                    throw new UserException("store.plannedTwice", id);
                }
            }
        } catch (UserException e) {
            problems.add(Problem.error(new Place(table.fileName(), row.sourceRow(), row.key(), column), e.reason()));
        }
    }
}
