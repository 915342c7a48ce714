package headroom.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws the neighbourhoods to try, favouring the shapes that have lately saved the most for their work. */
final class NeighbourhoodSelector {
    /** @param plantSteps how many plants times steps it frees */
    record Shape(int steps, int plantSteps, int nodes) {}

    /** One step with every branch of its limits. */
    static final Shape BRANCHES = new Shape(1, 0, 0);

    /** A few steps in the exact model, for a study that is small enough. */
    static final Shape EXACT = new Shape(6, 0, 0);

    private static final double MEMORY = 0.7;
    private static final double EXPLORING = 0.35;

    private final List<Shape> shapes = List.of(
            BRANCHES,
            EXACT,
            new Shape(5, 130, 12),
            new Shape(9, 90, 20),
            new Shape(10, 260, 0),
            new Shape(16, 130, 20),
            new Shape(20, 400, 0),
            new Shape(28, 110, 20),
            new Shape(28, 220, 10),
            new Shape(48, 150, 30),
            new Shape(48, 300, 10));
    private final double[] savings = new double[shapes.size()];
    private final double[] works = new double[shapes.size()];

    /** Any thread, while nothing is being recorded. */
    Shape draw(Random random) {
        double[] rates = IntStream.range(0, shapes.size())
                .mapToDouble(i -> works[i] > 0 ? savings[i] / works[i] : 0)
                .toArray();
        double total = Arrays.stream(rates).sum();
        if (total > 0 && random.nextDouble() > EXPLORING) {
            double left = random.nextDouble() * total;
            for (int i = 0; i < rates.length; i++) {
                left -= rates[i];
                if (left < 0) {
                    return shapes.get(i);
                }
            }
        }
        return shapes.get(random.nextInt(shapes.size()));
    }

    void record(Shape shape, double saving, double work) {
        int i = shapes.indexOf(shape);
        savings[i] = MEMORY * savings[i] + saving;
        works[i] = MEMORY * works[i] + work;
    }
}
