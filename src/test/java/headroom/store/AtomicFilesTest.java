package headroom.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.run.files.PlanFiles;
import headroom.run.files.StudyFiles;
import headroom.store.disk.AtomicFiles;
import headroom.study.Study;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    /** Windows replaces no file that is being read. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileIsNeverAbsentOrPartWrittenWhileItIsReplaced() throws IOException {
        Runnable write = () -> AtomicFiles.replaceIn(folder, Map.of("a.csv", "a", "b.csv", "b"), List.of("b.csv"));
        write.run();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < 100; round++) {
                write.run();
            }
        });
        try {
            while (!writer.isDone()) {
                assertThat(Files.readString(folder.resolve("a.csv")) + Files.readString(folder.resolve("b.csv")))
                        .isEqualTo("ab");
            }
        } finally {
            writer.join();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv");
    }

    @Test
    void outdatedFilesGoAndOthersStay() throws IOException {
        AtomicFiles.replaceIn(folder, Map.of("a.csv", "old", "b.csv", "old", "notes.txt", "mine"), List.of());
        AtomicFiles.replaceIn(folder, Map.of("a.csv", "new"), List.of("a.csv", "b.csv", "c.csv"));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "notes.txt");
        assertThat(folder.resolve("a.csv")).hasContent("new");
    }

    @Test
    void aSetThatACrashCutShortIsRefusedUntilItIsWrittenAgain() throws IOException {
        Path tables = Studies.copyIn(folder);
        Study study = StudyFiles.read(tables).outcome(Scenario.BASE).orThrow();
        Files.createFile(tables.resolve(".incomplete-study.csv"));
        Files.createFile(folder.resolve(".incomplete-summary.json"));

        assertThatThrownBy(() -> PlanFiles.read(folder, study, Scenario.BASE, warning -> {}))
                .hasMessageContaining("some may be old");
        assertThatThrownBy(() -> StudyFiles.read(tables)).hasMessageContaining("some may be old");
        Studies.convert(Studies.THREE_ZONES, tables);
        assertThat(StudyFiles.read(tables).warnings()).isEmpty();
    }
}
