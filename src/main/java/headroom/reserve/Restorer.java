package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.grid.CompiledTrees;
import headroom.grid.Enforcement;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the actions of least total priority that restore every reserve of a step at once, in all its hours. Any thread. */
public final class Restorer {
    /** Just above a deficit, so that a margin of exactly 0 needs no further action. */
    private static final double LEAST_MARGIN_MW = 0.8 * Margin.DEFICIT_MW;

    /** Actions are branched on before anything else. */
    private static final double ACTION_PRIORITY = 1e6;

    private static final int MOST_REJECTED_SETS = 20;

    /** A reserve that the actions must restore, at one hour of a long step or at a short step. */
    private record HeldReserve(String id, @Nullable Instant hour) {
        static HeldReserve of(Margin margin) {
            return new HeldReserve(margin.reserve(), margin.hour());
        }
    }

    private final boolean paper;
    private final Budget budget;
    private final MarginSolver margins;

    /** @param paper whether to solve the paper's equations on SCIP's default settings */
    public Restorer(boolean paper, Budget budget) {
        this.paper = paper;
        this.budget = budget;
        this.margins = new MarginSolver(paper, budget);
    }

    /**
     * @param before the step's margins with no further action
     * @throws CancellationException once the budget is stopped
     */
    public Restoration restore(StepState step, List<Margin> before) {
        Study study = step.study();
        List<Margin> lacking = lacking(study, before);
        if (lacking.isEmpty()) {
            return Restoration.NOT_NEEDED;
        }
        // Actions that cure the worst reserve at its worst hour mostly cure the rest, which join only if they matter.
        Set<HeldReserve> held = new LinkedHashSet<>();
        (paper ? before : lacking.subList(0, 1))
                .stream()
                        .filter(margin -> study.isRestored(margin.reserve()))
                        .forEach(margin -> held.add(HeldReserve.of(margin)));
        List<Set<String>> rejected = new ArrayList<>();
        while (rejected.size() < MOST_REJECTED_SETS
                && lacking.stream().noneMatch(margin -> margin.status() == MarginStatus.UNKNOWN)) {
            Map<String, Linear> actions = Map.of();
            Solution solution = Solution.without(SolutionStatus.NONE);
            for (ReserveMethod search : ReserveMethod.inTurn(paper)) {
                if (solution.status() != SolutionStatus.OPTIMAL) {
                    Model model = search.newModel(step);
                    actions = build(model, search, step, held, rejected);
                    solution = search.run(model, budget);
                }
            }
            if (solution.status() == SolutionStatus.INFEASIBLE) {
                String names = held.stream().map(HeldReserve::id).distinct().collect(Collectors.joining(", "));
                return Restoration.without(
                        RestorationStatus.IMPOSSIBLE, List.of(Message.of("solve.cannotRestore", names)));
            }
            if (!solution.exists()) {
                break;
            }
            Set<String> taken = taken(actions, solution);
            List<Margin> after = solve(step.withActions(taken), restored(study));
            lacking = lacking(study, after);
            if (lacking.isEmpty()) {
                return restoration(step, taken, after);
            }
            if (!held.add(HeldReserve.of(lacking.get(0)))) {
                rejected.add(taken);
            }
        }
        return Restoration.without(RestorationStatus.UNKNOWN, List.of(ReserveMethod.failure(budget)));
    }

    private Map<String, Linear> build(
            Model model, ReserveMethod search, StepState step, Set<HeldReserve> held, List<Set<String>> rejected) {
        Map<String, Linear> actions = openActions(model, step);
        actions.forEach((id, taken) ->
                model.addCost(taken, step.of(step.study().action(id).priority())));
        for (Set<String> set : rejected) {
            Linear differences = Linear.constant(set.size());
            actions.forEach((id, taken) -> differences.add(taken, set.contains(id) ? -1 : 1));
            model.atMost("another_set", Linear.constant(1), differences);
        }
        ReserveRows.ModelOptions options = new ReserveRows.ModelOptions(
                search, actions, Enforcement.hard(model), row -> false, new CompiledTrees());
        for (HeldReserve each : held) {
            Reserve reserve = step.study().reserve(each.id);
            Linear marginMw = new ReserveRows(model, step.atHour(each.hour), reserve, options).marginMw();
            model.atMost("restored", Linear.constant(LEAST_MARGIN_MW), marginMw);
        }
        return actions;
    }

    /** A binary for each action that can still be taken, and the rows for what it requires. */
    static Map<String, Linear> openActions(Model model, StepState step) {
        Map<String, Linear> actions = new LinkedHashMap<>();
        step.study().actions().forEach((id, action) -> {
            if (!step.isOut(id) && !step.actions().contains(id)) {
                Linear taken = Linear.of(model.binary("action"));
                actions.put(id, taken);
                model.guideBranching(taken.variable(0), ACTION_PRIORITY * (1 + step.of(action.priority())), 0);
            }
        });
        actions.forEach((id, taken) -> {
            for (String required : step.study().action(id).requires()) {
                Linear programmed = Linear.constant(step.actions().contains(required) ? 1 : 0);
                model.atMost("requires", taken, actions.getOrDefault(required, programmed));
            }
        });
        return actions;
    }

    private Restoration restoration(StepState step, Set<String> chosen, List<Margin> restoredMargins) {
        Study study = step.study();
        Set<String> taken = new LinkedHashSet<>(chosen);
        List<Margin> known = restoredMargins;
        // The solver has no reason to leave out an action that is free.
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            for (String free : taken.stream()
                    .filter(id -> step.of(study.action(id).priority()) == 0)
                    .toList()) {
                List<String> rest =
                        taken.stream().filter(id -> !id.equals(free)).toList();
                if (rest.stream().noneMatch(id -> study.action(id).requires().contains(free))) {
                    List<Margin> without = solve(step.withActions(rest), restored(study));
                    if (lacking(study, without).isEmpty()) {
                        dropped = taken.remove(free);
                        known = without;
                    }
                }
            }
        }
        Map<String, Margin> byReserve = known.stream().collect(Collectors.toMap(Margin::reserve, margin -> margin));
        List<Margin> after = study.reserves().values().stream()
                .map(reserve ->
                        byReserve.computeIfAbsent(reserve.id(), id -> margins.solve(step.withActions(taken), reserve)))
                .toList();
        ToDoubleFunction<String> priority = id -> step.of(study.action(id).priority());
        return new Restoration(
                RestorationStatus.RESTORED,
                taken.stream().sorted(Comparator.comparingDouble(priority)).toList(),
                taken.stream().mapToDouble(priority).sum(),
                after,
                List.of());
    }

    private List<Margin> solve(StepState step, List<Reserve> reserves) {
        return reserves.stream().map(reserve -> margins.solve(step, reserve)).toList();
    }

    static Set<String> taken(Map<String, Linear> actions, Solution solution) {
        Set<String> taken = new LinkedHashSet<>(actions.keySet());
        taken.removeIf(id -> solution.value(requireNonNull(actions.get(id))) < 0.5);
        return taken;
    }

    private static List<Reserve> restored(Study study) {
        return study.reserves().values().stream().filter(Reserve::restore).toList();
    }

    /** The restored reserves that are not known to be met, worst first. */
    private static List<Margin> lacking(Study study, List<Margin> all) {
        return all.stream()
                .filter(margin -> study.reserve(margin.reserve()).restore() && margin.status() != MarginStatus.OK)
                .sorted(Comparator.comparingDouble(Margin::marginOrLeastMw))
                .toList();
    }
}
