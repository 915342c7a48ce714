package headroom.cli.desk;

import headroom.message.UserException;
import headroom.run.files.Overwrites;
import headroom.run.files.StudyFiles;
import headroom.run.session.DecisionLog;
import headroom.run.session.StudySession;
import headroom.table.edit.Batch;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The study that a command of the desk changes, and where the change goes. */
final class StudyTarget {
    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "deskScenario")
    private String scenario = Scenario.BASE;

    @Option(names = "--out", paramLabel = "TO", descriptionKey = "deskOut")
    private @Nullable Path out;

    String scenario(StudyFiles.Loaded loaded) {
        return loaded.scenarioNamed(scenario);
    }

    Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    /** Finds out before any long work whether the change could be kept. */
    void requireWritable(Path study) {
        if (out != null) {
            Overwrites.refuseInput(study, out);
        } else if (StudyFiles.isImported(study)) {
            throw new UserException("desk.needsFile", study);
        }
    }

    /** @param loaded what the batch was worked out from */
    void write(Path study, StudyFiles.Loaded loaded, Batch batch) {
        requireWritable(study);
        if (out != null) {
            StudyFiles.convert(DecisionLog.apply(loaded.layers(), scenario(loaded), batch), study, out);
            return;
        }
        try (StudySession session = StudySession.open(study)) {
            if (!session.snapshot().layers().equals(loaded.layers())) {
                throw new UserException("store.changedElsewhere", study);
            }
            session.apply(scenario(loaded), batch);
        }
    }
}
