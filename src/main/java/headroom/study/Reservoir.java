package headroom.study;

import headroom.expression.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Stored water. An absent band is infinite.
 *
 * @param volumeHm3 between its hard levels
 * @param levelCurve its level against its volume above the minimum level; absent where that is a straight line
 */
public record Reservoir(
        String id,
        double minLevelM,
        double maxLevelM,
        double volumeHm3,
        @Nullable TabulatedCurve levelCurve,
        Value levelM,
        Value inflowM3s,
        Value softMinM,
        Value softMaxM,
        Value endMinM,
        Value endMaxM,
        Value levelCost,
        double waterValue,
        Value initialLevelM) {

    /** The mean over its hard levels. */
    public double hm3PerM() {
        return volumeHm3 / (maxLevelM - minLevelM);
    }

    public Interval hardLevelsM() {
        return new Interval(minLevelM, maxLevelM);
    }

    /** The volume between two levels; negative if the second is the lower. */
    public double gainHm3(double fromM, double toM) {
        if (levelCurve == null || Double.isInfinite(toM)) {
            return (toM - fromM) * hm3PerM();
        }
        TabulatedCurve hm3 = levelCurve.inverse();
        return hm3.at(toM) - hm3.at(fromM);
    }

    /** The level that a gain of water leads to. */
    public double levelAfterM(double fromM, double gainHm3) {
        return levelCurve == null ? fromM + gainHm3 / hm3PerM() : levelCurve.at(gainHm3(minLevelM, fromM) + gainHm3);
    }

    /** How much one more hm³ raises it at a level. */
    public double mPerHm3(double atM) {
        return levelCurve == null
                ? 1 / hm3PerM()
                : levelCurve.slope(gainHm3(minLevelM, hardLevelsM().clamp(atM)));
    }
}
