package headroom.engineering.curve;

import java.util.List;

/** A unit's power at rated head against its flow, over its steady range. Power rises with flow. */
public interface Turbine {
    /** The flows at which the curve has a corner, rising from the least to the greatest. */
    List<Double> cornersM3s();

    double mw(double m3s);

    default double minM3s() {
        return cornersM3s().get(0);
    }

    default double maxM3s() {
        return cornersM3s().get(cornersM3s().size() - 1);
    }
}
