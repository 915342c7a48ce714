package headroom.ui;

import headroom.run.files.Sample;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** A test of the whole window, on a sample in a folder of its own. It fails if the FX thread throws. */
public abstract class WindowTestBase extends Driver {
    @TempDir
    protected Path folder;

    /** With a limit on work for schedules, which a busy machine does not change. */
    protected void open(Sample sample) {
        open(sample.workingCopy(folder));
    }

    protected void open(Path study) {
        launch(folder, study);
        onFx(() -> workspace().runs.limitWork(1));
    }

    /** Closes the window, and opens its file in a new one. */
    protected void reopen() {
        Path file = workspace().study.path();
        quit();
        open(file);
    }

    @AfterEach
    protected void closeWindow() throws Throwable {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        quit();
        WaitForAsyncUtils.checkException();
    }
}
