package headroom.schedule.search;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws the neighbourhoods to try, favouring the types that have lately saved the most for their work. */
final class NeighbourhoodSelector {
    /** @param plantSteps how many plants times steps it frees */
    record MoveType(int steps, int plantSteps, int nodes) {}

    /** One step with every branch of its limits. */
    static final MoveType BRANCHES = new MoveType(1, 0, 0);

    /** A few steps in the exact model, for a study that is small enough. */
    static final MoveType EXACT = new MoveType(6, 0, 0);

    private static final double MEMORY = 0.7;
    private static final double EXPLORING = 0.35;

    private final List<MoveType> types = List.of(
            BRANCHES,
            EXACT,
            new MoveType(5, 130, 12),
            new MoveType(9, 90, 20),
            new MoveType(10, 260, 0),
            new MoveType(16, 130, 20),
            new MoveType(20, 400, 0),
            new MoveType(28, 110, 20),
            new MoveType(28, 220, 10),
            new MoveType(48, 150, 30),
            new MoveType(48, 300, 10));
    private final double[] savings = new double[types.size()];
    private final double[] works = new double[types.size()];

    /** Any thread, while nothing is being recorded. */
    MoveType draw(Random random) {
        double[] rates = IntStream.range(0, types.size())
                .mapToDouble(i -> works[i] > 0 ? savings[i] / works[i] : 0)
                .toArray();
        double total = Arrays.stream(rates).sum();
        if (total > 0 && random.nextDouble() > EXPLORING) {
            double left = random.nextDouble() * total;
            for (int i = 0; i < rates.length; i++) {
                left -= rates[i];
                if (left < 0) {
                    return types.get(i);
                }
            }
        }
        return types.get(random.nextInt(types.size()));
    }

    void record(MoveType type, double saving, double work) {
        int i = types.indexOf(type);
        savings[i] = MEMORY * savings[i] + saving;
        works[i] = MEMORY * works[i] + work;
    }
}
