package headroom.ui;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Schedule;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.run.solve.RunLog;
import headroom.store.Sql;
import headroom.table.Studies;
import headroom.ui.part.SheetPane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What the window says of files that it cannot use, and of where its results come from. */
class SafetyWindowTest extends WindowTestBase {
    @Test
    void filesThatCannotBeUsedAreExplainedAndLeftAlone() throws IOException {
        Path file = Sample.THREE_ZONES.workingCopy(folder);
        byte[] original = Files.readAllBytes(file);
        try (StudySession first = StudySession.open(file)) {
            open(first.path());
            assertThat(text("#notice")).contains("open in another Headroom");
            assertEditRefused("open in another Headroom");
        }
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertEditRefused("read-only");
        assertThat(file).hasBinaryContent(original);

        Path newer = Files.write(folder.resolve("newer.headroom"), original);
        Sql.run(newer, "pragma user_version = 99");
        assertOpenRefused(newer, "newer Headroom");
        assertOpenRefused(Files.write(folder.resolve("cut.headroom"), Arrays.copyOf(original, 50_000)), "damaged");
        Path other = folder.resolve("other.headroom");
        Sql.run(other, "create table t (a)");
        assertOpenRefused(other, "not a Headroom study");
    }

    @Test
    void theRunLogSaysWhoRanWhat() throws IOException {
        open(Files.copy(Path.of("src/test/resources/formats/version-1.headroom"), folder.resolve("a.headroom")));
        assertThat(snapshot().results().planReserves().solved()).hasSize(2);
        assertThat(text("#run-log")).contains("Last run: operator, 2026-12-21");
        Schedule checked = snapshot().results().schedule().orElseThrow().withPurpose(Schedule.Purpose.GUIDELINE_CHECK);
        try (StudySession command =
                StudySession.openToStoreRuns(workspace().study.path())) {
            command.storeSchedule(RunLog.of(BASE, checked, "--guideline check"), checked);
        }
        onFx(() -> workspace().study.refresh());
        click("#view-schedule");
        assertThat(text("#schedule-verdict")).contains("the guideline as it stands");
        click("#run-log");
        assertThat(find("#runs-in-use", SheetPane.class).sheet().lines().get(0).cells())
                .contains(
                        "Guideline check",
                        System.getProperty("user.name"),
                        "24 (18 Jan 00:00 to 19 Jan 00:00)",
                        checked.inputHash().substring(0, 12),
                        "--guideline check");
        assertThat(find("#runs-earlier", SheetPane.class).sheet().lines()).hasSize(1);
    }

    private void assertEditRefused(String cause) {
        click("#dismiss");
        onFx(() -> workspace().study.apply(Studies.batch(Studies.set("study", 1, "value", "Changed"))));
        settle();
        assertThat(text("#notice")).contains(cause);
        assertThat(text("#activity")).contains("cannot be saved");
        assertThat(Studies.column(snapshot().tables(), "study", "value")).doesNotContain("Changed");
    }

    private void assertOpenRefused(Path file, String cause) throws IOException {
        byte[] before = Files.readAllBytes(file);
        onFx(() -> shell.open(file));
        settle();
        assertThat(text("#notice")).contains(cause);
        assertThat(file).hasBinaryContent(before);
    }
}
