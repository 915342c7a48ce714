package headroom.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A random limit over three whole-numbered variables, with its value worked out apart from the product's trees. Small
 * numbers make ties common, and all arithmetic is exact in binary.
 */
public record RandomLimit(String text, ToDoubleFunction<int[]> value, List<Interval> ranges) {
    public static final List<Term> VARIABLES = List.of(Term.bare("x"), Term.bare("y"), new Term("action", "a"));

    private static final double[] FACTORS = {-3, -2, -1, -0.5, 0, 0.5, 1, 2, 4};

    private record Part(String text, ToDoubleFunction<int[]> value) {}

    /** @param gated whether subtrees may be multiplied by the 0/1 action */
    public static RandomLimit of(long seed, int depth, boolean gated) {
        SplittableRandom random = new SplittableRandom(seed);
        Part root = part(random, depth, gated, new ArrayList<>());
        return new RandomLimit(root.text, root.value, List.of(range(random), range(random), new Interval(0, 1)));
    }

    public Interval range(Term term) {
        return ranges.get(VARIABLES.indexOf(term));
    }

    /** Every whole-numbered point within the bounds. */
    public List<int[]> grid() {
        List<int[]> points = new ArrayList<>();
        for (int x = (int) ranges.get(0).low(); x <= ranges.get(0).high(); x++) {
            for (int y = (int) ranges.get(1).low(); y <= ranges.get(1).high(); y++) {
                points.add(new int[] {x, y, 0});
                points.add(new int[] {x, y, 1});
            }
        }
        return points;
    }

    public static ToDoubleFunction<Term> at(int[] point) {
        return term -> point[VARIABLES.indexOf(term)];
    }

    @Override
    public String toString() {
        return text + " within " + ranges;
    }

    private static Interval range(SplittableRandom random) {
        int low = random.nextInt(-4, 4);
        return new Interval(low, low + random.nextInt(6));
    }

    private static Part part(SplittableRandom random, int depth, boolean gated, List<Part> earlier) {
        if (!earlier.isEmpty() && random.nextInt(5) == 0) {
            return earlier.get(random.nextInt(earlier.size()));
        }
        Part part = depth == 0 || random.nextInt(8) == 0
                ? leaf(random)
                : inner(random, gated, () -> part(random, depth - 1, gated, earlier));
        if (part.text.length() < 200) {
            earlier.add(part);
        }
        return part;
    }

    private static Part leaf(SplittableRandom random) {
        int pick = random.nextInt(8);
        int number = random.nextInt(-6, 7);
        int index = pick == 0 ? 2 : pick % 2;
        return pick < 5
                ? new Part(VARIABLES.get(index).toString(), point -> point[index])
                : new Part(Integer.toString(number), point -> number);
    }

    private static Part inner(SplittableRandom random, boolean gated, Supplier<Part> child) {
        Part a = child.get();
        double factor = FACTORS[random.nextInt(FACTORS.length)];
        return switch (random.nextInt(gated ? 13 : 12)) {
            case 0 -> new Part("-(" + a.text + ")", point -> -a.value.applyAsDouble(point));
            case 1 -> new Part(factor + "*(" + a.text + ")", point -> factor * a.value.applyAsDouble(point));
            case 2 -> new Part("(" + a.text + ")/-2", point -> a.value.applyAsDouble(point) / -2);
            case 3, 4 -> joined("", " + ", List.of(a, child.get()), Double::sum);
            case 5 -> joined("", ") - (", List.of(a, child.get()), (left, right) -> left - right);
            case 6, 7 -> joined("min", ", ", List.of(a, child.get()), Math::min);
            case 8, 9 -> joined("max", ", ", List.of(a, child.get()), Math::max);
            case 10 -> joined("min", ", ", List.of(a, child.get(), child.get()), Math::min);
            case 11 -> joined("max", ", ", List.of(a, child.get(), child.get()), Math::max);
            default -> new Part("action(a)*(" + a.text + ")", point -> point[2] * a.value.applyAsDouble(point));
        };
    }

    private static Part joined(String function, String separator, List<Part> parts, DoubleBinaryOperator combine) {
        return new Part(
                parts.stream().map(Part::text).collect(Collectors.joining(separator, function + "(", ")")),
                point -> parts.stream()
                        .mapToDouble(part -> part.value.applyAsDouble(point))
                        .reduce(combine)
                        .orElseThrow());
    }
}
