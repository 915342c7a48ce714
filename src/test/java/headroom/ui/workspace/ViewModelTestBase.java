package headroom.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Schedule;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.table.Studies;
import headroom.ui.ScriptedPicker;
import headroom.ui.workspace.Navigator.Question;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.UserNotices.Notice;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a view model its parts with no window: the test's thread stands in for the FX thread. */
public abstract class ViewModelTestBase {
    protected final ScriptedPicker picker = new ScriptedPicker();
    protected final List<Target> visited = new ArrayList<>();
    protected final List<Question> asked = new ArrayList<>();
    private final BlockingQueue<Runnable> fxThread = new LinkedBlockingQueue<>();

    @TempDir
    protected Path folder;

    protected Workspace workspace;
    protected OpenStudy study;
    protected TimeCursor cursor;
    protected UserNotices notices;

    protected void open(Sample sample) {
        open(sample.workingCopy(folder));
    }

    /** With a limit on work for schedules, which a busy machine does not change. */
    protected void open(Path file) {
        closeStudy();
        workspace = new Workspace(StudySession.open(file), new Preferences(folder), picker, fxThread::add);
        workspace.runs.limitWork(1);
        workspace.navigator.setNavigator(visited::add);
        workspace.navigator.setAsker(asked::add);
        study = workspace.study;
        cursor = workspace.cursor;
        notices = workspace.notices;
    }

    @AfterEach
    protected void closeStudy() {
        if (workspace != null && !workspace.runs.isClosed()) {
            workspace.close().join();
        }
        fxThread.clear();
    }

    protected void keepSteps(int count) {
        set("steps", 0, "count", Integer.toString(count));
    }

    /** Of three-zones: 17:00 to 21:00, when the 10NS margin is 50, −50, 200 and 550 MW. */
    protected void openTheEvening() {
        open(Sample.THREE_ZONES);
        set("steps", 0, "start", "2027-01-18T17:00");
        keepSteps(4);
        settle();
    }

    protected void set(String table, int row, String column, String text) {
        study.apply(Studies.batch(Studies.set(
                table, study.snapshot().tables().get(table).rows().get(row).key(), column, text)));
    }

    /** The present snapshot, with a schedule that no solver made. */
    protected Snapshot with(Schedule schedule) {
        settle();
        Snapshot now = study.snapshot();
        Results results =
                new Results(ReserveResults.NONE, ReserveResults.NONE, Optional.of(schedule), false, Optional.empty());
        return new Snapshot(now.file(), now.scenario(), results, now.provenance());
    }

    protected void add(String table, String... cells) {
        study.apply(Studies.batch(Studies.insert(table, study.newKey(), cells)));
    }

    protected void run(RunKind... kinds) {
        workspace.runs.start(kinds);
        settle();
    }

    /** Lets all work finish, and checks that none of it failed. */
    protected void settle() {
        pump(workspace::isIdle);
        assertThat(notices.current.get().filter(Notice::failure)).isEmpty();
    }

    /** Runs what is waiting for the FX thread until a condition holds. */
    protected void pump(BooleanSupplier done) {
        Instant deadline = Instant.now().plusSeconds(120);
        while (!done.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            try {
                Optional.ofNullable(fxThread.poll(10, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
