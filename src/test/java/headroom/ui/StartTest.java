package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests load PowSyBl into this process, so the window is started in another. */
class StartTest {
    /** Opens the sample that holds a network, and closes it again. */
    static final class Window extends WindowTestBase {
        public static void main(String[] arguments) {
            Window window = new Window();
            window.folder = Path.of(arguments[0]);
            window.open(Sample.TWIN_RIVERS);
            window.settle();
            window.quit();
            Runtime.getRuntime().halt(0);
        }
    }

    @Test
    void theWindowStartsWithoutLoadingPowsybl(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        System.getProperties().stringPropertyNames().stream()
                .filter(name ->
                        name.matches("(testfx|glass|monocle|headless|headroom)\\..*|prism.order|java.awt.headless"))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(List.of(Window.class.getName(), folder.toString()));
        Path log = folder.resolve("classes.txt");

        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        List<String> loaded = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        assertThat(process.exitValue()).isZero();
        assertThat(loaded.stream().filter(line -> line.contains(" headroom.study.StoredNetwork ")))
                .isNotEmpty();
        assertThat(loaded.stream().filter(line -> line.contains(" com.powsybl.")))
                .isEmpty();
    }
}
