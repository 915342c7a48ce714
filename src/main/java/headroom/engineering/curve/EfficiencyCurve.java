package headroom.engineering.curve;

import headroom.expression.Interval;
import headroom.table.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A turbine's efficiency against its flow, straight between measured points.
 *
 * @param unit that the file gives it for; empty where the file names none
 * @param points at least two, by rising flow
 */
public record EfficiencyCurve(String unit, List<EfficiencyPoint> points) {
    /** @param efficiency from 0 to 1 */
    public record EfficiencyPoint(double m3s, double efficiency, Place place) {}

    public double at(double m3s) {
        int i = 1;
        while (i < points.size() - 1 && points.get(i).m3s < m3s) {
            i++;
        }
        return points.get(i - 1).efficiency + slope(i) * (m3s - points.get(i - 1).m3s);
    }

    public Interval rangeM3s() {
        return new Interval(points.get(0).m3s, points.get(points.size() - 1).m3s);
    }

    /** The measured flows, and those between them at which flow times efficiency has a given slope. Rising. */
    List<Double> turningM3s(double productSlope) {
        List<Double> flows = new ArrayList<>(List.of(points.get(0).m3s));
        for (int i = 1; i < points.size(); i++) {
            EfficiencyPoint start = points.get(i - 1);
            double turning = (productSlope - start.efficiency + slope(i) * start.m3s) / (2 * slope(i));
            if (turning > start.m3s && turning < points.get(i).m3s) {
                flows.add(turning);
            }
            flows.add(points.get(i).m3s);
        }
        return flows;
    }

    private double slope(int end) {
        return (points.get(end).efficiency - points.get(end - 1).efficiency)
                / (points.get(end).m3s - points.get(end - 1).m3s);
    }
}
