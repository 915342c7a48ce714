package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.StepReserves;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.run.solve.RunLog;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.report.Reports;
import headroom.ui.workspace.Run.RunKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

/** Results that cannot be trusted, runs that fail, and the way to report them. */
class RecoveryWindowTest extends WindowTestBase {
    @Test
    void resultsOfAnOlderEngineAreShownAsOutdatedUntilTheyAreSolvedAgain() throws IOException {
        open(Files.copy(
                Path.of("src/test/resources/formats/release-0.1.0/study.headroom"), folder.resolve("old.headroom")));
        assertThat(snapshot().results().reserves().outdated()).hasSize(24);
        assertThat(text("#outdated")).contains("older engine", "24 of the 24");
        assertThat(ComparisonSheets.caveats(List.of(snapshot())).text()).contains("older engine");
        assertThat(new String(Reports.run(snapshot()), StandardCharsets.UTF_8))
                .contains("older engine solved these margins", "older engine solved this plan");
        click("#view-schedule");
        assertThat(text("#schedule-verdict")).contains("older engine", "7,558");

        click("#view-overview", "#refresh-reserves");
        assertThat(snapshot().results().reserves().outdated()).isEmpty();
        assertThat(snapshot().results().scheduleOutdated()).isTrue();
    }

    @Test
    void reservesAfreshReplaceAStoredMarginThatAnOrdinaryRunKeeps() {
        openOneStep();
        run(RunKind.RESERVES);
        StepReserves solved = firstStep();
        Margin wrong = new Margin("10NS", MarginStatus.INFEASIBLE, null, List.of());
        List<StepReserves> spoilt = List.of(new StepReserves(
                solved.start(), solved.end(), solved.inputHash(), List.of(wrong), solved.restoration(), List.of()));
        onFx(() -> workspace()
                .study
                .change((file, scenario) -> file.storeReserves(RunLog.of(scenario, spoilt, ""), "", spoilt)));
        reopen();

        run(RunKind.RESERVES);
        assertThat(firstStep().margins()).containsExactly(wrong);
        onFx(() -> fire(lookup("#run").queryAs(MenuButton.class).getItems(), "runFreshReserves"));
        settle();
        assertThat(firstStep().margin("10NS").orElseThrow().status()).isEqualTo(MarginStatus.OK);
    }

    @Test
    void runningOutOfMemoryIsToldAndTheNextRunWorks() {
        openOneStep();
        onFx(() -> workspace().study.change((file, scenario) -> {
            throw new OutOfMemoryError("Java heap space");
        }));
        settle();
        assertThat(text("#notice")).contains("ran out of", "-Xmx");

        run(RunKind.RESERVES);
        assertThat(firstStep().isVerified()).isTrue();
        assertThat(text("#notice")).isEmpty();
    }

    @Test
    void aFaultThatNoThreadCatchesIsShown() {
        open(Sample.THREE_ZONES);
        shell.showUncaught(Thread.currentThread(), new IllegalStateException("no axis"));
        settle();

        assertThat(text("#notice")).contains("fault of its own", "no axis");
    }

    @Test
    void helpSavesABundleWithTheStudyOnlyWhenAsked() throws IOException {
        open(Sample.THREE_ZONES);
        try (FileSystem bundle = saveBundle("support-bundle")) {
            assertThat(bundle.getPath("system.txt")).exists();
            assertThat(bundle.getPath("study")).doesNotExist();
        }
        Path copy = folder.resolve("received.headroom");
        try (FileSystem bundle = saveBundle("support-bundle-study")) {
            Files.copy(bundle.getPath("study/study.headroom"), copy);
        }
        try (StudySession received = StudySession.open(copy)) {
            assertThat(received.outcome(Scenario.BASE).orThrow().steps()).hasSize(24);
        }
    }

    private FileSystem saveBundle(String item) throws IOException {
        Path file = picker.answer(folder.resolve(item + ".zip"));
        onFx(() -> fire(lookup("#studyMenu").queryAs(MenuButton.class).getItems(), item));
        settle();
        assertThat(text("#notice")).contains(file.toString());
        return FileSystems.newFileSystem(file);
    }

    private static void fire(List<MenuItem> items, String id) {
        for (MenuItem item : items) {
            if (item instanceof Menu menu) {
                fire(menu.getItems(), id);
            } else if (id.equals(item.getId())) {
                item.fire();
            }
        }
    }

    private void openOneStep() {
        open(Sample.THREE_ZONES);
        long key = snapshot().tables().get("steps").rows().get(0).key();
        onFx(() -> workspace().study.apply(Studies.batch(Studies.set("steps", key, "count", "1"))));
        settle();
    }

    private void run(RunKind kind) {
        onFx(() -> workspace().runs.start(kind));
        settle();
    }

    private StepReserves firstStep() {
        return snapshot().results().reserves().at(snapshot().steps().get(0)).orElseThrow();
    }
}
