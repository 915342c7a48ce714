package headroom.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Interval;
import headroom.milp.Solution.SolutionStatus;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both solvers against answers worked out by hand. */
class LpSolverTest {
    private static final double COST_UNIT = 0.25;

    static Stream<Named<LpSolver>> solvers() {
        return Stream.of(
                Named.of("HiGHS", new HighsLp(HighsLibrary.api().orElseThrow(), COST_UNIT)),
                Named.of("CLP", new ClpLp(COST_UNIT)));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theDualOfTheLoadIsTheMarginalUnitsCostAsTheProgramChanges(LpSolver solver) {
        solver.setFixedCost(5);
        solver.addRows(List.of(row(new Linear(), Interval.of(150))));
        solver.addColumns(List.of(unit(10, 100), unit(30, 100)));
        assertAnswer(solver, LpSolver.LpMethod.DUAL, 5 + 1000 + 1500, 30);

        solver.addColumns(List.of(unit(20, 100)));
        assertAnswer(solver, LpSolver.LpMethod.PRIMAL, 5 + 1000 + 1000, 20);

        solver.addRows(List.of(row(Linear.of(2), new Interval(0, 40))));
        assertAnswer(solver, LpSolver.LpMethod.DUAL, 5 + 1000 + 800 + 300, 30);
        assertThat(solver.duals()[1]).isCloseTo(-10, within(1e-6));

        solver.setRanges(Map.of(1, Interval.of(0)));
        assertThat(status(solver)).isEqualTo(SolutionStatus.INFEASIBLE);

        solver.release(1);
        assertAnswer(solver, LpSolver.LpMethod.DUAL, 5 + 1000 + 1000, 20);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aProgramWithNoColumnIsOptimalOnlyIfItsRowsHoldAtZero(LpSolver solver) {
        solver.setFixedCost(7);
        solver.addRows(List.of(row(new Linear(), new Interval(-1, 1))));
        assertAnswer(solver, LpSolver.LpMethod.DUAL, 7, 0);

        solver.addRows(List.of(row(new Linear(), Interval.of(50)), row(new Linear(), Interval.of(-50))));
        assertThat(status(solver)).isEqualTo(SolutionStatus.INFEASIBLE);
        solver.release(1);
        assertThat(status(solver)).isEqualTo(SolutionStatus.INFEASIBLE);
        solver.release(2);
        assertAnswer(solver, LpSolver.LpMethod.DUAL, 7, 0);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aRowWithNoTermStillCountsWhereThereAreColumns(LpSolver solver) {
        solver.addColumns(List.of(new LpSolver.LpColumn(1, new Interval(0, 1), new Linear())));
        solver.addRows(List.of(row(new Linear(), Interval.of(50))));
        assertThat(status(solver)).isEqualTo(SolutionStatus.INFEASIBLE);
    }

    @Test
    void bothSearchesRefuseAModelWithNoVariableAndAnImpossibleRow() {
        Model model = new Model();
        model.equal("balance", Linear.constant(0), Linear.constant(50));
        assertThat(BranchAndBound.solve(model, 0, 10, Budget.unlimited()).status())
                .isEqualTo(SolutionStatus.INFEASIBLE);
        assertThat(SolverChoice.current()
                        .solve(model, new MilpSettings(MilpSettings.Tuning.QUICK, 0), Budget.unlimited())
                        .status())
                .isEqualTo(SolutionStatus.INFEASIBLE);
    }

    private static LpSolver.LpColumn unit(double costPerMw, double maxMw) {
        return new LpSolver.LpColumn(costPerMw, new Interval(0, maxMw), Linear.of(0));
    }

    private static Model.Constraint row(Linear form, Interval range) {
        return new Model.Constraint("row", form, range);
    }

    private static SolutionStatus status(LpSolver solver) {
        return solver.solve(LpSolver.LpMethod.DUAL, Budget.unlimited()).status();
    }

    private static void assertAnswer(LpSolver solver, LpSolver.LpMethod method, double cost, double firstDual) {
        assertThat(solver.solve(method, Budget.unlimited()).objective()).isCloseTo(cost, within(1e-6));
        assertThat(solver.duals()[0]).isCloseTo(firstDual, within(1e-6));
    }
}
