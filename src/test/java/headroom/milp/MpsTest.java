package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import headroom.expression.Interval;
import headroom.result.StepReserves;
import headroom.run.export.ModelFiles;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.Solver;
import headroom.schedule.Scheduler;
import headroom.study.Conditional;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MpsTest {
    private final Study study = StudyReader.read(Studies.threeZones()).orThrow();

    @TempDir
    Path folder;

    /** Read and solved by OR-Tools' own reader. */
    private static double optimum(String mps) {
        OrTools.load();
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(mps)).isTrue();
        ModelSolver solver = new ModelSolver("scip");
        assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        return solver.getObjectiveValue();
    }

    @Test
    void everyKindOfBoundAndEveryDigitSurvives() {
        Model model = new Model();
        int free = model.continuous("free", Interval.ALL);
        int whole = model.integer("whole", -3, 7);
        int negative = model.continuous("negative", Double.NEGATIVE_INFINITY, -1);
        model.row("ranged", Linear.of(whole).add(0.25), new Interval(1, 4));
        model.equal("equal", Linear.of(free), Linear.constant(-1234567.891234).add(whole, 1.0 / 3));
        model.addCost(Linear.constant(0.5).add(free, -1).add(negative, -1), 1);

        // whole is 3, so free is -1234566.891234, and negative is -1.
        assertThat(optimum(Mps.text(model, Instant::toString))).isCloseTo(1234568.391234, within(1e-7));
    }

    @Test
    void rowsWhoseObjectsDifferOnlyInUnreadableSignsKeepApart() {
        Model model = new Model();
        Linear x = Linear.of(model.continuous("x", Interval.ALL));
        model.addCost(x, 1);
        List<String> objects = List.of("Baie d'Été", "Baie_d_Ete_2", "Baie d’Ete");
        objects.forEach(id -> model.about(id).atMost("floor", Linear.constant(objects.indexOf(id)), x));
        String mps = Mps.text(model, Instant::toString);

        assertThat(rowNames(mps)).containsExactly("floor_Baie_d_Ete", "floor_Baie_d_Ete_2", "floor_Baie_d_Ete_3");
        assertThat(optimum(mps)).isCloseTo(2, within(1e-9));
    }

    @Test
    void everyRowOfAScheduleSaysItsRuleItsObjectAndItsTime() {
        Study ramped = Sketch.threeZones()
                .set("units", ".*", "ramp_mw_per_minute,min_up_minutes", "0.5,120")
                .study();
        Model model = Scheduler.paperModel(Horizon.of(ramped, ramped.steps().subList(0, 2)));
        String objects = Stream.of(
                        ramped.zones(),
                        ramped.links(),
                        ramped.plants(),
                        ramped.units(),
                        ramped.reservoirs(),
                        ramped.stabilityZones())
                .flatMap(byId -> byId.keySet().stream())
                .collect(Collectors.joining("|"));
        String conditional = Stream.of(ramped.limits(), ramped.topology(), ramped.contingencies())
                .flatMap(List::stream)
                .map(Conditional::id)
                .collect(Collectors.joining("|"));
        String zone = ramped.settings().loadCentre();

        List<String> names = rowNames(Mps.text(model, ramped::format));

        assertThat(names)
                .doesNotHaveDuplicates()
                .contains("balance_" + zone + "_2027-01-18T00:00-05:00", "balance_" + zone + "_2027-01-18T01:00-05:00")
                .anyMatch(name -> name.startsWith("ramp_"))
                .anyMatch(name -> name.startsWith("min_up_"))
                .allMatch(
                        name -> name.matches(
                                "([a-z_]+_(" + objects + "|" + conditional
                                        + ")|(sfc_[a-z]+|pfc|worst_loss|branch|ceiling|picked_branch|one_branch)_grid)_2027-01-18T0[01]:00-05:00(_\\d+)?"));
    }

    private static List<String> rowNames(String mps) {
        return mps.lines()
                .skip(3)
                .takeWhile(line -> !line.equals("COLUMNS"))
                .map(line -> line.substring(3))
                .toList();
    }

    @Test
    void anExportedReserveHasTheMarginAsItsOptimum() throws IOException {
        for (Formulation formulation : Formulation.values()) {
            ModelFiles.writeReserve(
                    StepState.of(study, study.steps().get(0)),
                    study.reserve("30NS"),
                    formulation,
                    folder.resolve("reserve.mps"));

            try (Solver solver = new Solver(1)) {
                StepReserves step = solver.reserves(
                                ReserveRequest.of(study).withSteps(study.steps().subList(0, 1)), done -> {})
                        .await()
                        .get(0);
                assertThat(optimum(Files.readString(folder.resolve("reserve.mps"))))
                        .isCloseTo(-step.margin("30NS").orElseThrow().marginMw().orElseThrow(), within(1e-4));
            }
        }
    }

    @Test
    void anExportedScheduleHasTheSameOptimum() throws IOException {
        List<Period> steps = study.steps().subList(0, 2);
        ModelFiles.writeSchedule(study, steps, folder.resolve("schedule.mps"));
        double direct = SolverChoice.current()
                .solve(
                        Scheduler.paperModel(Horizon.of(study, steps)),
                        new MilpSettings(MilpSettings.Tuning.DEFAULTS, 0),
                        Budget.unlimited())
                .objective();

        assertThat(direct).isPositive();
        assertThat(optimum(Files.readString(folder.resolve("schedule.mps")))).isCloseTo(direct, within(1e-4));
    }
}
