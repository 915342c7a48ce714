package headroom.engineering.fit;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.ScaledPoints.Scale;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.message.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Says where a fitted limit rests on little or nothing. Any thread. */
public final class FitWarnings {
    static final double PROMISED_SHARE = 0.9;

    private static final int PROBES = 256;

    /** On the common scale, where a parameter's range is 2 wide. */
    private static final double FAR = 0.2;

    private FitWarnings() {}

    /** @param marginMw what has been taken off the limit */
    public static List<Message> of(FittedLimit limit, double marginMw) {
        List<Simulation> points = limit.points();
        if (limit.attainable().isEmpty()) {
            return List.of(Message.of("fit.nothingSafe"));
        }
        Scale scale = Scale.of(points);
        List<Message> doubts = new ArrayList<>();
        if (!limit.parameters().isEmpty()) {
            doubts.add(Message.of("fit.extrapolates", Trees.describe(limit.parameters(), scale.ranges())));
        }
        if (!BoundaryOffset.hasRoom(limit.attainable().size(), numbersIn(limit.expression()))) {
            doubts.add(Message.of("fit.fewPoints", points.size()));
        }
        List<Simulation> unstable =
                points.stream().filter(point -> !point.stable()).toList();
        Optional<Message> unsimulated = hole(limit, scale, points);
        unsimulated.ifPresent(place -> doubts.add(Message.of("fit.hole", place)));
        if (unstable.isEmpty()) {
            doubts.add(Message.of("fit.noneUnstable"));
        } else if (unsimulated.isEmpty()) {
            hole(limit, scale, unstable).ifPresent(place -> doubts.add(Message.of("fit.noUnstableNear", place)));
            hole(limit, scale, limit.attainable())
                    .ifPresent(place -> doubts.add(Message.of("fit.noStableNear", place)));
        }
        doubts.addAll(untried(limit, scale));
        if (!limit.notched().isEmpty()) {
            doubts.add(Message.of("fit.notched", rows(limit.notched())));
        }
        int overruled = points.size() - unstable.size() - limit.attainable().size();
        if (overruled > 0) {
            doubts.add(Message.of("fit.overruled", overruled));
        }
        long kept = limit.attainable().stream()
                .filter(point -> limit.excessMw(point) <= marginMw + 1e-9)
                .count();
        if (kept < PROMISED_SHARE * limit.attainable().size() && !unstable.isEmpty()) {
            Stream<Simulation> lowest = unstable.stream().sorted(Comparator.comparingDouble(limit::excessMw));
            double share = (double) kept / limit.attainable().size();
            doubts.add(Message.of("fit.keepsLittle", share, rows(lowest.limit(3).toList())));
        }
        return doubts;
    }

    private static int numbersIn(Expr tree) {
        return tree.isConstant()
                ? 1
                : tree.children().stream().mapToInt(FitWarnings::numbersIn).sum();
    }

    /** The first few rows' numbers. */
    public static String rows(List<Simulation> points) {
        Stream<String> first = points.stream().limit(5).map(point -> Integer.toString(point.row()));
        return first.collect(Collectors.joining(", ", "", points.size() > 5 ? ", …" : ""));
    }

    /** The place furthest from some points, if it is much further than their spacing explains. */
    private static Optional<Message> hole(FittedLimit limit, Scale scale, List<Simulation> points) {
        double[][] places = scale.cloud(points).places();
        List<double[]> probes = scale.probes(PROBES);
        List<Double> distances = probes.stream()
                .map(probe -> ScaledPoints.distanceToNearest(scale.place(probe), places))
                .toList();
        double furthest = Collections.max(distances);
        double usual = distances.stream().sorted().toList().get(distances.size() / 4);
        int axes = limit.parameters().size();
        if (furthest <= Math.max(FAR * Math.sqrt(axes), (2 + 6.0 / Math.max(1, axes)) * usual)) {
            return Optional.empty();
        }
        Stream<Interval> place = Arrays.stream(probes.get(distances.indexOf(furthest)))
                .mapToObj(value -> Interval.of(new BigDecimal(value, new MathContext(4)).doubleValue()));
        return Optional.of(Trees.describe(limit.parameters(), place.toList()));
    }

    /** Scenarios that never failed, and were not simulated nearly as high as the limit goes. */
    private static List<Message> untried(FittedLimit limit, Scale scale) {
        DoubleStream limitsMw = limit.points().stream().mapToDouble(point -> limit.limitMwAt(point.values()));
        double topMw = limitsMw.max().orElseThrow();
        List<Message> doubts = new ArrayList<>();
        PointSelection.byScenario(limit.points()).forEach((scenario, own) -> {
            double triedMw = Scale.of(own).transferMw().high();
            if (own.stream().allMatch(Simulation::stable)
                    && triedMw < topMw - 0.05 * scale.transferMw().width()
                    && !String.join("", scenario).isEmpty()) {
                doubts.add(Message.of("fit.untried", String.join(" ", scenario).strip(), triedMw, topMw));
            }
        });
        return doubts;
    }
}
