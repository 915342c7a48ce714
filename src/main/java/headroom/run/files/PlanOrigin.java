package headroom.run.files;

import headroom.message.Message;
import headroom.result.Schedule;
import headroom.store.sqlite.StudyFile;
import headroom.study.step.EngineVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells whether a plan that {@link PlanFiles} has read was solved by an older engine. Any thread. */
public final class PlanOrigin {
    private static final Pattern INPUT_HASH = Pattern.compile("\"input_hash\"\\s*:\\s*\"([^\"]*)\"");

    private PlanOrigin() {}

    /** Empty too for a folder with no summary, which somebody may have written by hand. */
    public static Optional<Message> warning(Path source, String scenario) {
        return inputHash(source, scenario)
                .filter(EngineVersion::isOlder)
                .map(hash -> Message.of("runs.olderPlanFile", source));
    }

    private static Optional<String> inputHash(Path source, String scenario) {
        if (Files.isDirectory(source)) {
            return Optional.of(source.resolve("summary.json"))
                    .filter(Files::isRegularFile)
                    .map(StudyFiles::readText)
                    .flatMap(summary -> INPUT_HASH.matcher(summary).results().findFirst())
                    .map(found -> found.group(1));
        }
        try (StudyFile file = StudyFile.openToRead(source)) {
            return file.results().schedule(scenario).map(Schedule::inputHash);
        }
    }
}
