package headroom.run.files;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.UnitOutput;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import headroom.store.sqlite.StudyFile;
import headroom.store.text.Encodings;
import headroom.study.Period;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.step.EngineVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an earlier plan back, to start from it or to judge reserves against it. Any thread. */
public final class PlanFiles {
    public static final String SUMMARY = "summary.json";

    private static final int HEADER_BYTES = 200;
    private static final Pattern INPUT_HASH = Pattern.compile("\"input_hash\"\\s*:\\s*\"([^\"]*)\"");

    private final Study study;
    private final Path folder;

    private PlanFiles(Study study, Path folder) {
        this.study = study;
        this.folder = folder;
    }

    /**
     * @param source a folder that a schedule was written to, or a study file with a stored schedule
     * @param onWarning takes what a folder and the study do not have in common
     * @throws UserException unless it has a plan for some step of the study
     */
    public static List<PlanStep> read(Path source, Study study, String scenario, Consumer<Message> onWarning) {
        List<PlanStep> plan =
                Files.isDirectory(source) ? new PlanFiles(study, source).read(onWarning) : stored(source, scenario);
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

    /** Whether a file is empty or starts with the table's headings, as they are written or as a spreadsheet saves them. */
    public static boolean couldBe(PlanTable table, Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            String start = Encodings.decode(stream.readNBytes(HEADER_BYTES));
            return start.isBlank()
                    || start.replaceAll("[^\\w]+", " ").strip().startsWith(String.join(" ", table.header()));
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    private List<PlanStep> read(Consumer<Message> onWarning) {
        AtomicFiles.requireWhole(folder, SUMMARY);
        Set<String> dispatched = study.resources().values().stream()
                .filter(Resource::dispatch)
                .map(Resource::id)
                .collect(Collectors.toSet());
        boolean sustained = study.reserves().values().stream()
                .anyMatch(reserve -> !reserve.sustainMinutes().isConstant(0));
        PlanColumns units =
                columns(PlanTable.UNITS, study.units(), study.units().keySet(), "online", "mw", "m3s");
        PlanColumns links =
                columns(PlanTable.LINKS, study.links(), study.links().keySet(), "mw");
        PlanColumns spillways = columns(
                PlanTable.SPILLWAYS, study.spillways(), study.spillways().keySet(), "m3s");
        PlanColumns resources = columns(PlanTable.RESOURCES, study.resources(), dispatched, "mw");
        PlanColumns pumps =
                columns(PlanTable.PUMPS, study.pumps(), study.pumps().keySet(), "m3s");
        PlanColumns batteries = columns(
                PlanTable.BATTERIES, study.batteries(), study.batteries().keySet(), "mw", "mwh");
        PlanColumns reservoirs = columns(
                PlanTable.RESERVOIRS,
                study.reservoirs(),
                sustained ? study.reservoirs().keySet() : Set.of(),
                "hm3");
        if (!units.times().isEmpty()) {
            Stream.of(units, links, spillways, resources, pumps, batteries, reservoirs)
                    .flatMap(PlanColumns::warnings)
                    .forEach(onWarning);
        }
        List<PlanStep> plan = new ArrayList<>();
        NavigableSet<Instant> starts = units.times();
        for (Instant start : starts) {
            Map<String, UnitOutput> running = new HashMap<>();
            Map<String, Double> mw = units.at(start, "mw");
            Map<String, Double> m3s = units.at(start, "m3s");
            units.at(start, "online").forEach((unit, state) -> {
                if (state > 0) {
                    running.put(unit, new UnitOutput(mw.getOrDefault(unit, 0.0), m3s.getOrDefault(unit, 0.0)));
                }
            });
            PlanStep.Stored stored = new PlanStep.Stored(reservoirs.at(start, "hm3"), batteries.at(start, "mwh"));
            // The files give no ends, so the last step ends with the study's.
            Stream<Period> own = study.steps().stream().filter(step -> step.contains(start));
            Optional.ofNullable(starts.higher(start))
                    .or(() -> own.map(Period::end).findFirst())
                    .ifPresent(end -> plan.add(new PlanStep(
                            start,
                            end,
                            running,
                            links.at(start, "mw"),
                            spillways.at(start, "m3s"),
                            resources.at(start, "mw"),
                            pumps.at(start, "m3s"),
                            batteries.at(start, "mw"),
                            stored)));
        }
        return plan;
    }

    /** A file that is missing, or that the study has no use for, holds no figures. */
    private PlanColumns columns(PlanTable table, Map<String, ?> known, Set<String> wanted, String... names) {
        PlanColumns columns = new PlanColumns(study, table, known.keySet(), wanted, List.of(names));
        if (!wanted.isEmpty() && Files.exists(folder.resolve(table.fileName()))) {
            columns.read(folder);
        }
        return columns;
    }
}
