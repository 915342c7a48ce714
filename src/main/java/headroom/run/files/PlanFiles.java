package headroom.run.files;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.UnitOutput;
import headroom.store.csv.CsvReading;
import headroom.store.disk.AtomicFiles;
import headroom.store.sqlite.StudyFile;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.EngineVersion;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Table;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an earlier plan back, to start from it or to judge reserves against it. Any thread. */
public final class PlanFiles {
    public static final String SUMMARY = "summary.json";

    private static final Pattern INPUT_HASH = Pattern.compile("\"input_hash\"\\s*:\\s*\"([^\"]*)\"");

    private final Study study;
    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();

    private PlanFiles(Study study, Path folder) {
        this.study = study;
        this.folder = folder;
    }

    /**
     * @param source a folder that a schedule was written to, or a study file with a stored schedule
     * @throws UserException unless it has a plan for some step of the study
     */
    public static List<PlanStep> read(Path source, Study study, String scenario) {
        List<PlanStep> plan =
                Files.isDirectory(source) ? new PlanFiles(study, source).read() : stored(source, scenario);
        Stream<Period> planned = plan.stream().map(step -> new Period(step.start(), step.end()));
        if (planned.noneMatch(step -> study.steps().stream().anyMatch(step::overlaps))) {
            throw new UserException("store.noPlan", source);
        }
        return plan;
    }

    /** Empty if the scenario has no stored schedule. */
    public static List<PlanStep> stored(Path studyFile, String scenario) {
        return schedule(studyFile, scenario).map(Schedule::plan).orElse(List.of());
    }

    /** Empty too for a folder with no summary, which somebody may have written by hand. */
    public static Optional<Message> olderEngineWarning(Path source, String scenario) {
        Path summary = source.resolve(SUMMARY);
        Matcher stated = INPUT_HASH.matcher(Files.isRegularFile(summary) ? StudyFiles.readText(summary) : "");
        Optional<String> inputHash = Files.isDirectory(source)
                ? stated.results().findFirst().map(found -> found.group(1))
                : schedule(source, scenario).map(Schedule::inputHash);
        return inputHash.filter(EngineVersion::isOlder).map(hash -> Message.of("runs.olderPlanFile", source));
    }

    private static Optional<Schedule> schedule(Path studyFile, String scenario) {
        try (StudyFile file = StudyFile.openToRead(studyFile)) {
            return file.results().schedule(scenario);
        }
    }

    private List<PlanStep> read() {
        AtomicFiles.requireWhole(folder, SUMMARY);
        Map<Instant, Map<String, Double>> online = numbers("units", "unit", "online");
        Map<Instant, Map<String, Double>> mw = numbers("units", "unit", "mw");
        Map<Instant, Map<String, Double>> m3s = numbers("units", "unit", "m3s");
        Map<Instant, Map<String, Double>> flowMw = numbers("links", "link", "mw");
        Map<Instant, Map<String, Double>> spillM3s = numbers("spillways", "spillway", "m3s");
        if (!problems.isEmpty()) {
            throw new UserException("store.badPlan", folder, problems.get(0).text());
        }
        List<PlanStep> plan = new ArrayList<>();
        NavigableMap<Instant, Map<String, Double>> starts = new TreeMap<>(online);
        starts.forEach((start, states) -> {
            Map<String, UnitOutput> running = new HashMap<>();
            states.forEach((unit, state) -> {
                if (state > 0 && study.units().containsKey(unit)) {
                    double unitMw = mw.getOrDefault(start, Map.of()).getOrDefault(unit, 0.0);
                    double unitM3s = m3s.getOrDefault(start, Map.of()).getOrDefault(unit, 0.0);
                    running.put(unit, new UnitOutput(unitMw, unitM3s));
                }
            });
            // The files give no ends, so the last step ends with the study's.
            Stream<Period> own = study.steps().stream().filter(step -> step.contains(start));
            Map<String, Double> flows = flowMw.getOrDefault(start, Map.of());
            Map<String, Double> spills = spillM3s.getOrDefault(start, Map.of());
            Optional.ofNullable(starts.higherKey(start))
                    .or(() -> own.map(Period::end).findFirst())
                    .ifPresent(end -> plan.add(new PlanStep(start, end, running, flows, spills)));
        });
        return plan;
    }

    private Map<Instant, Map<String, Double>> numbers(String name, String idColumn, String column) {
        Path file = folder.resolve(name + ".csv");
        Map<Instant, Map<String, Double>> byTime = new HashMap<>();
        if (Files.exists(file)) {
            Table table = CsvReading.read(
                    name + ".csv", StudyFiles.readText(file).getBytes(StandardCharsets.UTF_8), problems);
            for (Row row : table.rows()) {
                try {
                    Instant time = study.parseTime(row.get("time"));
                    byTime.computeIfAbsent(time, any -> new HashMap<>())
                            .put(row.get(idColumn), Cells.number(row.get(column)));
                } catch (UserException e) {
                    problems.add(Problem.error(new Place(table.name(), row.sourceRow(), row.key(), ""), e.reason()));
                }
            }
        }
        return byTime;
    }
}
