package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.cli.Console;
import headroom.expression.Interval;
import headroom.milp.MilpSettings.Tuning;
import headroom.milp.Solution.SolutionStatus;
import headroom.reserve.MarginSolver;
import headroom.schedule.Scheduler;
import headroom.schedule.rules.ChangeCosts;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import headroom.table.Studies;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** HiGHS and SCIP, against brute force and against each other. */
class SolverChoiceTest {
    private static final int INTEGERS = 5;
    private static final int VALUES = 4;

    private final Study study = StudyReader.read(Studies.threeZones()).orThrow();

    @AfterEach
    void chooseTheDefault() {
        SolverChoice.AUTO.choose();
    }

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "SCIP"})
    void eachFindsTheOptimumOfBruteForce(SolverChoice solver) {
        Set<SolutionStatus> seen = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            Model model = randomIntegerProgram(new Random(seed));
            OptionalDouble optimum = bruteForce(model);
            Tuning tuning = Tuning.values()[seed % Tuning.values().length];

            Solution found = solver.solve(model, new MilpSettings(tuning, 0), Budget.unlimited());

            seen.add(found.status());
            assertThat(found.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? SolutionStatus.OPTIMAL : SolutionStatus.INFEASIBLE);
            if (optimum.isPresent()) {
                assertThat(found.objective()).as("seed %d", seed).isCloseTo(optimum.getAsDouble(), within(1e-6));
                assertThat(found.bound()).as("seed %d", seed).isCloseTo(optimum.getAsDouble(), within(1e-5));
                assertThat(costIfFeasible(
                                model,
                                IntStream.range(0, INTEGERS)
                                        .mapToDouble(j -> Math.rint(found.value(j)))
                                        .toArray()))
                        .isEqualTo(optimum);
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(SolutionStatus.OPTIMAL, SolutionStatus.INFEASIBLE);
    }

    /** Equal sums of 40 random weights, six ways at once, are far beyond branch and bound. Any choice is feasible. */
    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "SCIP"})
    @Timeout(60)
    void eachKeepsItsBestAnswerWhenStoppedOrOutOfNodes(SolverChoice solver) {
        Random random = new Random(1);
        Model model = new Model();
        int[] picks = IntStream.range(0, 40).map(j -> model.binary("pick")).toArray();
        for (int row = 0; row < 6; row++) {
            Linear miss = Linear.constant(-10_000);
            Arrays.stream(picks).forEach(pick -> miss.add(pick, random.nextInt(1000)));
            ChangeCosts.priceMove(model, miss, 1, new Linear(), 0);
        }
        Solution outOfNodes = solver.solve(model, new MilpSettings(Tuning.QUICK, 0, 5, 0), Budget.unlimited());
        Budget soon = Budget.unlimited().atMost(3);
        // Unlike a deadline, this is no time limit that the solver is told of.
        Budget stopped = Budget.unlimited().until(soon::isSpent);

        for (Solution found : List.of(outOfNodes, solver.solve(model, new MilpSettings(Tuning.QUICK, 0), stopped))) {
            assertThat(found.status()).isEqualTo(SolutionStatus.FEASIBLE);
            assertThat(found.bound()).isLessThan(found.objective());
        }
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void bothGiveTheSameMargins(boolean paper) {
        StepState step = StepState.of(study, study.steps().get(0));
        for (Reserve reserve : study.reserves().values()) {
            Function<SolverChoice, Double> marginMw = solver -> {
                solver.choose();
                return new MarginSolver(paper, Budget.unlimited())
                        .solve(step, reserve)
                        .marginMw()
                        .orElseThrow();
            };
            assertThat(marginMw.apply(SolverChoice.HIGHS)).isCloseTo(marginMw.apply(SolverChoice.SCIP), within(0.01));
        }
    }

    @Test
    void bothGiveThePapersScheduleTheSameOptimum() {
        Model model = Scheduler.paperModel(Horizon.of(study, study.steps().subList(0, 2)));
        Function<SolverChoice, Solution> solve =
                solver -> solver.solve(model, new MilpSettings(Tuning.DEFAULTS, 0), Budget.unlimited());

        assertThat(solve.apply(SolverChoice.HIGHS).objective())
                .isPositive()
                .isFinite()
                .isCloseTo(solve.apply(SolverChoice.SCIP).objective(), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"highs, HIGHS", "scip, SCIP"})
    void theCommandLineChoosesOneForAWholeSchedule(String name, SolverChoice chosen, @TempDir Path out) {
        Console console = new Console();

        int status = console.run(
                "schedule",
                Studies.THREE_ZONES,
                "--solver",
                name,
                "--to",
                "2027-01-18T04:00",
                "--work",
                2,
                "--out",
                out);

        assertThat(status).as(console.err()).isZero();
        assertThat(console.err()).doesNotContain("warning");
        assertThat(SolverChoice.current()).isEqualTo(chosen);
        try (LpSolver lp = chosen.emptyLp(1)) {
            assertThat(lp).isInstanceOf(chosen == SolverChoice.HIGHS ? HighsLp.class : ClpLp.class);
        }
    }

    @Test
    void theOptionMayComeBeforeTheCommand(@TempDir Path out) {
        new Console().run("--solver", "scip", "monitor", Studies.THREE_ZONES, "--to", "2027-01-18T01:00", "--out", out);

        assertThat(SolverChoice.current()).isEqualTo(SolverChoice.SCIP);
    }

    private static Model randomIntegerProgram(Random random) {
        Model model = new Model();
        model.addCost(Linear.constant(random.nextInt(100)), 1);
        for (int j = 0; j < INTEGERS; j++) {
            model.addCost(model.integer("x", 0, VALUES - 1), random.nextInt(21) - 10);
        }
        for (int row = 0; row < 3; row++) {
            Linear form = new Linear();
            IntStream.range(0, INTEGERS).forEach(j -> form.add(j, random.nextInt(15) - 7));
            int low = random.nextInt(20) - 10;
            model.row("row", form, new Interval(low, low + random.nextInt(5)));
        }
        return model;
    }

    private static OptionalDouble bruteForce(Model model) {
        return IntStream.range(0, (int) Math.pow(VALUES, INTEGERS))
                .mapToObj(code -> IntStream.range(0, INTEGERS)
                        .mapToDouble(j -> code / (int) Math.pow(VALUES, j) % VALUES)
                        .toArray())
                .flatMapToDouble(point -> costIfFeasible(model, point).stream())
                .min();
    }

    private static OptionalDouble costIfFeasible(Model model, double[] point) {
        return model.rows().stream()
                        .allMatch(row -> row.range().excess(row.form().value(point)) == 0)
                ? OptionalDouble.of(model.fixedCost()
                        + IntStream.range(0, INTEGERS)
                                .mapToDouble(j -> model.costs()[j] * point[j])
                                .sum())
                : OptionalDouble.empty();
    }
}
