package headroom.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.cli.Console;
import headroom.message.UserException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupportBundleTest {
    @TempDir
    Path folder;

    @Test
    void itHoldsTheLogsAndTheFactsAndNothingElseOfTheDataFolder() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        Files.writeString(logs.resolve("headroom-0.0.log"), "Run 1 failed");
        Files.writeString(logs.resolve("headroom-0.0.log.lck"), "");
        Files.writeString(folder.resolve("secret.headroom"), "");

        SupportBundle.write(bundle(), folder, Optional.empty());

        assertThat(entries()).containsExactly("system.txt", "logs/headroom-0.0.log");
        try (FileSystem zip = FileSystems.newFileSystem(bundle())) {
            assertThat(Files.readString(zip.getPath("logs/headroom-0.0.log"))).isEqualTo("Run 1 failed");
            assertThat(Files.readString(zip.getPath("system.txt")))
                    .contains("java.version: " + System.getProperty("java.version"), "HiGHS", "ortools-java-");
        }
    }

    @Test
    void theCommandTakesTheTablesOfAStudyThatDoesNotOpen() throws IOException {
        Path study = Files.createDirectories(folder.resolve("study/scenarios")).getParent();
        Files.writeString(study.resolve("units.csv"), "not a table");
        Files.writeString(study.resolve("scenarios/dry.csv"), "");
        Files.writeString(study.resolve("contract.pdf"), "");

        assertThat(new Console().run("support", bundle(), "--study", study)).isZero();

        assertThat(entries())
                .filteredOn(name -> name.startsWith("study"))
                .containsExactlyInAnyOrder("study/units.csv", "study/scenarios/dry.csv");
    }

    @Test
    void aStudyIsNotWrittenOverAndAMissingOneLeavesNoBundle() throws IOException {
        Path study = Files.writeString(folder.resolve("grid.headroom"), "kept");

        assertThatThrownBy(() -> SupportBundle.write(study, folder, Optional.empty()))
                .isInstanceOf(UserException.class)
                .hasMessageContaining(".zip");
        assertThatThrownBy(() -> SupportBundle.write(bundle(), folder, Optional.of(folder.resolve("gone.xlsx"))))
                .hasMessageContaining("gone.xlsx");
        assertThat(study).hasContent("kept");
        assertThat(bundle()).doesNotExist();
    }

    private Path bundle() {
        return folder.resolve("bundle.zip");
    }

    private List<String> entries() throws IOException {
        try (ZipFile zip = new ZipFile(bundle().toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
