package headroom.schedule;

import headroom.milp.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** One thread's share of a round: neighbourhoods of one region, tried one after another on its own copy of a draft. */
final class Lane {
    private static final int STEPS_AROUND_A_BREACH = 3;

    record Trial(Shapes.Shape shape, Gain gain) {}

    final List<Trial> trials = new ArrayList<>();
    Draft draft;
    double saving;
    double work;

    private final Problem problem;
    private final Window region;
    private final Random random;
    private final Budget budget;

    Lane(Problem problem, Draft draft, Window region, long seed, Budget budget) {
        this.problem = problem;
        this.draft = draft;
        this.region = region;
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.budget = budget;
    }

    /** Keeps what it has if the budget runs out. */
    Lane explore(Shapes shapes, double quota) {
        try {
            while (work < quota && region.size() > 0) {
                Shapes.Shape shape = shapes.draw(random);
                trials.add(new Trial(
                        shape,
                        take(
                                shape.equals(Shapes.BRANCHES)
                                        ? branches()
                                        : neighbourhood(shape).improve(problem, draft, shape.nodes(), budget))));
            }
        } catch (CancellationException e) {
            work = Math.max(work, quota);
        }
        return this;
    }

    /** @param attempt each takes in more steps, and every second one starts with the limits' other branches */
    Lane repair(BitSet brokenSteps, int attempt) {
        int reach = STEPS_AROUND_A_BREACH << Math.min(attempt / 2, 4);
        int longest = Math.min(4 * reach, Window.mostSteps(problem));
        BitSet everyPlant = new BitSet();
        everyPlant.set(0, problem.plants.size());
        try {
            for (int t = brokenSteps.nextSetBit(region.from()); t >= 0 && t < region.to(); ) {
                int from = t - Math.min(reach, longest / 2);
                int last =
                        brokenSteps.previousSetBit(Math.min(region.to() - 1, Math.max(t, from + longest - reach - 1)));
                for (int u = t; u >= 0 && u <= last && attempt % 2 == 1; u = brokenSteps.nextSetBit(u + 1)) {
                    take(StepSearch.improve(problem, draft, u, budget));
                }
                Window window = new Window(from, Math.min(from + longest, last + 1 + reach)).within(region);
                take(new Neighbourhood(window, everyPlant, true).improve(problem, draft, 10 * attempt, budget));
                t = brokenSteps.nextSetBit(last + 1);
            }
        } catch (CancellationException e) {
            work++;
        }
        return this;
    }

    private Gain take(Gain gain) {
        draft = gain.draft();
        saving += gain.saving();
        work += gain.work();
        return gain;
    }

    private Gain branches() {
        int[] steps = IntStream.range(region.from(), region.to())
                .filter(t -> draft.steps().get(t).held().keySet().stream().anyMatch(key -> problem.hasChoices(t, key)))
                .toArray();
        return steps.length == 0
                ? new Gain(draft, 0, 1)
                : StepSearch.improve(problem, draft, steps[random.nextInt(steps.length)], budget);
    }

    private Neighbourhood neighbourhood(Shapes.Shape shape) {
        int steps = Math.min(shape.steps(), region.size());
        int anchor = anchor();
        int from = Math.max(region.from(), Math.min(region.to() - steps, anchor - random.nextInt(steps)));
        Window window = new Window(from, from + steps);
        // Plants that already change in the window are the likeliest to gain by changing otherwise.
        double[] keys = IntStream.range(0, problem.plants.size())
                .mapToDouble(h -> random.nextDouble() * (changes(window, h) ? Tune.get("bias", 0.4) : 1))
                .toArray();
        BitSet plants = new BitSet();
        IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> keys[h]))
                .limit(Math.max(2, shape.plantSteps() / steps))
                .forEach(plants::set);
        return new Neighbourhood(window, plants, false);
    }

    /** Any step, but more often one at which something changes. */
    private int anchor() {
        int t = region.from() + random.nextInt(region.size());
        for (int tries = 0; tries < 2 && !changesAt(t); tries++) {
            t = region.from() + random.nextInt(region.size());
        }
        return t;
    }

    private boolean changesAt(int t) {
        return IntStream.range(0, problem.plants.size()).anyMatch(h -> changes(new Window(t, t + 1), h));
    }

    private boolean changes(Window window, int h) {
        return IntStream.range(window.from(), window.to())
                .anyMatch(t -> !draft.before(problem, t, h).equals(draft.configuration(t, h)));
    }
}
