package headroom.simulation.campaign;

import headroom.message.UserException;
import headroom.simulation.SwingCurves;
import headroom.store.Json;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import headroom.store.disk.FileLimits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A campaign's folder. Each run is one file, written whole as soon as it ends, so a kill loses only the runs under way. */
final class RunStore {
    private static final String RUN = ".run";
    private static final String CURVES = ".curves";

    /** A simulator that is set up wrongly fails in every case, and a large grid's files would fill the disk. */
    private static final int MOST_EVIDENCE = 20;

    private final Path folder;
    private final Path runs;
    private int evidenceKept;

    /** @throws UserException if the folder cannot be written, or holds files that would be replaced and are no campaign's */
    RunStore(Path folder) {
        this.folder = folder;
        runs = folder.resolve("runs");
        AtomicFiles.requireWritable(folder);
        for (String name : CampaignResults.FILES) {
            if (Files.exists(folder.resolve(name)) && !Files.isDirectory(runs)) {
                throw new UserException("simulation.foreignFile", folder.resolve(name));
            }
        }
    }

    /** A file that cannot be read is left out, and its run is made again. */
    List<SimulationRun> read() {
        if (!Files.isDirectory(runs)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(runs)) {
            return files.filter(file -> file.toString().endsWith(RUN))
                    .sorted()
                    .flatMap(file -> Json.unpack(FileLimits.bytesOf(file), SimulationRun.class).stream())
                    .toList();
        } catch (IOException e) {
            throw Failures.reading(runs, e);
        }
    }

    SwingCurves curves(SimulationRun run) {
        Path file = runs.resolve(run.name() + CURVES);
        return Files.exists(file)
                ? Json.unpack(FileLimits.bytesOf(file), SwingCurves.class).orElse(SwingCurves.NONE)
                : SwingCurves.NONE;
    }

    void add(SimulationRun run, SimulationWork.RunOutput output) {
        AtomicFiles.write(runs.resolve(run.name() + CURVES), Json.pack(output.curves()));
        if (!output.evidence().isEmpty() && evidenceKept++ < MOST_EVIDENCE) {
            AtomicFiles.replaceIn(evidenceFolder(run), output.evidence(), List.of());
        }
        AtomicFiles.write(runs.resolve(run.name() + RUN), Json.pack(run));
    }

    void remove(SimulationRun run) {
        try {
            Files.deleteIfExists(runs.resolve(run.name() + RUN));
            Files.deleteIfExists(runs.resolve(run.name() + CURVES));
            AtomicFiles.deleteTree(evidenceFolder(run));
        } catch (IOException e) {
            throw Failures.writing(runs, e);
        }
    }

    /** The simulator's files and log, if they were kept after a failure. */
    Optional<Path> evidence(SimulationRun run) {
        return Optional.of(evidenceFolder(run)).filter(path -> run.outcome().isFailure() && Files.isDirectory(path));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(CampaignResults results) {
        try {
            Files.createDirectories(runs);
        } catch (IOException e) {
            throw Failures.writing(runs, e);
        }
        Map<String, String> texts = results.files(run ->
                evidence(run).map(path -> folder.relativize(path).toString()).orElse(""));
        texts.forEach((name, text) -> AtomicFiles.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
    }

    private Path evidenceFolder(SimulationRun run) {
        return folder.resolve("failed").resolve(run.name());
    }
}
