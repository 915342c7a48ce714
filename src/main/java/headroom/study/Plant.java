package headroom.study;

import java.util.List;

/**
 * A hydro station.
 *
 * @param name its id where it has none
 * @param units in commitment order
 * @param reservoir the one that it draws from; empty if it has no head effect and uses no water
 * @param river the one that it discharges into; empty if its water leaves the study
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
        double tailwaterM,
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
        return hasReservoir() ? (levelM - tailwaterM - headLoss * m3s * m3s) / ratedHeadM : 1;
    }

    /** The flow of all its units at their maximum. */
    public double fullM3s() {
        return units.stream().mapToDouble(Unit::maxM3s).sum();
    }
}
