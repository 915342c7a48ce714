package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.Main;
import headroom.result.Margin;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SCIP and CLP in HiGHS's place. */
class FallbackTest {
    private final Study study = StudyReader.read(Studies.threeZones()).orThrow();

    @Test
    void marginsAreThoseOfHighs() {
        Function<Solver, List<Margin>> run =
                solver -> solver.reserves(ReserveRequest.of(study), step -> {}).await().stream()
                        .flatMap(step -> step.margins().stream())
                        .toList();
        List<Margin> expected = solve("on", run);
        assertThat(expected).isNotEmpty();
        assertThat(solve("off", run)).zipSatisfy(expected, (margin, ofHighs) -> {
            assertThat(margin.status()).isEqualTo(ofHighs.status());
            assertThat(margin.marginMw().orElse(0)).isCloseTo(ofHighs.marginMw().orElse(0), within(0.01));
        });
    }

    @Test
    void aPlanIsValidAndNeitherSolversBoundExceedsTheOthersCost() {
        Function<Solver, Schedule> run =
                solver -> solver.schedule(ScheduleRequest.of(study).withWork(1), better -> {})
                        .await();
        Schedule ofHighs = solve("on", run);
        Schedule ofClp = solve("off", run);
        assertThat(ofClp.status()).isIn(ScheduleStatus.FEASIBLE, ScheduleStatus.OPTIMAL);
        assertThat(ofClp.warnings()).isEqualTo(ofHighs.warnings());
        assertThat(ofClp.bound()).isLessThanOrEqualTo(ofHighs.assessment().cost() + 0.01);
        assertThat(ofHighs.bound()).isLessThanOrEqualTo(ofClp.assessment().cost() + 0.01);
    }

    @ParameterizedTest
    @CsvSource({"-Dheadroom.highs=off, is turned off", "-Djna.nounpack=true, could not be loaded"})
    void theCommandLineWarnsOnceAndGoesOn(String option, String cause, @TempDir Path out)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=en",
                        option,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "monitor",
                        Studies.THREE_ZONES.toString(),
                        "--to",
                        "2027-01-18T02:00",
                        "--out",
                        out.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).containsOnlyOnce("warning: The HiGHS solver " + cause);
        assertThat(out.resolve("margins.csv")).isNotEmptyFile();
    }

    private static <T> T solve(String highs, Function<Solver, T> run) {
        System.setProperty(HighsLibrary.PROPERTY, highs);
        try (Solver solver = new Solver(1);
                LpSolver chosen = SolverChoice.current().emptyLp(1)) {
            assertThat(chosen).isInstanceOf(highs.equals("off") ? ClpLp.class : HighsLp.class);
            return run.apply(solver);
        } finally {
            System.clearProperty(HighsLibrary.PROPERTY);
        }
    }
}
