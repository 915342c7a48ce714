package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.MilpSettings;
import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.ConfigurationOptions;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.study.Plant;
import headroom.study.Unit;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a window in the exact model, on SCIP, with as many sets of units to choose among as its size allows. It finds
 * what the linear programs cannot: changes that pay only together with another branch, or another direction of a link.
 */
public final class ExactSearch {
    /** Configurations to choose among, over the whole window. */
    private static final int MOST_OPTIONS = 250;

    static final int MOST_UNITS_FOR_EVERY_SET = 7;

    /** Of the time that is left: the cheap rounds must have their turn. */
    static final double TIME_SHARE = 0.2;

    private ExactSearch() {}

    /** The most steps over which it could choose among all of Algorithm 1's configurations. */
    static int affordableSteps(Instance instance, int t) {
        return MOST_OPTIONS / Math.max(1, size(instance, new StepRange(t, t + 1), instance::configurations));
    }

    static MoveResult improve(Instance instance, Draft draft, StepRange window, Budget budget) {
        StepRange solved = window.andNext(instance);
        double price = instance.breachPrice * Neighbourhood.REPAIR_PRICE;
        double before = ExactModel.fixed(instance, solved, draft, price)
                .rows
                .solveLazily(budget)
                .objective();
        ConfigurationOptions options = Stream.<ConfigurationOptions>of(
                        (t, h) -> everySet(instance, t, h), instance::configurations)
                .filter(each -> size(instance, window, each) <= MOST_OPTIONS)
                .findFirst()
                .orElse((t, h) -> List.of());
        ConfigurationOptions withPresent = (t, h) -> ConfigurationChoice.withPresent(
                draft.configuration(t, h), window.contains(t) ? options.at(t, h) : List.of());
        ExactModel model =
                ExactModel.withBinaries(false, instance, solved, draft.released(solved::contains), withPresent, price);
        Solution solution =
                new MilpSettings(MilpSettings.Tuning.BRIEF, 1e-4).solve(model.rows.model, budget.share(TIME_SHARE));
        return MoveResult.ofMilp(instance, draft, model.rows, before, solution);
    }

    /** For a tiny study with no head effect, the exact model over every set of units is the problem itself. */
    public static OptionalDouble bound(Instance instance, Budget budget) {
        StepRange whole = instance.wholeHorizon();
        ConfigurationOptions every = (t, h) -> everySet(instance, t, h);
        Predicate<Plant> simple =
                plant -> !plant.hasReservoir() && plant.units().size() <= MOST_UNITS_FOR_EVERY_SET;
        boolean exact = instance.preferences.isEmpty()
                && !instance.outgrowsPaperModel()
                && instance.plants.stream().allMatch(simple);
        if (budget.isSpent() || !exact || size(instance, whole, every) > MOST_OPTIONS) {
            return OptionalDouble.empty();
        }
        ExactModel model = ExactModel.withBinaries(
                false, instance, whole, Draft.initial(instance), every, Double.POSITIVE_INFINITY);
        Solution solution = new MilpSettings(MilpSettings.Tuning.BRIEF, 0).solve(model.rows.model, budget);
        return solution.exists()
                ? OptionalDouble.of(solution.bound() - 1e-6 * Math.abs(solution.bound()))
                : OptionalDouble.empty();
    }

    private static int size(Instance instance, StepRange window, ConfigurationOptions options) {
        return IntStream.range(window.from(), window.to())
                .flatMap(t -> IntStream.range(0, instance.plants.size())
                        .map(h -> options.at(t, h).size()))
                .sum();
    }

    static List<Configuration> everySet(Instance instance, int t, int h) {
        Plant plant = instance.plants.get(h);
        if (plant.units().size() > MOST_UNITS_FOR_EVERY_SET) {
            return instance.configurations(t, h);
        }
        List<Unit> units = plant.units();
        IntFunction<Configuration> byBits =
                set -> Configuration.of(plant, unit -> ((set >> units.indexOf(unit)) & 1) == 1);
        return instance.at(t, h)
                .legal(IntStream.range(0, 1 << units.size()).mapToObj(byBits).toList());
    }
}
