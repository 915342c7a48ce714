package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.Solution;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.Violation;
import headroom.study.Horizon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the cheapest schedule that holds every rule. */
public final class Scheduler {
    private final Problem problem;
    private final Budget budget;
    private final Consumer<Schedule> onBetter;
    private final long start = System.nanoTime();

    public Scheduler(
            Horizon horizon, boolean repair, List<PlanStep> startFrom, Budget budget, Consumer<Schedule> onBetter) {
        problem = new Problem(horizon, repair, startFrom);
        this.budget = budget;
        this.onBetter = onBetter;
    }

    public Schedule run() {
        Tune.log(
                1,
                "configs %s",
                IntStream.range(0, problem.plants.size())
                        .mapToObj(h -> problem.configurations(0, h).size())
                        .toList());
        Draft draft = Draft.atRest(problem);
        Draft rest = draft;
        try (Commitment c = new Commitment(
                problem,
                new Window(0, problem.stepCount()),
                draft,
                (t, h) -> Stream.concat(problem.configurations(t, h).stream(), Stream.of(rest.configuration(t, h)))
                        .distinct()
                        .toList(),
                problem.breachPrice * Tune.get("bp", 1),
                budget)) {
            Tune.log(1, "built %s", c.rows.model.size());
            for (PlantPaths g : c.paths) {
                g.add(g.shortest((s, k) -> -1e4 * g.choice(s).get(k).count()));
                g.add(g.shortest((s, k) -> 1e4
                        * Math.abs(g.choice(s).get(k).count()
                                - 0.5 * problem.plants.get(g.plant).units().size())));
            }
            Solution s = c.relax((int) Tune.get("rounds", 60), 30);
            Tune.log(1, "relaxed %.1f %s", s.objective(), c.lp);
            List<PlantPaths> order = new ArrayList<>(c.paths);
            order.sort(Comparator.comparingDouble(g -> -problem.at(0, g.plant).dearestChange()));
            for (PlantPaths g : order) {
                Solution now = s;
                g.fix(g.alongFlow((st, k) -> Math.pow(
                        c.plant(g, st).baseMw(k) - now.value(g.choice(st).select(c.plant(g, st)::baseMw)), 2)));
                s = c.relax(1, 30);
                Tune.log(2, "fixed %s %.1f %s", problem.plants.get(g.plant).id(), s.objective(), c.lp);
            }
            draft = c.rows.draft(s);
        }
        Candidate best = Dispatcher.dispatch(problem, draft, budget).orElseThrow();
        Tune.log(
                1,
                "cost %.1f %s",
                best.merit(),
                best.assessment().violations().stream()
                        .limit(5)
                        .map(Violation::message)
                        .toList());
        Schedule schedule = new Schedule(
                best.isValid() ? Schedule.Status.FEASIBLE : Schedule.Status.VIOLATED,
                best.plan(),
                best.assessment(),
                null,
                (System.nanoTime() - start) / 1e9,
                problem.horizon.inputHash(),
                List.of(),
                List.of());
        onBetter.accept(schedule);
        return schedule;
    }
}
