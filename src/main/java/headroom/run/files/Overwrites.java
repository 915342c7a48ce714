package headroom.run.files;

import headroom.message.UserException;
import headroom.store.csv.CsvFolder;
import headroom.store.disk.Failures;
import headroom.store.xlsx.StudyWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Refuses an output that would take the place of a study, or of what the same command reads. Any thread. */
public final class Overwrites {
    private Overwrites() {}

    /** For a file that is no study, such as a table of figures. */
    public static void refuseStudy(Path file) {
        Path real = real(file);
        if (CsvFolder.isTableOfStudy(file) || CsvFolder.isTableOfStudy(real)) {
            throw new UserException("safety.overTable", file);
        }
        if ((StudyFiles.isStudyFile(real) && Files.exists(real))
                || (StudyFiles.isWorkbook(real) && StudyWorkbook.holdsStudy(real))) {
            throw new UserException("files.resultsOverStudy", file);
        }
    }

    /** Either may be a folder, which stands for its CSV files too. */
    public static void refuseInput(Path input, Path output) {
        if (StudyFiles.isSame(input, output) || isCsvIn(input, output) || isCsvIn(output, input)) {
            throw new UserException("safety.overInput", output, input);
        }
    }

    private static boolean isCsvIn(Path folder, Path file) {
        if (!Files.isDirectory(folder) || !StudyFiles.hasExtension(file, ".csv")) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> StudyFiles.isSame(entry, file));
        } catch (IOException e) {
            throw Failures.reading(folder, e);
        }
    }

    private static Path real(Path file) {
        try {
            return Files.exists(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }
}
