package headroom.run.export;

import headroom.message.UserException;
import headroom.result.GeodeStep;
import headroom.result.Margin;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.PlanFiles;
import headroom.run.files.PlanTable;
import headroom.run.files.StudyFiles;
import headroom.run.solve.RunLog;
import headroom.store.Json;
import headroom.store.csv.CsvFolder;
import headroom.store.csv.CsvWriting;
import headroom.store.disk.AtomicFiles;
import headroom.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes results as the CSV and JSON files of the command line, or as one workbook, at full precision. Any thread. */
public final class ResultFiles {
    private static final String RUN = "run.json";

    private static final List<String> PLAN_FILES =
            Stream.of(PlanTable.values()).map(PlanTable::fileName).toList();

    /** A folder, or a workbook. */
    private final Path out;

    private final UnaryOperator<String> finishCsv;

    /**
     * @param finishCsv takes the text of each CSV file, and gives what is to be written
     * @throws UserException at once if results could not be written there, or would overwrite a study's tables
     */
    public ResultFiles(Path out, UnaryOperator<String> finishCsv) {
        this.out = out;
        this.finishCsv = finishCsv;
        StudyFiles.refuseOtherWorkbook(out);
        if (StudyFiles.isWorkbook(out)) {
            ResultWorkbook.requireFree(out);
            return;
        }
        AtomicFiles.requireWritable(out);
        if (CsvFolder.holdsStudy(out)) {
            throw new UserException("store.resultsInStudy", out);
        }
        // The first JSON takes half a second, which must not come after a run's time limit.
        Json.indented(Map.of("", List.of(new ResultRows.DepartureRow("", "", List.of(), List.of()))));
    }

    /** For results that have no form as one workbook. */
    public static ResultFiles inFolder(Path out, UnaryOperator<String> finishCsv) {
        if (StudyFiles.isWorkbook(out)) {
            throw new UserException("planning.needsFolder", out);
        }
        return new ResultFiles(out, finishCsv);
    }

    /** Those of a folder inside this one, written in the same way. */
    public ResultFiles within(String folder) {
        return new ResultFiles(out.resolve(folder), finishCsv);
    }

    public void writeMargins(Study study, List<StepReserves> steps, RunRecord run) {
        write(study, Map.of("margins", ResultRows.margins(study, steps)), steps, RunLog.fields(run, study));
    }

    /** GÉODE's answers, marked as such in every row and in the run's record. */
    public void writeGeode(Study study, List<GeodeStep> steps, RunRecord run) {
        Map<String, @Nullable Object> fields = RunLog.fields(run, study);
        fields.put("kind", "geode_comparison");
        List<StepReserves> truth = steps.stream().map(GeodeStep::truth).toList();
        write(study, Map.of("margins", ResultRows.geode(study, steps)), truth, fields);
    }

    /**
     * Writes {@code name.csv}.
     *
     * @param rows a cell is text, a message, a time, a yes or no, a word of an enum, or a number, which is left empty
     *     unless it is finite
     */
    public void writeTable(Study study, String name, String header, Stream<? extends List<?>> rows) {
        AtomicFiles.replaceIn(out, Map.of(name + ".csv", csv(ResultRows.of(study, header, rows))), List.of());
    }

    /** For the column {@code hour}, which is empty unless the step is longer than an hour. */
    public static Object hourCell(Margin margin) {
        return Objects.<Object>requireNonNullElse(margin.hour(), "");
    }

    /** Writes some tables by name, and {@code summary.json}, all or none. */
    void writeWithSummary(Map<String, List<List<String>>> tables, Map<String, @Nullable Object> summary) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(PlanFiles.SUMMARY, Json.indented(summary));
        tables.forEach((name, rows) -> files.put(name + ".csv", csv(rows)));
        AtomicFiles.replaceIn(out, files, List.of());
    }

    /** The actions, and the margins before them. */
    public void writeRestoration(Study study, List<StepReserves> steps, RunRecord run) {
        var tables = Map.of("actions", ResultRows.actions(study, steps), "margins", ResultRows.margins(study, steps));
        write(study, tables, steps, RunLog.fields(run, study));
    }

    /** The files that have the name of a schedule's table but are something else, such as the user's own prices.csv. */
    public List<Path> foreignFiles() {
        // A schedule has always replaced the tables before these, whatever they held.
        return EnumSet.range(PlanTable.RESOURCES, PlanTable.SPILLS).stream()
                .filter(table -> Files.isRegularFile(out.resolve(table.fileName())))
                .filter(table -> !PlanFiles.couldBe(table, out.resolve(table.fileName())))
                .map(table -> out.resolve(table.fileName()))
                .toList();
    }

    /** Without a plan there is only the summary, and the tables of an earlier plan are removed. Foreign files stay. */
    public void writeSchedule(Study study, Schedule schedule, double seconds, RunRecord run) {
        if (StudyFiles.isWorkbook(out)) {
            ResultWorkbook workbook = new ResultWorkbook(study).addSchedule(schedule, seconds);
            workbook.note("run", RunLog.fields(run, study)).write(out);
            return;
        }
        Map<String, @Nullable Object> summary = ResultRows.summary(study, schedule, seconds);
        summary.put("run", RunLog.fields(run, study));
        Map<String, String> files = new LinkedHashMap<>();
        files.put(PlanFiles.SUMMARY, Json.indented(summary));
        if (!schedule.plan().isEmpty()) {
            ResultRows.planTables(study, schedule).forEach((name, rows) -> files.put(name + ".csv", csv(rows)));
        }
        List<String> foreign = foreignFiles().stream()
                .map(file -> file.getFileName().toString())
                .toList();
        foreign.forEach(files::remove);
        AtomicFiles.replaceIn(
                out,
                files,
                PLAN_FILES.stream().filter(name -> !foreign.contains(name)).toList());
    }

    private String csv(List<List<String>> rows) {
        return finishCsv.apply(CsvWriting.text(rows));
    }

    /** @param steps whose warnings a workbook shows */
    private void write(
            Study study,
            Map<String, List<List<String>>> tables,
            List<StepReserves> steps,
            Map<String, @Nullable Object> run) {
        if (StudyFiles.isWorkbook(out)) {
            ResultWorkbook workbook = new ResultWorkbook(study).note("run", run);
            workbook.add(tables).addWarnings(steps).write(out);
        } else {
            Map<String, String> files = new LinkedHashMap<>();
            Stream<String> warnings = ReserveWarnings.of(steps).stream().map(each -> each.inEnglish(study));
            run.put("warnings", warnings.toList());
            files.put(RUN, Json.indented(run));
            new TreeMap<>(tables).forEach((name, rows) -> files.put(name + ".csv", csv(rows)));
            AtomicFiles.replaceIn(out, files, List.of());
        }
    }
}
