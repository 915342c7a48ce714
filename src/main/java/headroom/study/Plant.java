package headroom.study;

import headroom.expression.Interval;
import java.util.List;

/**
 * A hydro station.
 *
 * @param name its id where it has none
 * @param units in commitment order
 * @param reservoir the one that it draws from; empty if it has no head effect and uses no water
 * @param river the one that it discharges into; empty if its water leaves the study
 * @param tailwaterM against its flow plus its reservoir's spill
 * @param truePower whether it or its reservoir has a curve, so that its plans are judged at their true head
 * @param headLoss in m per (m³/s)²
 */
public record Plant(
        String id,
        String name,
        String zone,
        boolean controllable,
        List<Unit> units,
        Value minMw,
        Value maxMw,
        Value minUnits,
        Value maxUnits,
        Value minM3s,
        Value maxM3s,
        Value scheduledMw,
        String reservoir,
        String river,
        TabulatedCurve tailwaterM,
        boolean truePower,
        double headLoss,
        double ratedHeadM,
        Value changeCost) {

    public boolean hasReservoir() {
        return !reservoir.isEmpty();
    }

    /** Whether its flow leaves a reservoir of the study, or enters one of its rivers. */
    public boolean movesWater() {
        return hasReservoir() || !river.isEmpty();
    }

    /** Net head over rated head, at a reservoir level and a flow through the whole plant. */
    public double headRatio(double levelM, double m3s) {
        return headRatio(levelM, m3s, 0);
    }

    public double headRatio(double levelM, double m3s, double spillM3s) {
        return hasReservoir() ? (levelM - tailwaterM.at(m3s + spillM3s) - headLoss * m3s * m3s) / ratedHeadM : 1;
    }

    /** Every head ratio at some levels and flows, whatever is spilled. */
    public Interval headRatios(Interval levelsM, Interval m3s) {
        if (!hasReservoir()) {
            return Interval.of(1);
        }
        Interval belowM = tailwaterM.over(new Interval(m3s.low(), Double.POSITIVE_INFINITY));
        double leastM = levelsM.low() - belowM.high() - headLoss * m3s.high() * m3s.high();
        double mostM = levelsM.high() - belowM.low() - headLoss * m3s.low() * m3s.low();
        return new Interval(Math.max(0, leastM / ratedHeadM), mostM / ratedHeadM);
    }

    /** The flow of all its units at their maximum. */
    public double fullM3s() {
        return units.stream().mapToDouble(Unit::maxM3s).sum();
    }
}
