package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names are those in OR-Tools 9.15's jars, and the imports those in the headers of its Windows libraries. */
class OrToolsTest {
    @ParameterizedTest
    @CsvSource({
        "linux-x86-64, libjniortools.so, libhighs.so.1",
        "darwin-aarch64, libjniortools.dylib, libhighs.1.dylib",
        "darwin-x86-64, libjniortools.dylib, libhighs.1.dylib",
        "win32-x86-64, jniortools.dll, highs.dll"
    })
    void eachSystemHasItsOwnFileNames(String platform, String binding, String highs) {
        assertThat(OrTools.loadOrder(platform)).last().isEqualTo(binding);
        assertThat(OrTools.highsFile(platform)).isEqualTo(highs);
    }

    @Test
    void onWindowsEachLibraryComesAfterThoseThatItImports() {
        List<String> order = OrTools.loadOrder("win32-x86-64").stream()
                .map(file -> file.replace(".dll", ""))
                .toList();
        Map.of(
                        "jniortools", "ortools libprotobuf abseil_dll",
                        "ortools", "bz2 libprotobuf re2 highs libscip abseil_dll zlib1",
                        "libprotobuf", "zlib1 libutf8_validity abseil_dll",
                        "libscip", "zlib1",
                        "re2", "abseil_dll")
                .forEach((library, imports) ->
                        assertThat(order.subList(0, order.indexOf(library))).contains(imports.split(" ")));
    }

    @Test
    void theLibrariesLieInAFolderNamedByTheirVersion() {
        assertThat(OrTools.load().getFileName().toString())
                .as("after an upgrade, check the names above against the new jars")
                .isEqualTo("ortools-" + Platform.RESOURCE_PREFIX + "-9.15.6755");
        assertThat(OrTools.load().resolve(OrTools.highsFile(Platform.RESOURCE_PREFIX)))
                .isAbsolute()
                .isRegularFile();
    }
}
