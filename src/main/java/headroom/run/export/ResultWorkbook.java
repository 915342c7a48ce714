package headroom.run.export;

import static java.util.Objects.requireNonNull;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.result.Violation;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.store.disk.AtomicFiles;
import headroom.store.xlsx.StudyWorkbook;
import headroom.store.xlsx.WorkbookWriting;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.EngineVersion;
import headroom.study.step.InputHashes;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers results as the sheets of one workbook, with real times and numbers. One thread. */
public final class ResultWorkbook {
    private static final String OLDER_ENGINE = "older_engine";
    private final Study study;
    private final List<List<String>> summary = ResultRows.headed("key,value");
    private final List<List<String>> warnings = ResultRows.headed("time,warning");
    private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    ResultWorkbook(Study study) {
        this.study = study;
        note("study", study.settings().name());
        note("time_zone", study.timeZone().getId());
    }

    /**
     * Writes all that a study file holds for a scenario. Whatever is outdated is marked.
     *
     * @throws UserException if it holds nothing
     */
    public static void export(StudySession session, String scenario, Path file) {
        requireFree(file);
        Study study = session.outcome(scenario).orThrow();
        ResultWorkbook workbook = new ResultWorkbook(study);
        workbook.note("scenario", scenario.equals(Scenario.BASE) ? "base" : scenario);
        ReserveRequest request = ReserveRequest.of(study);
        workbook.addStored("", session.reserves(scenario), request);
        session.schedule(scenario).filter(found -> !found.plan().isEmpty()).ifPresent(schedule -> {
            workbook.addSchedule(schedule, schedule.seconds());
            workbook.note("schedule_outdated", ScheduleRequest.isCurrent(schedule, study) ? "no" : "yes");
            if (EngineVersion.isOlder(schedule.inputHash())) {
                workbook.note("schedule_outdated_by", OLDER_ENGINE);
            }
            workbook.addStored("plan_", session.planReserves(scenario), request.withPlan(schedule.plan()));
        });
        List<RunRecord> runs = session.runsInUse(scenario);
        for (int i = 0; i < runs.size(); i++) {
            workbook.note("run_" + (i + 1), RunLog.fields(runs.get(i), study));
        }
        if (workbook.sheets.isEmpty()) {
            throw new UserException("files.noResults");
        }
        workbook.write(file);
    }

    /** As above, from a file that is not open. */
    public static void export(Path study, String scenario, Path file) {
        if (StudyFiles.isImported(study)) {
            throw new UserException("files.noStoredResults", study);
        }
        try (StudySession session = StudySession.openToStoreRuns(study)) {
            export(session, scenario, file);
        }
    }

    /** @throws UserException if results could not be written there, or would replace a study */
    static void requireFree(Path file) {
        if (!StudyFiles.hasExtension(file, StudyWorkbook.EXTENSION)) {
            throw new UserException("files.otherWorkbook", file);
        }
        AtomicFiles.requireWritable(requireNonNull(file.toAbsolutePath().getParent()));
        if (StudyWorkbook.holdsStudy(file)) {
            throw new UserException("files.resultsOverStudy", file);
        }
    }

    /** Adds to the summary. A map within gives a row for each of its keys, and a list is left out. */
    ResultWorkbook note(String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> fields) {
            fields.forEach((field, inner) -> note(key + "_" + field, inner));
        } else if (value != null && !(value instanceof List<?>)) {
            summary.add(List.of(key, value instanceof Double number ? Printer.number(number) : value.toString()));
        }
        return this;
    }

    ResultWorkbook add(Map<String, List<List<String>>> tables) {
        sheets.putAll(new TreeMap<>(tables));
        return this;
    }

    ResultWorkbook addSchedule(Schedule schedule, double seconds) {
        ResultRows.summary(study, schedule, seconds).forEach(this::note);
        if (!schedule.plan().isEmpty()) {
            sheets.putAll(ResultRows.planTables(study, schedule));
        }
        List<List<?>> violations = new ArrayList<>();
        for (Violation broken : schedule.assessment().violations()) {
            Violation.Rule rule = broken.rule();
            String size = Printer.number(broken.size());
            violations.add(List.of(broken.time(), rule.id(), broken.subject(), size, rule.unit(), broken.message()));
        }
        sheets.put("violations", ResultRows.of(study, "time,rule,subject,size,unit,message", violations.stream()));
        if (!schedule.departures().isEmpty()) {
            Stream<List<?>> rows = schedule.departures().stream().map(left -> {
                String guideline = String.join(" ", left.guidelineUnits());
                return List.of(left.time(), left.plant(), guideline, String.join(" ", left.plannedUnits()));
            });
            sheets.put("departures", ResultRows.of(study, "time,plant,guideline,planned", rows));
        }
        schedule.warnings().forEach(warning -> warnings.add(List.of("", warning.inEnglish())));
        return this;
    }

    void write(Path file) {
        Map<String, List<List<String>>> all = new LinkedHashMap<>(Map.of("summary", summary));
        all.putAll(sheets);
        if (warnings.size() > 1) {
            all.put("warnings", warnings);
        }
        AtomicFiles.write(file, WorkbookWriting.bytes(all, study.timeZone()));
    }

    private void addStored(String prefix, List<StepReserves> stored, ReserveRequest request) {
        Set<Period> present = Set.copyOf(request.steps());
        List<StepReserves> steps = stored.stream()
                .filter(step -> present.contains(new Period(step.start(), step.end())))
                .sorted(Comparator.comparing(StepReserves::start))
                .toList();
        Set<String> outdated = steps.stream()
                .filter(step -> !step.inputHash()
                        .equals(InputHashes.ofReserves(request.state(new Period(step.start(), step.end())))))
                .map(step -> study.format(step.start()))
                .collect(Collectors.toSet());
        if (!steps.isEmpty()) {
            sheets.put(prefix + "margins", marked(ResultRows.margins(study, steps), outdated));
            if (steps.stream().anyMatch(step -> step.restoration() != null)) {
                sheets.put(prefix + "actions", marked(ResultRows.actions(study, steps), outdated));
            }
            note(prefix + "steps_outdated", outdated.size());
            if (steps.stream().map(StepReserves::inputHash).anyMatch(EngineVersion::isOlder)) {
                note(prefix + "steps_outdated_by", OLDER_ENGINE);
            }
            addWarnings(steps);
        }
    }

    private static List<List<String>> marked(List<List<String>> rows, Set<String> outdatedTimes) {
        List<List<String>> marked = new ArrayList<>();
        for (List<String> row : rows) {
            String mark = marked.isEmpty() ? "outdated" : outdatedTimes.contains(row.get(0)) ? "yes" : "no";
            marked.add(Stream.concat(row.stream(), Stream.of(mark)).toList());
        }
        return marked;
    }

    ResultWorkbook addWarnings(List<StepReserves> steps) {
        ReserveWarnings.of(steps)
                .forEach(each -> warnings.add(List.of(study.format(each.period().start()), each.inEnglish(study))));
        for (StepReserves step : steps) {
            Restoration restoration = step.restoration();
            if (restoration != null) {
                String time = study.format(step.start());
                restoration.notes().forEach(note -> warnings.add(List.of(time, note.inEnglish())));
                if (restoration.status() == RestorationStatus.IMPOSSIBLE
                        || restoration.status() == RestorationStatus.UNKNOWN) {
                    warnings.add(List.of(time, Message.of("files.notRestored").inEnglish()));
                }
            }
        }
        return this;
    }
}
