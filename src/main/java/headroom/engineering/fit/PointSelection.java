package headroom.engineering.fit;

import static java.util.Objects.requireNonNull;

import headroom.engineering.fit.ScaledPoints.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Chooses the points that a topology's limit is fitted to. Any thread. */
final class PointSelection {
    private static final int NEIGHBOURS = 16;
    private static final int MOST_CEILINGS = 400;

    private PointSelection() {}

    /** Without the stable points that an unstable one overrules: at the same parameters, and no higher. */
    static List<Simulation> consistent(List<Simulation> points) {
        Map<List<Double>, Double> lowestUnstableMw = new HashMap<>();
        points.stream()
                .filter(point -> !point.stable())
                .forEach(point -> lowestUnstableMw.merge(point.place(), point.transferMw(), Math::min));
        return points.stream()
                .filter(point -> !point.stable()
                        || point.transferMw() < lowestUnstableMw.getOrDefault(point.place(), Double.POSITIVE_INFINITY))
                .toList();
    }

    static Map<List<String>, List<Simulation>> byScenario(List<Simulation> points) {
        return points.stream()
                .collect(Collectors.groupingBy(Simulation::scenario, LinkedHashMap::new, Collectors.toList()));
    }

    /** Without the stable points that lie beyond the boundary of another scenario than their own. */
    static List<Simulation> withinEveryScenario(List<Simulation> points, Scale scale) {
        Map<List<String>, List<Simulation>> scenarios = byScenario(points);
        Map<List<Double>, Set<List<String>>> tried = new HashMap<>();
        points.forEach(point ->
                tried.computeIfAbsent(point.place(), place -> new HashSet<>()).add(point.scenario()));
        List<Simulation> kept = new ArrayList<>(consistent(points));
        scenarios.forEach((scenario, own) -> {
            Predicate<Simulation> untried = point ->
                    point.stable() && !requireNonNull(tried.get(point.place())).contains(scenario);
            List<Simulation> fitted = consistent(own);
            if (hasBothOutcomes(fitted) && kept.stream().anyMatch(untried)) {
                Boundary boundary = new BoundarySearch(scale.cloud(fitted)).find();
                kept.removeIf(untried.and(
                        point -> scale.height(point.transferMw()) > boundary.heightAt(scale.place(point.values()))));
            }
        });
        return kept;
    }

    static boolean hasBothOutcomes(List<Simulation> points) {
        return points.stream().map(Simulation::stable).distinct().count() == 2;
    }

    /** Where nothing was unstable, what lies just above the highest stable points nearby is taken to be. */
    static List<Simulation> ceilings(List<Simulation> stable, Scale scale) {
        ScaledPoints cloud = scale.cloud(stable);
        double aboveMw = 0.002 * Scale.half(scale.transferMw());
        List<Simulation> ceilings = new ArrayList<>();
        for (int i = 0; i < stable.size(); i += 1 + stable.size() / MOST_CEILINGS) {
            double[] here = cloud.places()[i];
            double[] distances = Arrays.stream(cloud.places())
                    .mapToDouble(place -> MathArrays.distance(here, place))
                    .toArray();
            int neighbours = Math.max(NEIGHBOURS, stable.size() / 10);
            DoubleStream nearest = Arrays.stream(distances).sorted().limit(neighbours);
            double reach = nearest.max().orElseThrow();
            IntStream near = IntStream.range(0, distances.length).filter(other -> distances[other] <= reach);
            double topMw = near.mapToDouble(other -> stable.get(other).transferMw())
                    .max()
                    .orElseThrow();
            ceilings.add(new Simulation(0, stable.get(i).values(), topMw + aboveMw, false, List.of()));
        }
        return ceilings;
    }
}
