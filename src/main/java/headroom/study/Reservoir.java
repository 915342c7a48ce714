package headroom.study;

/** Stored water. Its level is linear in its volume. An absent band is infinite. */
public record Reservoir(
        String id,
        double minLevelM,
        double maxLevelM,
        double volumeHm3,
        Value levelM,
        Value inflowM3s,
        Value softMinM,
        Value softMaxM,
        Value endMinM,
        Value endMaxM,
        Value levelCost,
        double waterValue,
        Value initialLevelM) {

    public double hm3PerM() {
        return volumeHm3 / (maxLevelM - minLevelM);
    }
}
