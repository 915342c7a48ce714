package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.cli.console.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the results that Headroom 0.1.0 wrote. */
class OlderEngineCommandsTest {
    private static final Path KEPT = Path.of("src/test/resources/formats/release-0.1.0");
    private static final String FIRST_HOUR = "2027-01-18T01:00";

    @TempDir
    Path folder;

    private Path study;
    private Path out;

    @BeforeEach
    void copyStudy() throws IOException {
        study = Files.copy(KEPT.resolve("study.headroom"), folder.resolve("study.headroom"));
        out = folder.resolve("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "study.headroom"})
    void everyCommandThatTakesThePlanWarnsOfIt(String name) {
        Path plan = KEPT.resolve(name);

        assertThat(List.of(
                        errors("monitor", study, "--plan", plan, "--to", FIRST_HOUR, "--out", out),
                        errors("schedule", study, "--start-from", plan, "--to", FIRST_HOUR, "--work", 0, "--out", out),
                        errors("advance", study, folder.resolve("later"), "--plan", plan, "--hours", 1),
                        errors("horizons", study, "--plan", plan, "--now", "2027-01-18T23:55", "--out", out)))
                .allMatch(text -> text.contains("older engine"));
    }

    @Test
    void aPlanThatIsSolvedAgainIsCurrent() {
        errors("schedule", study, "--to", FIRST_HOUR, "--work", 0, "--store", "--out", out);

        for (Path plan : List.of(study, out)) {
            assertThat(errors("monitor", study, "--plan", plan, "--to", FIRST_HOUR, "--out", folder.resolve("margins")))
                    .doesNotContain("older engine");
        }
    }

    @Test
    void theWorkbookMarksTheResultsAndSaysWhy() throws IOException {
        Path file = folder.resolve("results.xlsx");
        errors("export", study, file);

        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.findSheet("summary").orElseThrow().read())
                    .map(row -> row.getCellText(0) + " " + row.getCellText(1))
                    .contains(
                            "steps_outdated 24",
                            "steps_outdated_by older_engine",
                            "schedule_outdated yes",
                            "schedule_outdated_by older_engine");
        }
    }

    private static String errors(Object... arguments) {
        Console console = new Console();
        assertThat(console.run(arguments)).as(console.err()).isIn(Subcommand.DONE, Subcommand.RULES_BROKEN);
        return console.err();
    }
}
