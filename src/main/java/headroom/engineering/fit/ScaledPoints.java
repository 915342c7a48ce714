package headroom.engineering.fit;

import headroom.expression.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.MathArrays;

/**
 * Points on a common scale: each parameter from -1 to 1, and the transfer, here called height, likewise. Any thread.
 *
 * @param places each point's parameters, followed by a 1 for a plane's constant
 */
record ScaledPoints(double[][] places, double[] heights, boolean[] stable) {
    /** The box that some simulations span. */
    record Scale(List<Interval> ranges, Interval transferMw) {
        static Scale of(List<Simulation> points) {
            Stream<Interval> ranges = IntStream.range(0, points.get(0).values().length)
                    .mapToObj(axis -> span(points, point -> point.values()[axis]));
            return new Scale(ranges.toList(), span(points, Simulation::transferMw));
        }

        private static Interval span(List<Simulation> points, ToDoubleFunction<Simulation> value) {
            DoubleSummaryStatistics all = points.stream().mapToDouble(value).summaryStatistics();
            return new Interval(all.getMin(), all.getMax());
        }

        static double middle(Interval range) {
            return (range.low() + range.high()) / 2;
        }

        static double half(Interval range) {
            return range.isPoint() ? 1 : range.width() / 2;
        }

        double[] place(double[] values) {
            double[] place = new double[values.length + 1];
            for (int axis = 0; axis < values.length; axis++) {
                place[axis] = (values[axis] - middle(ranges.get(axis))) / half(ranges.get(axis));
            }
            place[values.length] = 1;
            return place;
        }

        double height(double mw) {
            return (mw - middle(transferMw)) / half(transferMw);
        }

        ScaledPoints cloud(List<Simulation> points) {
            int size = points.size();
            ScaledPoints cloud = new ScaledPoints(new double[size][], new double[size], new boolean[size]);
            for (int i = 0; i < size; i++) {
                cloud.places[i] = place(points.get(i).values());
                cloud.heights[i] = height(points.get(i).transferMw());
                cloud.stable[i] = points.get(i).stable();
            }
            return cloud;
        }

        /** Values of the parameters that are spread evenly over the box. */
        List<double[]> probes(int count) {
            if (ranges.isEmpty()) {
                return List.of(new double[0]);
            }
            SobolSequenceGenerator spread = new SobolSequenceGenerator(ranges.size());
            List<double[]> probes = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                double[] shares = spread.nextVector();
                IntToDoubleFunction along = axis ->
                        ranges.get(axis).low() + shares[axis] * ranges.get(axis).width();
                probes.add(IntStream.range(0, shares.length).mapToDouble(along).toArray());
            }
            return probes;
        }
    }

    /** With none, 2: the width of the common scale. */
    static double distanceToNearest(double[] place, double[][] others) {
        DoubleStream distances = Arrays.stream(others).mapToDouble(other -> MathArrays.distance(place, other));
        return distances.min().orElse(2);
    }

    int size() {
        return heights.length;
    }

    /** The number of parameters. */
    int axes() {
        return places[0].length - 1;
    }

    /** Up to so many stable points, and as many unstable ones. */
    ScaledPoints sample(int most, Random random) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, size()).boxed().toList());
        Collections.shuffle(all, random);
        int[] kept = Stream.of(true, false)
                .flatMap(kind -> all.stream().filter(i -> stable[i] == kind).limit(most))
                .mapToInt(i -> i)
                .toArray();
        ScaledPoints sample =
                new ScaledPoints(new double[kept.length][], new double[kept.length], new boolean[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            sample.places[i] = places[kept[i]];
            sample.heights[i] = heights[kept[i]];
            sample.stable[i] = stable[kept[i]];
        }
        return sample;
    }
}
