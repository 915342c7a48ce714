package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Chooses configurations for a window, in the compact model, by column generation. One thread at a time. */
final class CommitmentMaster implements AutoCloseable {
    final ScheduleRows<CompactRows> rows;
    final RestrictedMasterLp lp;
    final List<PlantColumns> paths = new ArrayList<>();

    private final Instance problem;
    private final Budget budget;

    /** @param options by step and plant, the configurations to choose among, besides the reference's */
    CommitmentMaster(
            Instance problem,
            StepRange window,
            Solved reference,
            BiFunction<Integer, Integer, List<Configuration>> options,
            double breachPrice,
            Budget budget) {
        this.problem = problem;
        this.budget = budget;
        rows = new ScheduleRows<>(problem, window, reference, breachPrice, (model, enforcement, t, h, water) -> {
            UnitChoice choice = UnitChoice.among(
                    UnitChoice.withPresent(reference.configuration(t, h), options.apply(t, h)),
                    () -> model.deferred("configuration"));
            return priced(model, problem, t, h, choice, reference, breachPrice);
        });

        List<List<Linear>> changed = IntStream.range(0, problem.plants.size())
                .mapToObj(this::tieSteps)
                .toList();
        UnitDynamics.hold(rows);
        lp = new RestrictedMasterLp(rows.model);
        for (int h = 0; h < problem.plants.size(); h++) {
            int plant = h;
            if (IntStream.range(window.from(), window.to())
                    .anyMatch(t -> rows.plant(t, plant).choice().size() > 1)) {
                PlantColumns graph = new PlantColumns(rows, h, changed.get(h), lp);
                graph.add(new int[window.size() + 1]);
                paths.add(graph);
            }
        }
    }

    /** A plant's rows, with what each of its configurations costs in preferences and in rules that it is sure to break. */
    static CompactRows priced(
            Model model, Instance problem, int t, int h, UnitChoice choice, Solved reference, double breachPrice) {
        PlantStep at = problem.at(t, h);
        CompactRows plant = new CompactRows(
                model, at, choice, reference.levelM(problem, t, at.plant), reference.configuration(t, h), breachPrice);
        Map<List<Unit>, Double> capsMw = problem.capsMw(t, h);
        model.addCost(
                choice.select(k ->
                        problem.preferenceCost(t, h, choice.get(k)) + breachPrice * plant.certainBreach(k, capsMw)),
                1);
        return plant;
    }

    /** Solves with the arcs that there are, bringing in the rules that turn out to be broken. */
    Solution settle() {
        return rows.settle(lp, budget);
    }

    /** Generates arcs until they promise less than the tolerance, or for some rounds at most. */
    Solution relax(int rounds, double tolerance) {
        return relax(rounds, tolerance, budget);
    }

    /** @param leisure once this is spent, no further round starts */
    Solution relax(int rounds, double tolerance, Budget leisure) {
        Solution solution = solve();
        for (int round = 0; round < rounds && (round == 0 || !leisure.isSpent()); round++) {
            double saving = paths.stream().mapToDouble(PlantColumns::improve).sum();
            if (saving > 0) {
                solution = solve();
            }
            if (rows.tighten(solution, lp)) {
                solution = solve();
            } else if (saving <= tolerance) {
                return solution;
            }
        }
        return rows.tighten(solution, lp) ? settle() : solution;
    }

    @Override
    public void close() {
        lp.close();
    }

    private Solution solve() {
        return lp.solve(budget);
    }

    /** Returns, for each step, the form that is 1 where the plant's configuration changes. */
    private List<Linear> tieSteps(int h) {
        List<Linear> changed = new ArrayList<>();
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            UnitChoice now = rows.plant(t, h).choice();
            UnitChoice before = t > rows.window.from()
                    ? rows.plant(t - 1, h).choice()
                    : UnitChoice.fixed(rows.reference.before(problem, t, h));
            boolean open = now.size() > 1 || before.size() > 1;
            changed.add(
                    open
                            ? Linear.of(rows.model.deferred("changed"))
                            : Linear.constant(now.get(0).equals(before.get(0)) ? 0 : 1));
            setpoint(t, h, changed.get(changed.size() - 1));
        }
        return changed;
    }

    /** For the plant as a whole, at its units' mean cost. */
    private void setpoint(int t, int h, Linear changed) {
        PlantStep at = problem.at(t, h);
        double cost = at.plant.units().stream()
                .mapToDouble(unit -> at.cost(unit.setpointCost()))
                .average()
                .orElse(0);
        if (cost == 0) {
            return;
        }
        CompactRows now = rows.plant(t, h);
        Linear before;
        double spanMw = now.spanMw();
        if (t > rows.window.from()) {
            before = rows.plant(t - 1, h).movedMw();
            spanMw = Math.max(spanMw, rows.plant(t - 1, h).spanMw());
        } else {
            int initial = now.choice().configurations().indexOf(problem.initial(h));
            double initialMw = at.plant.units().stream()
                    .mapToDouble(unit -> problem.horizon.initial().unit(unit).mw())
                    .sum();
            before = Linear.constant(
                    t > 0
                            ? rows.reference.steps().get(t - 1).movedMw()[h]
                            : initial < 0 ? 0 : initialMw - now.baseMw(initial));
            spanMw += Math.abs(before.offset());
        }
        UnitDynamics.priceMove(rows.model, Linear.difference(now.movedMw(), before), cost, changed, spanMw);
        if (t == rows.window.to() - 1
                && t + 1 < problem.stepCount()
                && rows.reference.configuration(t, h).equals(rows.reference.configuration(t + 1, h))) {
            Linear after = Linear.constant(rows.reference.steps().get(t + 1).movedMw()[h]);
            UnitDynamics.priceMove(rows.model, Linear.difference(after, now.movedMw()), cost, new Linear(), 0);
        }
    }
}
