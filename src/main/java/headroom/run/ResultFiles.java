package headroom.run;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.GeodeStep;
import headroom.result.Margin;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.result.Storage;
import headroom.store.AtomicFiles;
import headroom.store.CsvFolder;
import headroom.store.CsvWriting;
import headroom.store.Failures;
import headroom.store.Json;
import headroom.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes results as the CSV and JSON files of the command line, or as one workbook, at full precision. Any thread. */
public final class ResultFiles {
    private static final String RUN = "run.json";
    private static final String SUMMARY = "summary.json";
    private static final List<String> PLAN_FILES = List.of("units.csv", "links.csv", "spillways.csv", "reservoirs.csv");

    private final Path folder;

    /** @throws UserException at once if results could not be written there, or would overwrite a study's tables */
    public ResultFiles(Path folder) {
        this.folder = folder;
        StudyFiles.refuseOtherWorkbook(folder);
        if (isWorkbook()) {
            ResultWorkbook.requireFree(folder);
            return;
        }
        AtomicFiles.requireWritable(folder);
        if (CsvFolder.holdsStudy(folder)) {
            throw Failures.of("store.resultsInStudy", folder);
        }
        // The first JSON takes half a second, which must not come after a run's time limit.
        Json.indented(Map.of("", List.of(new Departure("", "", List.of(), List.of()))));
    }

    /** For results that have no form as one workbook. */
    public static ResultFiles inFolder(Path folder) {
        if (StudyFiles.isWorkbook(folder)) {
            throw Failures.of("planning.needsFolder", folder);
        }
        return new ResultFiles(folder);
    }

    public void writeMargins(Study study, List<StepReserves> steps, RunRecord run) {
        write(study, Map.of("margins", margins(study, steps)), steps, RunLog.fields(run, study));
    }

    /** GÉODE's answers, marked as such in every row and in the run's record. */
    public void writeGeode(Study study, List<GeodeStep> steps, RunRecord run) {
        Map<String, @Nullable Object> fields = RunLog.fields(run, study);
        fields.put("kind", "geode_comparison");
        write(study, Map.of("margins", GeodeRun.table(study, steps)), List.of(), fields);
    }

    /**
     * Writes {@code name.csv}.
     *
     * @param rows a cell is text, a word of an enum or a number, which is left empty unless it is finite
     */
    public void writeTable(String name, String header, Stream<? extends List<?>> rows) {
        List<List<String>> lines = headed(header);
        rows.forEach(row -> lines.add(row.stream()
                .map(cell -> cell instanceof Double number
                        ? (Double.isFinite(number) ? toWatts(number) : "")
                        : cell instanceof Enum<?> choice ? word(choice) : cell.toString())
                .toList()));
        AtomicFiles.replaceIn(folder, Map.of(name + ".csv", CsvWriting.text(lines)), List.of());
    }

    /** The actions, and the margins before them. */
    public void writeRestoration(Study study, List<StepReserves> steps, RunRecord run) {
        write(
                study,
                Map.of("actions", actions(study, steps), "margins", margins(study, steps)),
                steps,
                RunLog.fields(run, study));
    }

    /** Without a plan there is only the summary, and the tables of an earlier plan are removed. */
    public void writeSchedule(Study study, Schedule schedule, double seconds, RunRecord run) {
        if (isWorkbook()) {
            new ResultWorkbook(study)
                    .addSchedule(schedule, seconds)
                    .note(Map.of("run", RunLog.fields(run, study)))
                    .write(folder);
            return;
        }
        Map<String, @Nullable Object> summary = summary(study, schedule, seconds);
        summary.put("run", RunLog.fields(run, study));
        Map<String, String> files = new LinkedHashMap<>();
        files.put(SUMMARY, Json.indented(summary));
        if (!schedule.plan().isEmpty()) {
            planTables(study, schedule).forEach((name, rows) -> files.put(name + ".csv", CsvWriting.text(rows)));
        }
        AtomicFiles.replaceIn(folder, files, PLAN_FILES);
    }

    private boolean isWorkbook() {
        return StudyFiles.isWorkbook(folder);
    }

    /** @param steps whose warnings a workbook shows */
    private void write(
            Study study,
            Map<String, List<List<String>>> tables,
            List<StepReserves> steps,
            Map<String, @Nullable Object> run) {
        if (isWorkbook()) {
            new ResultWorkbook(study)
                    .note(Map.of("run", run))
                    .add(tables)
                    .addWarnings(steps)
                    .write(folder);
        } else {
            Map<String, String> files = new LinkedHashMap<>();
            new TreeMap<>(tables).forEach((name, rows) -> files.put(name + ".csv", CsvWriting.text(rows)));
            files.put(RUN, Json.indented(run));
            AtomicFiles.replaceIn(folder, files, List.of());
        }
    }

    static List<List<String>> actions(Study study, List<StepReserves> steps) {
        List<List<String>> rows = headed("time,action");
        for (StepReserves step : steps) {
            Restoration restoration = step.restoration();
            if (restoration != null) {
                restoration.actions().forEach(action -> rows.add(List.of(study.format(step.start()), action)));
            }
        }
        return rows;
    }

    static List<List<String>> margins(Study study, List<StepReserves> steps) {
        List<List<String>> rows = headed("time,reserve,margin_mw,required_mw,worst_mw,second_mw,status");
        for (StepReserves step : steps) {
            for (Margin margin : step.margins()) {
                List<String> row = new ArrayList<>(List.of(study.format(step.start()), margin.reserve()));
                row.addAll(cells(margin.figures()));
                row.add(word(margin.status()));
                rows.add(row);
            }
        }
        return rows;
    }

    static Map<String, List<List<String>>> planTables(Study study, Schedule schedule) {
        List<List<String>> units = headed("time,unit,online,mw,m3s");
        List<List<String>> links = headed("time,link,mw");
        List<List<String>> spillways = headed("time,spillway,m3s");
        List<List<String>> reservoirs = headed("time,reservoir,level_m,hm3");
        for (int i = 0; i < schedule.plan().size(); i++) {
            PlanStep step = schedule.plan().get(i);
            String time = study.format(step.start());
            study.units()
                    .keySet()
                    .forEach(id -> units.add(
                            row(time, id, step.running().containsKey(id) ? 1 : 0, step.mw(id), step.m3s(id))));
            study.links()
                    .keySet()
                    .forEach(id -> links.add(row(time, id, step.flowMw().getOrDefault(id, 0.0))));
            study.spillways()
                    .keySet()
                    .forEach(id -> spillways.add(row(time, id, step.spillM3s().getOrDefault(id, 0.0))));
            for (String id : study.reservoirs().keySet()) {
                // A plan that an edit has outdated may lack a reservoir.
                Storage storage =
                        schedule.assessment().steps().get(i).reservoirs().get(id);
                if (storage != null) {
                    reservoirs.add(row(time, id, storage.levelM(), storage.hm3()));
                }
            }
        }
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put("units", units);
        tables.put("links", links);
        tables.put("spillways", spillways);
        tables.put("reservoirs", reservoirs);
        return tables;
    }

    static Map<String, @Nullable Object> summary(Study study, Schedule schedule, double seconds) {
        Assessment assessment = schedule.assessment();
        Map<String, Double> costs = new LinkedHashMap<>();
        Arrays.stream(CostTerm.values()).forEach(term -> costs.put(word(term), assessment.cost(term)));
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("status", word(schedule.status()));
        summary.put("cost", schedule.plan().isEmpty() ? null : assessment.cost());
        summary.put(
                "bound",
                Optional.ofNullable(schedule.bound()).filter(Double::isFinite).orElse(null));
        summary.put("seconds", seconds);
        summary.put("costs", schedule.plan().isEmpty() ? null : costs);
        summary.put(
                "violations",
                assessment.violations().stream()
                        .map(broken -> new BrokenRule(
                                broken.rule().id(),
                                broken.subject(),
                                study.format(broken.time()),
                                broken.size(),
                                broken.rule().unit(),
                                broken.message().inEnglish(),
                                texts(broken.involved())))
                        .toList());
        summary.put(
                "departures",
                schedule.departures().stream()
                        .map(left -> new Departure(
                                left.plant(), study.format(left.time()), left.guidelineUnits(), left.plannedUnits()))
                        .toList());
        summary.put("warnings", texts(schedule.warnings()));
        summary.put("input_hash", schedule.inputHash());
        return summary;
    }

    record BrokenRule(
            String rule,
            String subject,
            String time,
            double size,
            String unit,
            String message,
            List<String> involved) {}

    record Departure(String plant, String time, List<String> guideline, List<String> planned) {}

    private static List<String> texts(List<Message> messages) {
        return messages.stream().map(Message::inEnglish).toList();
    }

    /** The margin, the requirement and the two losses. */
    static List<String> cells(Margin.@Nullable Figures figures) {
        return figures == null
                ? List.of("", "", "", "")
                : DoubleStream.of(
                                figures.marginMw(),
                                figures.requiredMw(),
                                figures.worst().mw(),
                                figures.second().mw())
                        .mapToObj(ResultFiles::toWatts)
                        .toList();
    }

    static List<List<String>> headed(String header) {
        return new ArrayList<>(List.of(List.of(header.split(",", -1))));
    }

    private static List<String> row(String time, String id, double... numbers) {
        return Stream.concat(Stream.of(time, id), Arrays.stream(numbers).mapToObj(Printer::number))
                .toList();
    }

    /** Finer digits of a margin are the solver's noise. */
    static String toWatts(double mw) {
        return Printer.number(Math.rint(mw * 1e6) / 1e6);
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
