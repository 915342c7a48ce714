package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Scip;
import headroom.milp.Solution;
import headroom.study.Plant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a window in the exact model, on SCIP, with as many sets of units to choose among as its size allows. It finds
 * what the linear programs cannot: changes that pay only together with another branch, or another direction of a link.
 */
final class ExactSearch {
    /** Configurations to choose among, over the whole window. */
    private static final int MOST_OPTIONS = 250;

    static final int MOST_UNITS_FOR_EVERY_SET = 7;

    /** Of the time that is left: the cheap rounds must have their turn. */
    static final double TIME_SHARE = 0.2;

    private ExactSearch() {}

    /** The most steps over which it could choose among all of Algorithm 1's configurations. */
    static int affordableSteps(Instance problem, int t) {
        return MOST_OPTIONS
                / Math.max(
                        1,
                        IntStream.range(0, problem.plants.size())
                                .map(h -> problem.configurations(t, h).size())
                                .sum());
    }

    static MoveResult improve(Instance problem, Solved draft, StepRange window, Budget budget) {
        StepRange solved = window.andNext(problem);
        double price = problem.breachPrice * Neighbourhood.URGENT_PRICE;
        ExactModel present = ExactModel.fixed(problem, solved, draft, price);
        double before;
        try (RestrictedMasterLp lp = new RestrictedMasterLp(present.rows.model)) {
            before = present.rows.settle(lp, budget).objective();
        }
        BiFunction<Integer, Integer, List<Configuration>> options =
                Stream.<BiFunction<Integer, Integer, List<Configuration>>>of(
                                (t, h) -> everySet(problem, t, h), problem::configurations)
                        .filter(each -> size(problem, window, each) <= MOST_OPTIONS)
                        .findFirst()
                        .orElse((t, h) -> List.of());
        ExactModel model = new ExactModel(
                new Model(),
                problem,
                solved,
                draft.released(solved::contains),
                (t, h) -> UnitChoice.withPresent(
                        draft.configuration(t, h), window.contains(t) ? options.apply(t, h) : List.of()),
                price);
        model.rows.holdExactly();
        Solution solution = Scip.solve(model.rows.model, Scip.Tuning.BRIEF, 1e-4, budget.share(TIME_SHARE));
        return MoveResult.ofMilp(problem, draft, model.rows, before, solution);
    }

    /** For a tiny study with no head effect, the exact model over every set of units is the problem itself. */
    static OptionalDouble bound(Instance problem, Budget budget) {
        StepRange whole = new StepRange(0, problem.stepCount());
        boolean exact = problem.preferences.isEmpty()
                && problem.plants.stream()
                        .allMatch(
                                plant -> !plant.hasReservoir() && plant.units().size() <= MOST_UNITS_FOR_EVERY_SET);
        if (budget.isSpent() || !exact || size(problem, whole, (t, h) -> everySet(problem, t, h)) > MOST_OPTIONS) {
            return OptionalDouble.empty();
        }
        ExactModel model = new ExactModel(
                new Model(),
                problem,
                whole,
                Solved.atRest(problem),
                (t, h) -> everySet(problem, t, h),
                Double.POSITIVE_INFINITY);
        model.rows.holdExactly();
        Solution solution = Scip.solve(model.rows.model, Scip.Tuning.BRIEF, 0, budget);
        return solution.exists()
                ? OptionalDouble.of(solution.bound() - 1e-6 * Math.abs(solution.bound()))
                : OptionalDouble.empty();
    }

    private static int size(
            Instance problem, StepRange window, BiFunction<Integer, Integer, List<Configuration>> options) {
        return IntStream.range(window.from(), window.to())
                .flatMap(t -> IntStream.range(0, problem.plants.size())
                        .map(h -> options.apply(t, h).size()))
                .sum();
    }

    static List<Configuration> everySet(Instance problem, int t, int h) {
        Plant plant = problem.plants.get(h);
        if (plant.units().size() > MOST_UNITS_FOR_EVERY_SET) {
            return problem.configurations(t, h);
        }
        return problem.at(t, h)
                .legal(IntStream.range(0, 1 << plant.units().size())
                        .mapToObj(set -> Configuration.of(
                                plant, unit -> ((set >> plant.units().indexOf(unit)) & 1) == 1))
                        .toList());
    }
}
