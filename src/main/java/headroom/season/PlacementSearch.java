package headroom.season;

import headroom.milp.Budget;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Large neighbourhood search on the estimate: it takes a few related requests out, and puts each back where it is best. One thread. */
final class PlacementSearch {
    private static final int MOST_REMOVED = 6;

    /** At first, a change that adds this share to the weight of its steps is often taken. */
    private static final double FIRST_TEMPERATURE = 0.05;

    private final SeasonInstance instance;
    private final PlacementRules rules;
    private final PlacementOrder order;
    private final EstimatedPlacement estimate;
    private final SlotChoice choice;
    private final Random random;
    private final double typicalMw;
    private final boolean countsMoves;

    PlacementSearch(
            SeasonInstance instance,
            PlacementRules rules,
            SeasonGoal.Aim aim,
            EstimatedPlacement estimate,
            double typicalMw,
            Random random) {
        this.instance = instance;
        this.rules = rules;
        this.estimate = estimate;
        this.typicalMw = typicalMw;
        this.random = random;
        order = new PlacementOrder(instance, aim);
        choice = new SlotChoice(instance, rules, aim, estimate);
        countsMoves = aim == SeasonGoal.Aim.FEWEST_MOVES;
        choice.setScaleMw(typicalMw / 2);
    }

    /** Tries each request that is left out, in the given order, after those that it waits for. */
    void placeLeftOut(Comparator<Integer> turn) {
        List<Integer> left = IntStream.range(0, instance.requests.size())
                .filter(this::isLeftOut)
                .boxed()
                .sorted(turn)
                .toList();
        placeAll(left, 0);
    }

    /** Simulated annealing on the sum of the steps' weights, which is smooth where the order of the margins is not. */
    void anneal(int moves, Budget budget) {
        choice.setScaleMw(typicalMw / (1.5 + 3 * random.nextDouble()));
        double seconds = budget.secondsLeft();
        double done = 0;
        for (int move = 1; done < 1; move++) {
            double temperature = FIRST_TEMPERATURE * Math.pow(1e-3, done);
            tryMove(
                    Integer.MAX_VALUE,
                    (afterMw, beforeMw) ->
                            weight(afterMw) <= weight(beforeMw) * (1 - temperature * Math.log(random.nextDouble())));
            done = Math.max((double) move / moves, seconds == 0 ? 1 : 1 - budget.secondsLeft() / seconds);
        }
    }

    /** Takes only what raises the lowest margins, and changes at most so many steps for that. */
    void descend(int moves, int mostChangedSteps, Budget budget) {
        for (int move = 0; move < moves && !budget.isSpent(); move++) {
            choice.setScaleMw(typicalMw / (2 + 18 * random.nextDouble()));
            tryMove(mostChangedSteps, (afterMw, beforeMw) -> PlacementOrder.byMargins(afterMw, beforeMw) < 0);
        }
    }

    private void tryMove(int mostChangedSteps, BiPredicate<double[], double[]> accepts) {
        int[] before = estimate.placement.clone();
        double[] beforeMw = estimate.marginsMw.clone();
        List<Integer> removed = related();
        removed.forEach(request -> estimate.move(request, SeasonInstance.LEFT_OUT));
        Collections.shuffle(removed, random);
        placeAll(removed, random.nextInt(3) == 0 ? 0.7 * random.nextDouble() : 0);
        estimate.become(rules.withoutOrphans(estimate.placement));
        int[] changed = IntStream.range(0, beforeMw.length)
                .filter(step -> Math.abs(beforeMw[step] - estimate.marginsMw[step]) > 1e-6)
                .toArray();
        int byRequests = order.byRequests(estimate.placement, before);
        boolean better = byRequests < 0
                || (byRequests == 0
                        && estimate.changedSteps() <= mostChangedSteps
                        && accepts.test(at(estimate.marginsMw, changed), at(beforeMw, changed)));
        if (!better || Arrays.stream(changed).anyMatch(estimate::hasDeficit)) {
            estimate.become(before);
        }
    }

    private void placeAll(List<Integer> requests, double passChance) {
        Set<Integer> waiting = new HashSet<>(requests);
        requests.forEach(request -> place(request, waiting, passChance));
    }

    private void place(int request, Set<Integer> waiting, double passChance) {
        if (waiting.remove(request)) {
            rules.of(request).stream()
                    .filter(each -> each.tie() == PlacementRules.Tie.WAITS_FOR)
                    .forEach(first -> place(first.movable(), waiting, passChance));
            List<Slot> slots = instance.slots.get(request);
            Instant latestEnd = rules.latestEnd(request);
            choice.place(request, slot -> slots.get(slot).end().isAfter(latestEnd) || random.nextDouble() < passChance);
            if (isLeftOut(request) && latestEnd.isBefore(Instant.MAX)) {
                choice.place(request, slot -> false);
            }
        }
    }

    /** One request that is badly off, and some that stand in its way, at its own slot or at another. */
    private List<Integer> related() {
        int first = seed();
        Set<Integer> related = new LinkedHashSet<>(List.of(first));
        List<Slot> slots = instance.slots.get(first);
        if (slots.isEmpty()) {
            return new ArrayList<>(related);
        }
        Slot focus = countsMoves && random.nextBoolean()
                ? Collections.min(slots, Comparator.comparingDouble(Slot::shiftHours))
                : isLeftOut(first) || random.nextBoolean()
                        ? slots.get(random.nextInt(slots.size()))
                        : instance.slot(first, estimate.placement);
        List<Integer> others = new ArrayList<>();
        for (int other = 0; other < instance.requests.size(); other++) {
            if (!isLeftOut(other) && instance.slot(other, estimate.placement).overlaps(focus.periods())) {
                others.add(other);
            }
        }
        for (PlacementRules.RequestConstraint tie : rules.of(first)) {
            boolean inOrder = tie.tie() == PlacementRules.Tie.WAITS_FOR || tie.tie() == PlacementRules.Tie.AWAITED_BY;
            if (tie.movable() >= 0 && (inOrder || others.contains(tie.movable())) && random.nextInt(4) > 0) {
                related.add(tie.movable());
            }
        }
        others.add(random.nextInt(instance.requests.size()));
        Collections.shuffle(others, random);
        others.stream().limit(random.nextInt(MOST_REMOVED)).forEach(related::add);
        return new ArrayList<>(related);
    }

    /** One that is left out or moved, or else one at a low step. */
    private int seed() {
        int count = instance.requests.size();
        int[] wronged = IntStream.range(0, count)
                .filter(request -> isLeftOut(request)
                        ? !instance.slots.get(request).isEmpty()
                        : countsMoves
                                && instance.slot(request, estimate.placement).shiftHours() > 0)
                .toArray();
        if (wronged.length > 0 && random.nextBoolean()) {
            return wronged[random.nextInt(wronged.length)];
        }
        int lowest = -1;
        for (int draw = 1 << random.nextInt(8); draw > 0; draw--) {
            int step = random.nextInt(instance.stepCount());
            lowest = estimate.hasRequests(step) && (lowest < 0 || estimate.marginsMw[step] < estimate.marginsMw[lowest])
                    ? step
                    : lowest;
        }
        int step = lowest;
        int[] there = IntStream.range(0, count)
                .filter(request -> !isLeftOut(request)
                        && instance.slot(request, estimate.placement).touches(step))
                .toArray();
        return there.length == 0 ? random.nextInt(count) : there[random.nextInt(there.length)];
    }

    private boolean isLeftOut(int request) {
        return estimate.placement[request] == SeasonInstance.LEFT_OUT;
    }

    private double weight(double[] marginsMw) {
        return Arrays.stream(marginsMw).map(choice::weight).sum();
    }

    private static double[] at(double[] all, int[] steps) {
        return Arrays.stream(steps).mapToDouble(step -> all[step]).toArray();
    }
}
