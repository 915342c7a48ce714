package headroom.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFilesTest {
    @TempDir
    Path folder;

    @Test
    void theOldestLinesMakeRoomForTheNewest() throws IOException {
        Handler log = LogFiles.open(folder, 1000).orElseThrow();
        for (int line = 0; line < 500; line++) {
            log.publish(new LogRecord(Level.INFO, "Line " + line + " of the day"));
        }
        log.close();

        StringBuilder kept = new StringBuilder();
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files = listed.toList();
            assertThat(files).hasSize(5);
            for (Path file : files) {
                kept.append(Files.readString(file));
            }
        }
        assertThat(kept).contains("Line 499 ").doesNotContain("Line 0 ").hasSizeLessThan(6000);
    }

    @Test
    void twoLogsAtOnceKeepToTheirOwnFiles() {
        Path odd = folder.resolve("100%uptime");
        Handler first = LogFiles.open(odd, 10_000).orElseThrow();
        Handler second = LogFiles.open(odd, 10_000).orElseThrow();
        LogRecord fault = new LogRecord(Level.SEVERE, "GÉODE failed");
        fault.setThrown(new IllegalStateException("no basis"));
        first.publish(fault);
        second.publish(new LogRecord(Level.INFO, "Started"));
        first.close();
        second.close();

        assertThat(odd.resolve("headroom-0.0.log"))
                .content(StandardCharsets.UTF_8)
                .contains("GÉODE failed", "IllegalStateException: no basis")
                .doesNotContain("Started");
        assertThat(odd.resolve("headroom-1.0.log")).content().contains("Started");
    }

    @Test
    void aFolderThatCannotBeMadeMeansNoLog() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");

        assertThat(LogFiles.open(file.resolve("logs"), 1000)).isEmpty();
    }
}
