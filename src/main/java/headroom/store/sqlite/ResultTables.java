package headroom.store.sqlite;

import static java.util.Objects.requireNonNull;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.Margin;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.result.Violation;
import headroom.store.Json;
import headroom.table.ColumnType;
import headroom.table.PlanSchema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results in a study file: the latest of each scenario and step, and a log of runs. Headline figures are plain
 * rows for SQL; the whole record is gzipped JSON beside them. One thread at a time.
 */
public final class ResultTables {
    private static final String STEP = "scenario TEXT, basis TEXT, start_ms INTEGER, time TEXT, ";
    private static final Map<String, String> OWN_COLUMNS = Map.of(
            "result_steps", STEP + "end_ms INTEGER, run INTEGER, input_hash TEXT, restoration TEXT, detail BLOB",
            "result_margins",
                    STEP
                            + "reserve TEXT, margin_mw REAL, required_mw REAL, worst_mw REAL, second_mw REAL, status TEXT, hour TEXT",
            "result_actions", STEP + "action TEXT",
            "result_schedules",
                    "scenario TEXT, run INTEGER, input_hash TEXT, status TEXT, cost REAL, bound REAL, seconds REAL, detail BLOB",
            "result_units", "scenario TEXT, time TEXT, unit TEXT, mw REAL, m3s REAL",
            "result_costs", "scenario TEXT, time TEXT, term TEXT, cost REAL",
            "result_violations",
                    "scenario TEXT, time TEXT, rule TEXT, subject TEXT, size REAL, unit TEXT, message TEXT");
    /** These have the columns of a schedule's files, after the scenario. Units have their own table, of those that run. */
    private static final List<String> PLAN_TABLES = PlanSchema.names().stream()
            .filter(name -> !name.equals("units"))
            .sorted()
            .toList();

    private static final Map<String, String> COLUMNS = everyTable();
    private static final String OVERLAPPED =
            " WHERE scenario = ?1 AND basis = ?2 AND start_ms IN (SELECT start_ms FROM result_steps"
                    + " WHERE scenario = ?1 AND basis = ?2 AND (start_ms = ?3 OR (start_ms < ?4 AND end_ms > ?3)))";
    private static final List<String> STEP_TABLES = List.of("result_margins", "result_actions", "result_steps");
    private static final List<String> SCHEDULE_TABLES =
            List.of("result_schedules", "result_units", "result_costs", "result_violations");

    private final Database database;
    private final RunTable runs;

    ResultTables(Database database) {
        this.database = database;
        this.runs = new RunTable(database);
    }

    /**
     * Replaces the steps that these overlap.
     *
     * @param basis keeps apart sets of margins for the same times; empty for the study's own steps
     * @param timeText writes a time as the user reads it
     */
    public void storeReserves(
            RunRecord run, String basis, List<StepReserves> steps, Function<Instant, String> timeText) {
        database.write(() -> {
            create();
            long runId = runs.add(run);
            for (StepReserves step : steps) {
                long startMs = step.start().toEpochMilli();
                long endMs = step.end().toEpochMilli();
                STEP_TABLES.forEach(table ->
                        database.update("DELETE FROM " + table + OVERLAPPED, run.scenario(), basis, startMs, endMs));
                List<Object> at = List.of(run.scenario(), basis, startMs, timeText.apply(step.start()));
                Restoration restoration = step.restoration();
                String restored = restoration == null ? null : word(restoration.status());
                insert("result_steps", Stream.of(row(at, endMs, runId, step.inputHash(), restored, Json.pack(step))));
                insert("result_margins", step.margins().stream().map(margin -> marginRow(at, margin, timeText)));
                if (restoration != null) {
                    insert("result_actions", restoration.actions().stream().map(action -> row(at, action)));
                }
            }
        });
    }

    /** In order of time. */
    public List<StepReserves> reserves(String scenario, String basis) {
        return details(
                "result_steps", "scenario = ? AND basis = ? ORDER BY start_ms", StepReserves.class, scenario, basis);
    }

    /**
     * Replaces the scenario's schedule.
     *
     * @param planRows gives the rows of one of the schedule's files by its name; a number that is not finite is stored as null
     */
    public void storeSchedule(
            RunRecord run,
            Schedule schedule,
            Function<Instant, String> timeText,
            Function<String, List<List<Object>>> planRows) {
        database.write(() -> {
            create();
            long runId = runs.add(run);
            Stream.concat(SCHEDULE_TABLES.stream(), PLAN_TABLES.stream().map("result_"::concat))
                    .forEach(table -> database.update("DELETE FROM " + table + " WHERE scenario = ?", run.scenario()));
            for (String name : PLAN_TABLES) {
                insert("result_" + name, planRows.apply(name).stream().map(cells -> planRow(run.scenario(), cells)));
            }
            Assessment assessment = schedule.assessment();
            List<Object> head = List.of(run.scenario(), runId, schedule.inputHash(), word(schedule.status()));
            Double cost = schedule.plan().isEmpty() ? null : assessment.cost();
            byte[] detail = Json.pack(schedule);
            insert("result_schedules", Stream.of(row(head, cost, schedule.bound(), schedule.seconds(), detail)));
            for (int i = 0; i < schedule.plan().size(); i++) {
                PlanStep step = schedule.plan().get(i);
                List<Object> at = List.of(run.scenario(), timeText.apply(step.start()));
                Stream<String> units = step.running().keySet().stream().sorted();
                insert("result_units", units.map(unit -> row(at, unit, step.mw(unit), step.m3s(unit))));
                Map<CostTerm, Double> costs =
                        new TreeMap<>(assessment.steps().get(i).costs());
                insert("result_costs", costs.keySet().stream().map(term -> row(at, word(term), costs.get(term))));
            }
            insert("result_violations", assessment.violations().stream().map(broken -> {
                List<Object> at = List.of(run.scenario(), timeText.apply(broken.time()));
                Violation.Rule rule = broken.rule();
                String message = broken.message().inEnglish();
                return row(at, rule.id(), broken.subject(), broken.size(), rule.unit(), message);
            }));
        });
    }

    public Optional<Schedule> schedule(String scenario) {
        return details("result_schedules", "scenario = ?", Schedule.class, scenario).stream()
                .findFirst();
    }

    /** The newest first: all of them, or only those that the stored results come from. */
    public List<RunRecord> runs(String scenario, boolean onlyInUse) {
        return runs.read(scenario, onlyInUse);
    }

    /** Drops the results that were set aside under these names. */
    public void discard(Collection<String> scenarios) {
        if (!scenarios.isEmpty()) {
            database.write(() -> {
                // The file of an earlier release lacks some of the tables.
                create();
                scenarios.forEach(this::delete);
            });
        }
    }

    void move(String scenario, String newName) {
        create();
        delete(newName);
        tables().forEach(table ->
                database.update("UPDATE " + table + " SET scenario = ? WHERE scenario = ?", newName, scenario));
    }

    void create() {
        COLUMNS.forEach(
                (table, columns) -> database.execute("CREATE TABLE IF NOT EXISTS " + table + " (" + columns + ")"));
        database.addMissingColumns("result_margins", "hour TEXT");
        runs.create();
        STEP_TABLES.forEach(table -> database.execute(
                "CREATE INDEX IF NOT EXISTS " + table + "_by_step ON " + table + " (scenario, basis, start_ms)"));
    }

    private void delete(String scenario) {
        tables().forEach(table -> database.update("DELETE FROM " + table + " WHERE scenario = ?", scenario));
    }

    private static Map<String, String> everyTable() {
        Map<String, String> tables = new TreeMap<>(OWN_COLUMNS);
        for (String name : PLAN_TABLES) {
            Stream<String> columns = PlanSchema.of(name).columns().stream()
                    .map(column -> column.name() + (column.type() == ColumnType.NUMBER ? " REAL" : " TEXT"));
            tables.put("result_" + name, columns.collect(Collectors.joining(", ", "scenario TEXT, ", "")));
        }
        return Collections.unmodifiableMap(tables);
    }

    private static Stream<String> tables() {
        return Stream.concat(COLUMNS.keySet().stream(), Stream.of(RunTable.NAME));
    }

    private <T> List<T> details(String table, String condition, Class<T> type, Object... values) {
        // Unpacking takes far longer than reading, and must not keep writers waiting.
        String where = "WHERE detail NOT NULL AND " + condition;
        return database.select(table, "detail", where, row -> row.getBytes(1), values).stream()
                .flatMap(packed -> Json.unpack(packed, type).stream())
                .toList();
    }

    private void insert(String table, Stream<List<@Nullable Object>> rows) {
        database.insertEach(table, Database.namesOf(requireNonNull(COLUMNS.get(table))), rows.toList());
    }

    private static List<@Nullable Object> planRow(String scenario, List<Object> cells) {
        List<@Nullable Object> row = row(List.of(scenario));
        cells.forEach(cell -> row.add(cell instanceof Double number && !Double.isFinite(number) ? null : cell));
        return row;
    }

    private static List<@Nullable Object> marginRow(
            List<Object> at, Margin margin, Function<Instant, String> timeText) {
        Margin.Figures figures = margin.figures();
        String status = word(margin.status());
        String hour = Optional.ofNullable(margin.hour()).map(timeText).orElse(null);
        if (figures == null) {
            return row(at, margin.reserve(), null, null, null, null, status, hour);
        }
        double worstMw = figures.worst().mw();
        double secondMw = figures.second().mw();
        return row(at, margin.reserve(), figures.marginMw(), figures.requiredMw(), worstMw, secondMw, status, hour);
    }

    private static List<@Nullable Object> row(List<Object> first, @Nullable Object... rest) {
        List<@Nullable Object> row = new ArrayList<>(first);
        row.addAll(Arrays.asList(rest));
        return row;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
