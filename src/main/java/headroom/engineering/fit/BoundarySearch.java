package headroom.engineering.fit;

import headroom.expression.Expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the smallest shape that parts stable from unstable points well. It starts from one plane and adds the piece that
 * helps most, until the shape, lowered under every unstable point, keeps nearly all the stable ones. One thread; the same
 * points always give the same shape.
 */
final class BoundarySearch {
    /** The share of stable points at which more pieces are not worth having. */
    private static final double ENOUGH = 0.97;
    /** The share of stable points that one more piece must win. */
    private static final double PIECE_COST = 0.006;

    private static final int MOST_PIECES = 28;
    private static final int SAMPLE = 1200;
    private static final int TRIALS = 36;
    private static final int PATIENCE = 3;
    private static final int FULL_FIT = 40;
    private static final double CAUTIOUS = 25;

    private final ScaledPoints cloud;
    private final ScaledPoints sample;
    private final Random random = new Random(1);

    BoundarySearch(ScaledPoints cloud) {
        this.cloud = cloud;
        sample = cloud.sample(SAMPLE, random);
    }

    /** It runs between the stable and the unstable points, and has yet to be lowered. */
    Boundary find() {
        Boundary best = grow(Boundary.level(cloud.axes()), 1, false);
        if (best.shape().pieces() > 2 || kept(best) < ENOUGH) {
            // Plain min and max read best, but a sum is smaller where the parameters act apart, or the boundary waves.
            Boundary summed = grow(Boundary.level(cloud.axes()), 1, true);
            best = worth(summed) > worth(best) ? summed : best;
        }
        if (kept(best) < BoundaryOffset.LEAST_KEPT) {
            // The outcomes overlap, so the shape has to follow the lowest unstable points instead of the middle.
            Boundary cautious = grow(best, CAUTIOUS, true);
            if (worth(cautious) > worth(best)) {
                return trim(cautious, CAUTIOUS);
            }
        }
        return trim(best, 1);
    }

    private Boundary grow(Boundary start, double caution, boolean hinges) {
        Boundary present = start.fitted(sample, caution, FULL_FIT);
        Boundary best = present.fitted(cloud, caution, FULL_FIT);
        int failures = 0;
        for (int round = 0; round < 2 * MOST_PIECES && failures < PATIENCE; round++) {
            if (kept(best) >= ENOUGH || present.shape().pieces() >= MOST_PIECES || cloud.axes() == 0) {
                break;
            }
            Boundary larger = prune(bestAddition(present, caution, hinges), caution);
            double needed = Math.max(significant(caution), 0.02 * present.loss());
            failures = larger.loss() < present.loss() - needed ? 0 : failures + 1;
            present = larger.loss() < present.loss() ? larger : present;
            Boundary whole = present.fitted(cloud, caution, FULL_FIT);
            best = worth(whole) > worth(best) ? whole : best;
        }
        return best;
    }

    /** The gain in log-likelihood that a piece could have by chance. */
    private double significant(double caution) {
        return Math.sqrt(caution) * (cloud.axes() + 1);
    }

    /** Many are tried for a few steps, and the better ones for longer. */
    private Boundary bestAddition(Boundary present, double caution, boolean hinges) {
        double[] surprises = IntStream.range(0, sample.size())
                .mapToDouble(point -> present.surprise(sample, point) * (sample.stable()[point] ? 1 : caution))
                .toArray();
        Arrays.parallelPrefix(surprises, Double::sum);
        List<Boundary> trials = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            int found = Arrays.binarySearch(surprises, random.nextDouble() * surprises[surprises.length - 1]);
            int point = Math.min(found < 0 ? -found - 1 : found, surprises.length - 1);
            trials.add(present.with(withPiece(present, point, trial, hinges)));
        }
        for (int steps = 3; trials.size() > 1; steps *= 2) {
            int now = steps;
            trials = trials.stream()
                    .map(trial -> trial.fitted(sample, caution, now))
                    .sorted(Comparator.comparingDouble(Boundary::loss))
                    .limit(Math.max(1, trials.size() / 4))
                    .toList();
        }
        return trials.get(0).fitted(sample, caution, FULL_FIT);
    }

    /** With a new corner near a point: as a hinge, as a fold in one plane, or as a plane across a whole branch. */
    private PiecewiseLinear withPiece(Boundary present, int point, int trial, boolean hinges) {
        PiecewiseLinear shape = present.shape();
        double[] place = sample.places()[point];
        Op op = trial % 2 == 0 ? Op.MIN : Op.MAX;
        List<PiecewiseLinear> planes = shape.planes();
        Stream<PiecewiseLinear> at = Arrays.stream(shape.activePlanes(place)).mapToObj(planes::get);
        List<PiecewiseLinear> active = at.filter(plane -> !plane.isZero()).toList();
        PiecewiseLinear plane = active.get(random.nextInt(active.size()));
        double[] tilt = tilt(place, 0.02 * present.sharpness());
        if (hinges && trial % 6 < 2) {
            PiecewiseLinear hinge =
                    PiecewiseLinear.join(op, List.of(PiecewiseLinear.zero(cloud.axes()), PiecewiseLinear.plane(tilt)));
            return PiecewiseLinear.join(Op.SUM, List.of(shape, hinge));
        }
        double[] weights = plane.weights();
        if (trial % 6 < 4 || shape.isPlane()) {
            Arrays.setAll(weights, i -> weights[i] + tilt[i]);
            return shape.replace(plane, PiecewiseLinear.join(op, List.of(plane, PiecewiseLinear.plane(weights))));
        }
        List<PiecewiseLinear> branches = shape.nodes()
                .filter(node -> !node.isPlane() && node.children().stream().noneMatch(PiecewiseLinear::isZero))
                .filter(node -> node.nodes().anyMatch(plane::equals))
                .toList();
        PiecewiseLinear branch = branches.get(random.nextInt(branches.size()));
        double steepness = random.nextBoolean() ? 0 : 2 * random.nextDouble();
        Arrays.setAll(weights, i -> steepness * weights[i] + tilt[i]);
        double wanted = branch.at(place) + present.sharpness() * sample.heights()[point] - shape.at(place);
        weights[cloud.axes()] += wanted - PiecewiseLinear.plane(weights).at(place);
        Op towards = sample.stable()[point] ? Op.MAX : Op.MIN;
        return shape.replace(branch, PiecewiseLinear.join(towards, List.of(branch, PiecewiseLinear.plane(weights))));
    }

    /** A gentle plane that is zero at a place, and as often as not slopes along one parameter alone. */
    private double[] tilt(double[] place, double steepness) {
        int axes = cloud.axes();
        int only = random.nextInt(2 * axes);
        double[] tilt = new double[axes + 1];
        for (int axis = 0; axis < axes; axis++) {
            tilt[axis] = only >= axes || only == axis ? steepness * random.nextGaussian() : 0;
            tilt[axes] -= tilt[axis] * place[axis];
        }
        return tilt;
    }

    /** Without the pieces that later ones have made needless. */
    private Boundary prune(Boundary present, double caution) {
        return present.shape().prunings().stream()
                .map(shape -> present.with(shape).fitted(sample, caution, 5))
                .min(Comparator.comparingDouble(Boundary::loss))
                .filter(smaller -> smaller.loss() < present.loss() + 1)
                .map(smaller -> prune(smaller, caution))
                .orElse(present);
    }

    /** Without the branches that are not worth their size, and the slopes that the points do not call for. */
    private Boundary trim(Boundary found, double caution) {
        Optional<Boundary> smaller = found.shape().prunings().stream()
                .map(shape -> found.with(shape).fitted(cloud, caution, 12))
                .max(Comparator.comparingDouble(this::worth))
                .filter(other -> worth(other) > worth(found));
        if (smaller.isPresent()) {
            return trim(smaller.get(), caution);
        }
        Boundary best = found;
        double leastKept = Math.min(ENOUGH, kept(found));
        for (int index = 0; index < found.shape().planes().size(); index++) {
            for (int axis = 0; axis < cloud.axes(); axis++) {
                PiecewiseLinear plane = best.shape().planes().get(index);
                if (plane.isFree(axis)) {
                    Boundary level = best.with(best.shape().replace(plane, plane.without(axis)))
                            .fitted(cloud, caution, 6);
                    best = level.loss() < best.loss() + 2 && kept(level) >= leastKept ? level : best;
                }
            }
        }
        return best;
    }

    private double worth(Boundary boundary) {
        double kept = kept(boundary);
        // Short of what must be kept, a piece is worth having for much less.
        return Math.min(kept, ENOUGH)
                + (kept >= BoundaryOffset.LEAST_KEPT ? 0.1 : 0)
                + (kept >= ENOUGH ? PIECE_COST : 0)
                - PIECE_COST * boundary.shape().pieces();
    }

    /** The share of the stable points that are under a boundary, once it is lowered under every unstable one. */
    private double kept(Boundary boundary) {
        double[] above = new double[cloud.size()];
        Arrays.setAll(above, point -> cloud.heights()[point] - boundary.heightAt(cloud.places()[point]));
        IntStream unstable = IntStream.range(0, above.length).filter(point -> !cloud.stable()[point]);
        double lowest = unstable.mapToDouble(point -> above[point]).reduce(Double.POSITIVE_INFINITY, Math::min);
        IntStream stable = IntStream.range(0, above.length).filter(point -> cloud.stable()[point]);
        return stable.map(point -> above[point] < lowest ? 1 : 0).average().orElse(0);
    }
}
