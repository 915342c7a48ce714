package headroom.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisualCppRuntimeTest {
    /** As msvcp140.dll 14.36.32532.0 states its version, whose minor is the byte 24. */
    private static final String V14_36 = "0000bd04effe0000010024000e000000147f";

    private static final String V14_39 = V14_36.replace("24000e", "27000e");
    private static final String V14_40 = V14_36.replace("24000e", "28000e");

    @TempDir
    Path disk;

    @Test
    void theSystemsCopyMustBeThereAndAtLeast1440() throws IOException {
        assertThatThrownBy(this::checked).hasMessageContainingAll("has none", "Redistributable");
        Path file = install("Windows/System32", V14_39);
        assertThatThrownBy(this::checked).hasMessageContainingAll(file + " is version 14.39", "Redistributable");
        install("Windows/System32", V14_40);
        assertThat(checked()).isEqualTo(file);
        install("Windows/System32", "4d5a");
        assertThatThrownBy(this::checked).hasMessageContaining("cannot be read");
    }

    @Test
    void javasOwnCopyHidesANewerOneOfTheSystem() throws IOException {
        install("Windows/System32", V14_40);
        Path file = install("jdk/bin", V14_36);
        assertThatThrownBy(this::checked).hasMessageContainingAll(file.toString(), "14.36", "newer Java");
    }

    private Path checked() {
        return VisualCppRuntime.checked(disk.resolve("jdk"), disk.resolve("Windows"));
    }

    private Path install(String folder, String bytes) throws IOException {
        return Files.write(
                Files.createDirectories(disk.resolve(folder)).resolve("msvcp140.dll"),
                HexFormat.of().parseHex(bytes));
    }
}
