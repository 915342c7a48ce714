package headroom.run.files;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.store.csv.CsvReading;
import headroom.store.disk.FileLimits;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some columns of numbers from one file of a plan, by time and id. A spreadsheet may have saved the file again. */
final class PlanColumns {
    private static final int MOST_NAMED = 6;

    private final Study study;
    private final PlanTable table;
    private final Set<String> known;
    private final Set<String> wanted;
    private final List<String> names;
    private final NavigableMap<Instant, Map<String, Map<String, Double>>> figures = new TreeMap<>();
    private final Map<String, String> idsBySpelling = new HashMap<>();

    /**
     * @param known the study's ids of this kind
     * @param wanted those of them whose figures are kept
     */
    PlanColumns(Study study, PlanTable table, Set<String> known, Set<String> wanted, List<String> names) {
        this.study = study;
        this.table = table;
        this.known = known;
        this.wanted = wanted;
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
            if (problem.isError()) {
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

    /** The study may have been edited since the plan was made, so neither is an error. */
    Stream<Message> warnings() {
        Set<String> found = Set.copyOf(idsBySpelling.values());
        return Stream.concat(warning("store.notInStudy", found, known), warning("store.notInPlan", wanted, found));
    }

    private Stream<Message> warning(String key, Set<String> ids, Set<String> among) {
        List<String> absent =
                ids.stream().filter(id -> !among.contains(id)).sorted().toList();
        String named = absent.stream().limit(MOST_NAMED).map(Cells::excerpt).collect(Collectors.joining(", "));
        Message some = Message.of("check.someOf", named, Math.max(0, absent.size() - MOST_NAMED));
        return absent.isEmpty() ? Stream.empty() : Stream.of(Message.of(key, table.fileName(), some));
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
            if (!row.has(column)) {
                throw new UserException("study.empty");
            }
            String id = idsBySpelling.computeIfAbsent(row.get(column), this::id);
            for (String name : wanted.contains(id) ? names : List.<String>of()) {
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

    /** In the study's own letter case, where only one id fits. */
    private String id(String spelling) {
        List<String> alike = known.stream().filter(spelling::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : spelling;
    }
}
