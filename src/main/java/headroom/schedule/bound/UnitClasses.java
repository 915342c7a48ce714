package headroom.schedule.bound;

import headroom.schedule.instance.Configuration;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.AlikeUnits;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant's units in classes of equal curves and maneuver costs. For a lower bound, only how many of each class run
 * matters, so the first few of each class stand for any that many.
 */
final class UnitClasses {
    private static final int MOST_STATES = 300;

    final List<List<Integer>> classes;

    private final Plant plant;

    private UnitClasses(Plant plant, AlikeUnits alike) {
        this.plant = plant;
        classes = alike.indices();
    }

    /** The finest classes whose counts are few enough to list; empty if the plant's units are too many and too unlike. */
    static Optional<UnitClasses> of(Horizon horizon, Plant plant) {
        List<StepState> steps = horizon.steps();
        AlikeUnits rated = AlikeUnits.of(plant.units()).byRatings();
        AlikeUnits inService = rated.by(unit -> steps.stream()
                .map(step -> List.of(step.isOut(unit.id()), step.isForcedOn(unit)))
                .toList());
        AlikeUnits restricted = inService.by(
                unit -> steps.stream().map(step -> step.restrictionMw(unit)).toList());
        return Stream.of(restricted, inService, rated)
                .map(alike -> new UnitClasses(plant, alike))
                .filter(each -> horizon.steps().stream().allMatch(step -> each.stateCount(step) <= MOST_STATES))
                .findFirst();
    }

    Configuration representative(Configuration configuration) {
        Configuration first = Configuration.STOPPED;
        for (List<Integer> members : classes) {
            first = withFirst(first, members, (int)
                    members.stream().filter(configuration::runs).count());
        }
        return first;
    }

    /** A stand-in for every set of units that is legal at a step. */
    List<Configuration> states(StepState step) {
        List<Configuration> states = List.of(Configuration.STOPPED);
        for (List<Integer> members : classes) {
            states = states.stream()
                    .flatMap(state -> IntStream.rangeClosed(count(members, step::mustRun), count(members, step::mayRun))
                            .mapToObj(n -> withFirst(state, members, n)))
                    .toList();
        }
        return states.stream()
                .filter(state -> step.unitCount(plant).excess(state.count()) == 0)
                .toList();
    }

    int count(List<Integer> members, Predicate<Unit> test) {
        return (int) members.stream().map(plant.units()::get).filter(test).count();
    }

    private double stateCount(StepState step) {
        return classes.stream()
                .mapToDouble(members -> 1 + count(members, step::mayRun) - count(members, step::mustRun))
                .reduce(1, (a, b) -> a * b);
    }

    private static Configuration withFirst(Configuration base, List<Integer> members, int count) {
        Configuration with = base;
        for (int unit : members.subList(0, count)) {
            with = with.with(unit, true);
        }
        return with;
    }
}
