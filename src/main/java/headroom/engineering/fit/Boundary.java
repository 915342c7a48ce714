package headroom.engineering.fit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * A shape as the boundary between stable and unstable points, by logistic regression: the log-odds that a point is
 * stable are the shape's value less {@code sharpness} times its height. Any thread.
 *
 * @param loss the negative log-likelihood of the points that it was last fitted to
 */
record Boundary(PiecewiseLinear shape, double sharpness, double loss) {
    /** Keeps the weights finite where the points can be parted without fault. */
    private static final double RIDGE = 2e-5;

    private static final double LEAST_SHARPNESS = 0.5;
    /** Beyond these log-odds a point adds nothing that counts. */
    private static final double CERTAIN = 14;

    private static final double SETTLED = 0.01;
    private static final int MOST_HALVINGS = 7;

    static Boundary level(int axes) {
        return new Boundary(PiecewiseLinear.plane(new double[axes + 1]), 2, Double.POSITIVE_INFINITY);
    }

    Boundary with(PiecewiseLinear other) {
        return new Boundary(other, sharpness, Double.POSITIVE_INFINITY);
    }

    double heightAt(double[] place) {
        return shape.at(place) / sharpness;
    }

    /** The chance that it gives to the outcome that a point did not have. */
    double surprise(ScaledPoints cloud, int point) {
        return 1 / (1 + Math.exp(oddsRight(cloud, point)));
    }

    /**
     * After some steps of Newton's method.
     *
     * @param caution how many stable points one unstable point counts for
     */
    Boundary fitted(ScaledPoints cloud, double caution, int steps) {
        Boundary best = scored(cloud, caution);
        for (int step = 0; step < steps; step++) {
            double[] direction = best.newtonStep(cloud, caution);
            Boundary next = best;
            for (int halving = 0; halving <= MOST_HALVINGS && !(next.loss < best.loss); halving++) {
                next = best.moved(direction, Math.scalb(1.0, -halving)).scored(cloud, caution);
            }
            if (!(next.loss < best.loss - SETTLED)) {
                return next.loss < best.loss ? next : best;
            }
            best = next;
        }
        return best;
    }

    private double oddsRight(ScaledPoints cloud, int point) {
        double odds = shape.at(cloud.places()[point]) - sharpness * cloud.heights()[point];
        return cloud.stable()[point] ? odds : -odds;
    }

    private Boundary scored(ScaledPoints cloud, double caution) {
        double sum = RIDGE / 2 * sharpness * sharpness;
        for (PiecewiseLinear plane : shape.planes()) {
            for (double weight : plane.weights()) {
                sum += RIDGE / 2 * weight * weight;
            }
        }
        for (int point = 0; point < cloud.size(); point++) {
            double odds = oddsRight(cloud, point);
            if (!(odds > CERTAIN)) {
                sum += (cloud.stable()[point] ? 1 : caution)
                        * (odds < -CERTAIN ? -odds : Math.log(1 + Math.exp(-odds)));
            }
        }
        return new Boundary(shape, sharpness, sum);
    }

    /** The change to each plane's weights in turn, then to the sharpness. */
    private double[] newtonStep(ScaledPoints cloud, double caution) {
        List<PiecewiseLinear> planes = shape.planes();
        int width = cloud.axes() + 1;
        int last = planes.size() * width;
        double[] descent = new double[last + 1];
        double[][] curvature = new double[last + 1][last + 1];
        int[] indices = new int[last + 1];
        double[] features = new double[last + 1];
        for (int point = 0; point < cloud.size(); point++) {
            double odds = oddsRight(cloud, point);
            if (odds > CERTAIN) {
                continue;
            }
            int count = 0;
            for (int plane : shape.activePlanes(cloud.places()[point])) {
                for (int i = 0; i < width; i++) {
                    if (planes.get(plane).isFree(i)) {
                        indices[count] = plane * width + i;
                        features[count++] = cloud.places()[point][i];
                    }
                }
            }
            indices[count] = last;
            features[count++] = -cloud.heights()[point];
            double wrong = 1 / (1 + Math.exp(odds));
            double pull = cloud.stable()[point] ? wrong : -caution * wrong;
            // A point far on the wrong side has no curvature of its own, and would ask for an endless step.
            double bend = Math.abs(pull) * Math.max(1 - wrong, 1 / (2 + Math.abs(odds)));
            for (int i = 0; i < count; i++) {
                descent[indices[i]] += pull * features[i];
                for (int j = 0; j < count; j++) {
                    curvature[indices[i]][indices[j]] += bend * (features[i] * features[j]);
                }
            }
        }
        for (int i = 0; i <= last; i++) {
            descent[i] -= RIDGE * (i == last ? sharpness : planes.get(i / width).weights()[i % width]);
            curvature[i][i] += 4 * RIDGE;
        }
        return solve(curvature, descent);
    }

    private static double[] solve(double[][] curvature, double[] descent) {
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false))
                    .getSolver()
                    .solve(new ArrayRealVector(descent, false))
                    .toArray();
        } catch (MathIllegalArgumentException e) {
            // Rounding has swamped the ridge, so there is no step to trust.
            return new double[descent.length];
        }
    }

    private Boundary moved(double[] direction, double share) {
        List<double[]> all = new ArrayList<>();
        int index = 0;
        for (PiecewiseLinear plane : shape.planes()) {
            double[] weights = plane.weights();
            for (int i = 0; i < weights.length; i++) {
                weights[i] += share * direction[index++];
            }
            all.add(weights);
        }
        double sharper = Math.max(LEAST_SHARPNESS, sharpness + share * direction[index]);
        return new Boundary(shape.withWeights(all.iterator()), sharper, loss);
    }
}
