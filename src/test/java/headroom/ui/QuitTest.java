package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Leaving a study while a report is being written. */
class QuitTest extends WindowTestBase {
    private final CompletableFuture<byte[]> content = new CompletableFuture<>();

    @AfterEach
    void finishReport() {
        content.complete(new byte[] {'x'});
    }

    @Test
    void quittingFinishesTheReport() {
        Path report = startReport("report.html");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(ask(stage::isShowing)).isTrue();
        assertThat(text("#notice")).contains("Writing " + report);
        CompletableFuture<byte[]> later = new CompletableFuture<>();
        Path table = picker.answer(folder.resolve("table.csv"));
        onFx(() -> workspace().exports.save("table", "csv", later::join));
        finishReport();
        until(() -> Files.exists(report)
                && workspace().notices.current.get().orElseThrow().text().startsWith("Saved"));
        assertThat(ask(stage::isShowing)).as("an export that began meanwhile").isTrue();
        later.complete(new byte[] {'y'});
        until(shell.closed::isDone);
        assertThat(report).hasContent("x");
        assertThat(table).hasContent("y");
    }

    @Test
    void openingAnotherStudyFinishesItToo() {
        Path report = startReport("report.html");
        picker.answer(folder.resolve("other.headroom"));
        push(KeyCode.SHORTCUT, KeyCode.N);
        finishReport();
        until(() -> workspace().study.path().endsWith("other.headroom"));
        assertThat(report).hasContent("x");
    }

    @Test
    void aReportThatFailsKeepsTheWindowOpenAndSaysWhy() throws IOException {
        Files.createFile(folder.resolve("plain"));
        startReport("plain/report.html");
        onFx(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        finishReport();
        settle();
        assertThat(answer(false)).contains("could not be saved", "plain");
        assertThat(ask(stage::isShowing)).isTrue();
    }

    @Test
    void quittingTwiceOffersNotToWait() {
        startReport("report.html");
        onFx(shell::close);
        onFx(shell::close);
        assertThat(answer(true)).contains("still writing");
        until(shell.closed::isDone);
        content.completeExceptionally(new UserException(Message.of("window.notWritten")));
    }

    private Path startReport(String name) {
        open(Sample.THREE_ZONES);
        Path report = picker.answer(folder.resolve(name));
        onFx(() -> workspace().exports.save("report", "html", content::join));
        return report;
    }
}
