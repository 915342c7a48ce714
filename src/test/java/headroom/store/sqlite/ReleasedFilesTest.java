package headroom.store.sqlite;

import static headroom.table.edit.Scenario.BASE;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import headroom.cli.Console;
import headroom.result.PlanStep;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.PlanFiles;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.study.Outage;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three-zones with a scenario, and its results, as Headroom 0.1.0 wrote them. Never write these files again. */
class ReleasedFilesTest {
    private static final Path KEPT = Path.of("src/test/resources/formats/release-0.1.0");
    private static final String SCENARIO = "Unité arrêtée";
    private static final String PEAK = "2027-01-18T18:00";

    @TempDir
    Path folder;

    private final Console console = new Console();
    private Path study;

    @BeforeEach
    void copyStudy() throws IOException {
        study = Files.copy(KEPT.resolve("study.headroom"), folder.resolve("study.headroom"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.headroom", "study.xlsx"})
    void aStudyOpensWithEveryCellAndItsScenario(String name) {
        StudyFiles.Loaded loaded = StudyFiles.read(KEPT.resolve(name));
        Layers layers = loaded.layers();

        assertThat(loaded.warnings()).isEmpty();
        FormatVersionsTest.assertHoldsEveryCell(layers.base(), study);
        assertThat(layers.names()).containsExactly(SCENARIO);
        assertThat(loaded.outcome(BASE).orThrow().outages()).isEmpty();
        assertThat(loaded.outcome(SCENARIO).orThrow().outages())
                .map(Outage::equipment)
                .containsExactly("COAST_6");
    }

    @Test
    void theStoredRunsAreRead() {
        try (StudySession session = StudySession.open(study)) {
            assertThat(session.reserves(BASE)).hasSize(24);
            assertThat(session.reserves(SCENARIO)).hasSize(2);
            StepReserves peak = session.reserves(BASE).get(18);
            assertThat(peak.margin("10NS").orElseThrow().marginMw().orElseThrow())
                    .isCloseTo(-50, within(1e-3));
            assertThat(requireNonNull(peak.restoration()).actions())
                    .containsExactlyInAnyOrder("DEMAND_RESPONSE", "VOLTAGE");
            Schedule schedule = session.schedule(BASE).orElseThrow();
            assertThat(schedule.assessment().cost()).isCloseTo(7558.48, within(0.01));
            assertThat(session.runs(BASE)).map(RunRecord::user).containsExactly("operator", "operator");

            List<PlanStep> written = PlanFiles.read(
                    KEPT.resolve("schedule"), session.outcome(BASE).orThrow(), BASE, warning -> fail(warning.text()));
            assertThat(written)
                    .hasSize(24)
                    .map(PlanStep::running)
                    .isEqualTo(schedule.plan().stream().map(PlanStep::running).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "study.headroom"})
    void reservesAreJudgedAgainstThePlan(String plan) throws IOException {
        assertThat(runAtPeak("monitor", "--plan", KEPT.resolve(plan))).isZero();

        // With every plant free, the same reserve has 50 MW to spare.
        assertThat(Files.readAllLines(folder.resolve("out/margins.csv")))
                .anyMatch(line -> line.startsWith(PEAK + "-05:00,F30NS,-100,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "study.headroom"})
    void aScheduleStartsFromThePlan(String plan) throws IOException {
        Path out = folder.resolve("out");
        assertThat(console.run("schedule", study, "--start-from", KEPT.resolve(plan), "--work", 0, "--out", out))
                .isZero();

        assertThat(commitment(out)).isEqualTo(commitment(KEPT.resolve("schedule")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "study.headroom"})
    void aStudyAdvancesAlongThePlan(String plan) {
        Path later = folder.resolve("later");
        assertThat(console.run(
                        "advance", KEPT.resolve("study.xlsx"), later, "--plan", KEPT.resolve(plan), "--hours", 6))
                .isZero();

        // The rows of 05:00 in the kept units.csv and reservoirs.csv.
        Tables tables = StudyFiles.read(later).layers().base();
        assertThat(Double.valueOf(Studies.column(tables, "units", "initial_mw").get(1)))
                .isCloseTo(371.354448, within(1e-6));
        assertThat(Double.valueOf(
                        Studies.column(tables, "reservoirs", "initial_level_m").get(1)))
                .isCloseTo(150.102683, within(1e-6));
    }

    @Test
    void aRestorationIsWrittenInTheSameFilesAndColumns() throws IOException {
        Path kept = KEPT.resolve("restore");
        assertThat(runAtPeak("restore")).isZero();

        assertThat(folder.resolve("out").toFile().list()).contains(kept.toFile().list());
        assertThat(folder.resolve("out/actions.csv")).hasSameBinaryContentAs(kept.resolve("actions.csv"));
        List<String> margins = Files.readAllLines(folder.resolve("out/margins.csv"));
        List<String> keptMargins = Files.readAllLines(kept.resolve("margins.csv"));
        assertThat(margins.get(0)).startsWith(keptMargins.get(0));
        assertThat(firstCells(keptMargins)).containsSequence(firstCells(margins.subList(1, margins.size())));
    }

    private int runAtPeak(String command, Object... more) {
        return console.run(Stream.concat(
                        Stream.of(
                                command,
                                study,
                                "--from",
                                PEAK,
                                "--to",
                                "2027-01-18T19:00",
                                "--out",
                                folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    private static List<List<String>> commitment(Path plan) throws IOException {
        return firstCells(Files.readAllLines(plan.resolve("units.csv")));
    }

    private static List<List<String>> firstCells(List<String> lines) {
        return lines.stream()
                .map(line -> List.of(line.split(",", -1)).subList(0, 3))
                .toList();
    }
}
