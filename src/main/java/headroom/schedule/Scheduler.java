package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.Solution;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.study.Horizon;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Looks for the cheapest schedule that holds every rule. */
public final class Scheduler {
    private final Problem problem;
    private final Budget budget;
    private final Consumer<Schedule> onBetter;
    private final long start = System.nanoTime();

    public Scheduler(Horizon horizon, boolean repair, List<PlanStep> startFrom, Budget budget, Consumer<Schedule> onBetter) {
        problem = new Problem(horizon, repair, startFrom);
        this.budget = budget;
        this.onBetter = onBetter;
    }

    public Schedule run() {
        Draft draft = Draft.atRest(problem);
        int n = problem.stepCount();
        Tune.log(1, "problem");
        try (Commitment c = new Commitment(problem, new Window(0, n), draft, problem::configurations, problem.breachPrice * Tune.get("bp", 1), budget)) {
            Tune.log(1, "built %s", c.rows.model.size());
            for (PlantPaths g : c.paths) {
                g.add(g.shortest((s, k) -> -1e4 * g.choice(s).get(k).count()));
                g.add(g.shortest((s, k) -> 1e4 * Math.abs(g.choice(s).get(k).count() - 0.5 * problem.plants.get(g.plant).units().size())));
            }
            Solution s = c.relax((int) Tune.get("rounds", 6), 30);
            Tune.log(1, "relaxed %.1f %s", s.objective(), c.lp);
            if (Tune.get("scan", 0) > 0) { for (String[] v : new String[][] {{"0.3","0.5"},{"0.1","1"},{"0.5","2"},{"1","5"},{"1","1"},{"3","10"}}) { System.setProperty("own", v[0]); System.setProperty("all", v[1]);
Candidate x = Dispatcher.dispatch(problem, Rounding.round(c, s), budget).orElseThrow(); Tune.log(1, "%s %s: %.1f %.1f level %.0f", v[0], v[1], x.merit(), x.breach(), x.assessment().cost(CostTerm.LEVEL)); } }
draft = Rounding.round(c, s);
        }
        Candidate best = Dispatcher.dispatch(problem, draft, budget).orElseThrow();
        Tune.log(1, "cost %.1f %.1f", best.merit(), best.breach());
        Random random = new Random((long) Tune.get("seed", 1));
        try {
            for (int round = 0; round < Tune.get("sweeps", 4); round++) {
                draft = best.draft();
                int size = (int) Tune.get("win", 12);
                double saving = 0;
                for (int from = -random.nextInt(size); from < n; from += size) {
                    BitSet plants = new BitSet();
                    IntStream.range(0, problem.plants.size()).filter(h -> random.nextDouble() < Tune.get("frac", 1)).forEach(plants::set);
                    Neighbourhood.Gain gain = new Neighbourhood(new Window(Math.max(0, from), Math.min(n, from + size)), plants, false).improve(problem, draft, (int) Tune.get("nodes", 0), budget);
                    draft = gain.draft();
                    saving += gain.saving();
                }
                if (saving > 0) {
                    Candidate next = Dispatcher.dispatch(problem, draft, budget).orElseThrow(CancellationException::new);
                    Tune.log(1, "saving %.1f cost %.1f %.1f", saving, next.merit(), next.breach());
                    best = next.beats(best) ? next : best;
                }
            }
        } catch (CancellationException e) {
            Tune.log(1, "%s", e);
        }
        Schedule schedule = new Schedule(best.isValid() ? Schedule.Status.FEASIBLE : Schedule.Status.VIOLATED, best.plan(), best.assessment(), null, (System.nanoTime() - start) / 1e9, problem.horizon.inputHash(), List.of(), List.of());
        onBetter.accept(schedule);
        return schedule;
    }
}
